/* What a host tells the engine. Include <mayday/mayday.h>.
 * Text is NUL-terminated; null or "" is unknown. A PLMN is written "234-15". */
#ifndef MAYDAY_C_EVENTS_H
#define MAYDAY_C_EVENTS_H

#include "mayday/c/types.h"
#include "mayday/c/values.h"

typedef uint32_t mayday_event_kind;
enum {
  MAYDAY_EVENT_TICK = 1,
  MAYDAY_EVENT_DEVICE,
  MAYDAY_EVENT_SIM,
  MAYDAY_EVENT_CELLULAR,
  MAYDAY_EVENT_WLAN,
  MAYDAY_EVENT_EPDG,
  MAYDAY_EVENT_IMS,
  MAYDAY_EVENT_NUMBER_LISTS,
  MAYDAY_EVENT_WLAN_NUMBERS,
  MAYDAY_EVENT_LOCATION,
  MAYDAY_EVENT_DIAL,
  MAYDAY_EVENT_HANG_UP,
  MAYDAY_EVENT_CALL_ENDED,
  MAYDAY_EVENT_POWER_OFF,
  MAYDAY_EVENT_BEARER_LOST,
  MAYDAY_EVENT_INCOMING_CALL,
  MAYDAY_EVENT_DONE,
  MAYDAY_EVENT_FAILED,
  MAYDAY_EVENT_RINGING,
  MAYDAY_EVENT_SIP_RESPONSE,
  MAYDAY_EVENT_COUNTRY,
  MAYDAY_EVENT_RADIO,
  MAYDAY_EVENT_CALL_MOVED,
  MAYDAY_EVENT_PROCEEDING,
  MAYDAY_EVENT_POLICY,
  MAYDAY_EVENT_TEXT_MESSAGE
};

/* The first member of every event. Set it to the MAYDAY_HEAD_ macro beside the event's struct. */
typedef struct mayday_event {
  uint32_t size;
  mayday_event_kind kind;
} mayday_event;

/* An entry of a list that the host has decoded itself. */
typedef struct mayday_listed_number {
  const char* number;
  mayday_categories categories;
  const char* sub_services; /* In an extended list, in place of categories. */
} mayday_listed_number;

typedef struct mayday_numbers {
  const mayday_listed_number* items;
  size_t count;
  size_t item_size; /* sizeof(mayday_listed_number) */
} mayday_numbers;

/* The next three never grow. A measure that is all zero is unknown. */
typedef struct mayday_measure {
  bool known;
  double value;
} mayday_measure;

/* One line of a civic address, under its name in RFC 5139: "country", "A1", "RD", "HNO". */
typedef struct mayday_civic_part {
  const char* name;
  const char* value;
} mayday_civic_part;

typedef struct mayday_civic {
  const mayday_civic_part* items;
  size_t count;
} mayday_civic;

#define MAYDAY_HEAD(type, kind) \
  { sizeof(type), kind }

/* Send it when the deadline comes. */
typedef struct mayday_event_tick {
  mayday_event head;
} mayday_event_tick;
#define MAYDAY_HEAD_TICK MAYDAY_HEAD(mayday_event_tick, MAYDAY_EVENT_TICK)

/* Facts. Each replaces the last of its kind and slot. */
typedef struct mayday_event_device {
  mayday_event head;
  const char* imei;
  const char* mac;
  const char* uuid; /* The instance id of a device without an IMEI. */
} mayday_event_device;
#define MAYDAY_HEAD_DEVICE MAYDAY_HEAD(mayday_event_device, MAYDAY_EVENT_DEVICE)

typedef struct mayday_event_sim {
  mayday_event head;
  mayday_card_state state;
  const char* imsi;
  uint32_t mnc_length; /* 0: unknown. */
  mayday_records ef_ecc;
  mayday_bytes sim_ecc;
  mayday_numbers numbers;
  const char* public_identity; /* This and the next two are the ISIM's, if there is one. */
  const char* private_identity;
  const char* home_domain;
  mayday_slot slot;
  MAYDAY_PAD_TO(uintptr_t);
  mayday_strings equivalent_plmns;   /* The equivalent home networks (EF_EHPLMN). */
  bool ecall_only;                   /* The card restricts the unit to eCalls. */
  mayday_strings ecall_test_numbers; /* For its test and reconfiguration calls. */
} mayday_event_sim;
#define MAYDAY_HEAD_SIM MAYDAY_HEAD(mayday_event_sim, MAYDAY_EVENT_SIM)

/* The flags are the inputs of TS 23.167 H.5. */
typedef struct mayday_event_cellular {
  mayday_event head;
  mayday_rat rat;
  const char* plmn;
  mayday_service service;
  bool cs_attached;
  bool ps_attached;
  bool ims_voice;
  bool emergency_bearers;
  bool emergency_fallback;
  bool barred;
  bool ecall_over_ims;
  bool guti_valid;
  uint32_t area; /* The tracking or location area code. 0, which is reserved: unknown. */
  mayday_slot slot;
  MAYDAY_PAD_TO(uintptr_t);
  /* The whole EPS or 5GS network feature support IE. It takes the place of ims_voice,
   * emergency_bearers and emergency_fallback. */
  mayday_bytes feature_support;
  mayday_answer roaming;     /* The modem's word. Without it, the PLMN decides. */
  bool modem_selects_domain; /* The host can neither see nor steer the packet domain. */
  mayday_duplex duplex;
  mayday_orbit orbit; /* If the cell comes from a satellite. */
  uint64_t cell_id;   /* The CI, UCI, ECI or NCI, without the PLMN. 0: unknown. */
} mayday_event_cellular;
#define MAYDAY_HEAD_CELLULAR MAYDAY_HEAD(mayday_event_cellular, MAYDAY_EVENT_CELLULAR)

typedef struct mayday_event_wlan {
  mayday_event head;
  bool connected;
  mayday_wlan_access access;
  const char* mcc;  /* The country that the handset is in. */
  const char* plmn; /* Selected over this WLAN. */
  bool preferred;   /* For ordinary IMS. */
  const char* ip;
  mayday_twan_mode mode;  /* Of the ordinary attach to a trusted WLAN, if there is one. */
  bool emergency_support; /* Indicated in that attach. */
  MAYDAY_PAD_TO(uintptr_t);
  const char* bssid; /* The MAC address of the access point. */
} mayday_event_wlan;
#define MAYDAY_HEAD_WLAN MAYDAY_HEAD(mayday_event_wlan, MAYDAY_EVENT_WLAN)

/* The ePDG or N3IWF of the ordinary tunnel. */
typedef struct mayday_event_epdg {
  mayday_event head;
  bool connected;
  const char* name;
  const char* address;
  const char* plmn;
  bool emergency_support;
  mayday_slot slot;
  mayday_node node;
  MAYDAY_PAD_TO(uintptr_t);
} mayday_event_epdg;
#define MAYDAY_HEAD_EPDG MAYDAY_HEAD(mayday_event_epdg, MAYDAY_EVENT_EPDG)

/* The ordinary registration. */
typedef struct mayday_event_ims {
  mayday_event head;
  bool registered;
  mayday_access access;
  mayday_strings path;
  const char* public_identity; /* The default one. */
  mayday_slot slot;
  MAYDAY_PAD_TO(uintptr_t);
} mayday_event_ims;
#define MAYDAY_HEAD_IMS MAYDAY_HEAD(mayday_event_ims, MAYDAY_EVENT_IMS)

/* One accept message, or all or part of a +CEN report. A list that it lacks has a null pointer. */
typedef struct mayday_event_number_lists {
  mayday_event head;
  const char* plmn;
  mayday_bytes enl;  /* The whole IE. */
  mayday_bytes eenl; /* The whole IE. */
  const char* cen;
  mayday_numbers numbers;          /* The ENL, decoded. */
  mayday_numbers extended_numbers; /* The EENL, decoded. */
  mayday_validity validity;        /* Of extended_numbers. */
  bool wlan_numbers_allowed;       /* N3EN (TS 24.008 10.5.5.37) */
  bool unprotected;                /* It had no integrity protection. */
  mayday_slot slot;
  MAYDAY_PAD_TO(uintptr_t);
  mayday_access access; /* WLAN for a 5GS accept message that came by an N3IWF. */
  MAYDAY_PAD_TO(uintptr_t);
} mayday_event_number_lists;
#define MAYDAY_HEAD_NUMBER_LISTS MAYDAY_HEAD(mayday_event_number_lists, MAYDAY_EVENT_NUMBER_LISTS)

/* Emergency numbers learnt over WLAN. Each replaces the last from its source. */
typedef struct mayday_event_wlan_numbers {
  mayday_event head;
  mayday_wlan_number_source source;
  const char* mcc;
  bool authenticated;
  mayday_bytes entries; /* IKEv2: as in the ENL, without its first two octets. */
  const char* anqp;
  mayday_strings records; /* DNS: the replacement fields. */
  mayday_numbers numbers;
} mayday_event_wlan_numbers;
#define MAYDAY_HEAD_WLAN_NUMBERS MAYDAY_HEAD(mayday_event_wlan_numbers, MAYDAY_EVENT_WLAN_NUMBERS)

typedef struct mayday_event_location {
  mayday_event head;
  bool available; /* The host writes the PIDF-LO itself, unless it gives a position or address. */
  MAYDAY_PAD_TO(uint32_t);
  mayday_measure latitude;  /* Degrees north, in WGS 84. */
  mayday_measure longitude; /* Degrees east. */
  mayday_measure radius_m;
  mayday_measure altitude_m; /* Above the WGS 84 ellipsoid. */
  mayday_measure altitude_error_m;
  mayday_measure confidence; /* Per cent. */
  const char* method;        /* "GPS", "Cell", "802.11" (RFC 4119 6.1) */
  const char* timestamp;     /* RFC 3339 */
  mayday_civic civic;
  uint32_t age_ms; /* How long ago the position was found. */
  MAYDAY_PAD_TO(uint64_t);
} mayday_event_location;
#define MAYDAY_HEAD_LOCATION MAYDAY_HEAD(mayday_event_location, MAYDAY_EVENT_LOCATION)

/* Where the handset is, as the host has stored it or knows it from a position. */
typedef struct mayday_event_country {
  mayday_event head;
  const char* mcc;
} mayday_event_country;
#define MAYDAY_HEAD_COUNTRY MAYDAY_HEAD(mayday_event_country, MAYDAY_EVENT_COUNTRY)

/* The cellular radio, which flight mode turns off. That of a new engine is on. */
typedef struct mayday_event_radio {
  mayday_event head;
  bool on;
  MAYDAY_PAD_TO(uint32_t);
} mayday_event_radio;
#define MAYDAY_HEAD_RADIO MAYDAY_HEAD(mayday_event_radio, MAYDAY_EVENT_RADIO)

/* The keys of one SIM's operator, over the engine's. They apply from the next call. A key counts if
 * a setter has named it, or if it is not at its default. */
typedef struct mayday_event_policy {
  mayday_event head;
  mayday_slot slot;
  const struct mayday_policy* policy; /* It is copied. Null: the engine's own keys again. */
} mayday_event_policy;
#define MAYDAY_HEAD_POLICY MAYDAY_HEAD(mayday_event_policy, MAYDAY_EVENT_POLICY)

/* What the user and the far end do. */
typedef struct mayday_event_dial {
  mayday_event head;
  const char* number;
  const char* service; /* For a call with no digits, such as "sos.police". */
  mayday_media media;
  mayday_slot slot;
  bool withhold; /* The caller withholds identity and location. */
  MAYDAY_PAD_TO(uintptr_t);
} mayday_event_dial;
#define MAYDAY_HEAD_DIAL MAYDAY_HEAD(mayday_event_dial, MAYDAY_EVENT_DIAL)

/* The user sends an SMS, whose text the host keeps. */
typedef struct mayday_event_text_message {
  mayday_event head;
  const char* number;
  mayday_slot slot;
  MAYDAY_PAD_TO(uintptr_t);
} mayday_event_text_message;
#define MAYDAY_HEAD_TEXT_MESSAGE MAYDAY_HEAD(mayday_event_text_message, MAYDAY_EVENT_TEXT_MESSAGE)

/* Of the current call. It never grows, since a host may send its head alone. */
typedef struct mayday_event_hang_up {
  mayday_event head;
} mayday_event_hang_up;
#define MAYDAY_HEAD_HANG_UP MAYDAY_HEAD(mayday_event_hang_up, MAYDAY_EVENT_HANG_UP)

/* The same event, with the call that it means. */
typedef struct mayday_event_hang_up_call {
  mayday_event head;
  mayday_request_id request; /* The id of the call. 0: the current call. */
} mayday_event_hang_up_call;
#define MAYDAY_HEAD_HANG_UP_CALL MAYDAY_HEAD(mayday_event_hang_up_call, MAYDAY_EVENT_HANG_UP)

/* By the far end. */
typedef struct mayday_event_call_ended {
  mayday_event head;
  mayday_request_id request; /* The id of the call. 0: the current call. */
} mayday_event_call_ended;
#define MAYDAY_HEAD_CALL_ENDED MAYDAY_HEAD(mayday_event_call_ended, MAYDAY_EVENT_CALL_ENDED)

typedef struct mayday_event_power_off {
  mayday_event head;
} mayday_event_power_off;
#define MAYDAY_HEAD_POWER_OFF MAYDAY_HEAD(mayday_event_power_off, MAYDAY_EVENT_POWER_OFF)

/* The network has taken away what a request opened. */
typedef struct mayday_event_bearer_lost {
  mayday_event head;
  mayday_request_id opened_by; /* 0: whatever the call is using. */
} mayday_event_bearer_lost;
#define MAYDAY_HEAD_BEARER_LOST MAYDAY_HEAD(mayday_event_bearer_lost, MAYDAY_EVENT_BEARER_LOST)

typedef struct mayday_event_incoming_call {
  mayday_event head;
  const char* priority; /* The value of its Priority header. */
} mayday_event_incoming_call;
#define MAYDAY_HEAD_INCOMING_CALL \
  MAYDAY_HEAD(mayday_event_incoming_call, MAYDAY_EVENT_INCOMING_CALL)

/* The network has moved the emergency call, which keeps its id. */
typedef struct mayday_event_call_moved {
  mayday_event head;
  mayday_domain to;
} mayday_event_call_moved;
#define MAYDAY_HEAD_CALL_MOVED MAYDAY_HEAD(mayday_event_call_moved, MAYDAY_EVENT_CALL_MOVED)

/* Results. Which members of this one count depends on the request: see docs/formats.md. */
typedef struct mayday_event_done {
  mayday_event head;
  mayday_request_id id;
  mayday_strings pcscf;
  mayday_strings records;
  const mayday_event_cellular* cell; /* Set its head. slot and feature_support are not read. */
  mayday_twan_mode mode;
  mayday_answer emergency_support;
  bool unauthenticated; /* The network admitted the handset as such. */
  MAYDAY_PAD_TO(uint64_t);
} mayday_event_done;
#define MAYDAY_HEAD_DONE MAYDAY_HEAD(mayday_event_done, MAYDAY_EVENT_DONE)

typedef struct mayday_event_failed {
  mayday_event head;
  mayday_request_id id;
  uint16_t cause; /* The EMM, 5GMM or IKEv2 number that the refusal gave, or 0. */
  MAYDAY_PAD_TO(uint64_t);
} mayday_event_failed;
#define MAYDAY_HEAD_FAILED MAYDAY_HEAD(mayday_event_failed, MAYDAY_EVENT_FAILED)

typedef struct mayday_event_ringing {
  mayday_event head;
  mayday_request_id id;
} mayday_event_ringing;
#define MAYDAY_HEAD_RINGING MAYDAY_HEAD(mayday_event_ringing, MAYDAY_EVENT_RINGING)

/* The network has accepted a CS set-up, which does not ring yet. */
typedef struct mayday_event_proceeding {
  mayday_event head;
  mayday_request_id id;
} mayday_event_proceeding;
#define MAYDAY_HEAD_PROCEEDING MAYDAY_HEAD(mayday_event_proceeding, MAYDAY_EVENT_PROCEEDING)

/* The raw message, or if that is empty the parts after it. A list holds one header's values. */
typedef struct mayday_event_sip_response {
  mayday_event head;
  mayday_request_id id;
  mayday_bytes message;
  uint32_t status;
  mayday_strings contact;
  mayday_strings p_asserted_identity;
  const char* content_type;
  mayday_bytes body;
  mayday_strings p_associated_uri;
  mayday_strings path;
  mayday_strings unsupported;
  const char* retry_after;
  MAYDAY_PAD_TO(uint64_t);
  uint32_t expires; /* In seconds: what a 200 to a REGISTER grants, or a 423's Min-Expires. */
  const char* geolocation_error;
  MAYDAY_PAD_TO(uint64_t);
} mayday_event_sip_response;
#define MAYDAY_HEAD_SIP_RESPONSE MAYDAY_HEAD(mayday_event_sip_response, MAYDAY_EVENT_SIP_RESPONSE)

#endif
