/* The C API of release 1.0.0, the recorder's included, without its comments. Never change it. */
#ifndef MAYDAY_MAYDAY_H
#define MAYDAY_MAYDAY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint32_t mayday_result;
enum { MAYDAY_OK, MAYDAY_ERROR_NULL, MAYDAY_ERROR_SIZE, MAYDAY_ERROR_VALUE, MAYDAY_ERROR_POLICY };

const char* mayday_result_text(mayday_result result);

const char* mayday_version(void);

typedef int64_t mayday_time;

typedef uint64_t mayday_request_id;

typedef struct mayday_bytes {
  const void* data;
  size_t size;
} mayday_bytes;

typedef struct mayday_records {
  const mayday_bytes* items;
  size_t count;
} mayday_records;

typedef struct mayday_strings {
  const char* const* items;
  size_t count;
} mayday_strings;

typedef uint32_t mayday_answer;
enum { MAYDAY_UNKNOWN, MAYDAY_NO, MAYDAY_YES };

typedef uint32_t mayday_slot;
enum { MAYDAY_SLOT_FIRST, MAYDAY_SLOT_SECOND };

typedef uint32_t mayday_card_state;
enum { MAYDAY_CARD_ABSENT, MAYDAY_CARD_LOCKED, MAYDAY_CARD_READY, MAYDAY_CARD_REJECTED };

typedef uint32_t mayday_rat;
enum { MAYDAY_RAT_NONE, MAYDAY_RAT_GSM, MAYDAY_RAT_UMTS, MAYDAY_RAT_LTE, MAYDAY_RAT_NR };
const char* mayday_rat_name(mayday_rat value);

typedef uint32_t mayday_service;
enum { MAYDAY_SERVICE_NONE, MAYDAY_SERVICE_LIMITED, MAYDAY_SERVICE_NORMAL };

typedef uint32_t mayday_access;
enum { MAYDAY_ACCESS_CELLULAR, MAYDAY_ACCESS_WLAN };
const char* mayday_access_name(mayday_access value);

typedef uint32_t mayday_wlan_access;
enum { MAYDAY_WLAN_UNTRUSTED, MAYDAY_WLAN_TRUSTED, MAYDAY_WLAN_IWLAN };

typedef uint32_t mayday_twan_mode;
enum { MAYDAY_TWAN_NONE, MAYDAY_TWAN_SCM, MAYDAY_TWAN_MCM, MAYDAY_TWAN_TSCM };

typedef uint32_t mayday_validity;
enum { MAYDAY_VALIDITY_COUNTRY, MAYDAY_VALIDITY_PLMN };

typedef uint32_t mayday_wlan_number_source;
enum { MAYDAY_WLAN_NUMBERS_IKEV2, MAYDAY_WLAN_NUMBERS_ANQP, MAYDAY_WLAN_NUMBERS_DNS };

typedef uint32_t mayday_media;
enum { MAYDAY_MEDIA_VOICE, MAYDAY_MEDIA_NON_VOICE };
const char* mayday_media_name(mayday_media value);

typedef uint32_t mayday_categories;
enum {
  MAYDAY_CATEGORY_POLICE = 0x01,
  MAYDAY_CATEGORY_AMBULANCE = 0x02,
  MAYDAY_CATEGORY_FIRE = 0x04,
  MAYDAY_CATEGORY_MARINE = 0x08,
  MAYDAY_CATEGORY_MOUNTAIN = 0x10,
  MAYDAY_CATEGORY_MANUAL_ECALL = 0x20,
  MAYDAY_CATEGORY_AUTOMATIC_ECALL = 0x40
};

typedef uint32_t mayday_scan_preference;
enum { MAYDAY_PREFER_ANY, MAYDAY_PREFER_NORMAL_SERVICE, MAYDAY_PREFER_LIMITED_SERVICE };
const char* mayday_scan_preference_name(mayday_scan_preference value);

typedef uint32_t mayday_attach_identity;
enum { MAYDAY_IDENTITY_GUTI, MAYDAY_IDENTITY_IMSI, MAYDAY_IDENTITY_IMEI };
const char* mayday_attach_identity_name(mayday_attach_identity value);

typedef uint32_t mayday_record_type;
enum { MAYDAY_RECORD_ADDRESS, MAYDAY_RECORD_NAPTR };
const char* mayday_record_type_name(mayday_record_type value);

typedef uint32_t mayday_eap_method;
enum {
  MAYDAY_EAP_AKA,
  MAYDAY_EAP_AKA_PRIME,
  MAYDAY_EAP_SIM,
  MAYDAY_EAP_TLS,
  MAYDAY_EAP_3GPP_LIMITED_SERVICE
};
const char* mayday_eap_method_name(mayday_eap_method value);

typedef uint32_t mayday_network;
enum { MAYDAY_NETWORK_HOME, MAYDAY_NETWORK_VISITED };
const char* mayday_network_name(mayday_network value);

typedef uint32_t mayday_security;
enum { MAYDAY_SECURITY_IMS_AKA, MAYDAY_SECURITY_GIBA };
const char* mayday_security_name(mayday_security value);

typedef uint32_t mayday_msd;
enum { MAYDAY_MSD_NONE, MAYDAY_MSD_INVITE, MAYDAY_MSD_IN_BAND };
const char* mayday_msd_name(mayday_msd value);

typedef uint32_t mayday_call_state;
enum {
  MAYDAY_CALL_RECOGNISED,
  MAYDAY_CALL_TRYING,
  MAYDAY_CALL_RINGING,
  MAYDAY_CALL_CONNECTED,
  MAYDAY_CALL_ENDED,
  MAYDAY_CALL_CANCELLED,
  MAYDAY_CALL_FAILED
};
const char* mayday_call_state_name(mayday_call_state value);

typedef uint32_t mayday_source;
enum {
  MAYDAY_SOURCE_NONE,
  MAYDAY_SOURCE_EXTENDED_LIST,
  MAYDAY_SOURCE_LOCAL_LIST,
  MAYDAY_SOURCE_CARD,
  MAYDAY_SOURCE_WLAN,
  MAYDAY_SOURCE_ME,
  MAYDAY_SOURCE_POLICY,
  MAYDAY_SOURCE_NATIONAL,
  MAYDAY_SOURCE_REQUEST,
  MAYDAY_SOURCE_NETWORK
};
const char* mayday_source_name(mayday_source value);

typedef uint32_t mayday_routing;
enum { MAYDAY_ROUTING_EMERGENCY, MAYDAY_ROUTING_ORDINARY_FIRST };
const char* mayday_routing_name(mayday_routing value);

typedef uint32_t mayday_domain;
enum { MAYDAY_DOMAIN_NONE, MAYDAY_DOMAIN_PS, MAYDAY_DOMAIN_CS, MAYDAY_DOMAIN_WLAN };
const char* mayday_domain_name(mayday_domain value);

typedef uint32_t mayday_ending;
enum {
  MAYDAY_ENDING_NONE,
  MAYDAY_ENDING_CALLER,
  MAYDAY_ENDING_FAR_END,
  MAYDAY_ENDING_DROPPED,
  MAYDAY_ENDING_POWER_OFF
};
const char* mayday_ending_name(mayday_ending value);

typedef uint32_t mayday_callback_verdict;
enum { MAYDAY_CALLBACK_ORDINARY, MAYDAY_CALLBACK_POSSIBLE, MAYDAY_CALLBACK_PSAP_CALLBACK };
const char* mayday_callback_verdict_name(mayday_callback_verdict value);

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
  MAYDAY_EVENT_SIP_RESPONSE
};

typedef struct mayday_event {
  uint32_t size;
  mayday_event_kind kind;
} mayday_event;

typedef struct mayday_listed_number {
  const char* number;
  mayday_categories categories;
  const char* sub_services;
} mayday_listed_number;

typedef struct mayday_numbers {
  const mayday_listed_number* items;
  size_t count;
  size_t item_size;
} mayday_numbers;

#define MAYDAY_HEAD(type, kind) \
  { sizeof(type), kind }

typedef struct mayday_event_tick {
  mayday_event head;
} mayday_event_tick;
#define MAYDAY_HEAD_TICK MAYDAY_HEAD(mayday_event_tick, MAYDAY_EVENT_TICK)

typedef struct mayday_event_device {
  mayday_event head;
  const char* imei;
  const char* mac;
  const char* uuid;
} mayday_event_device;
#define MAYDAY_HEAD_DEVICE MAYDAY_HEAD(mayday_event_device, MAYDAY_EVENT_DEVICE)

typedef struct mayday_event_sim {
  mayday_event head;
  mayday_card_state state;
  const char* imsi;
  uint32_t mnc_length;
  mayday_records ef_ecc;
  mayday_bytes sim_ecc;
  mayday_numbers numbers;
  const char* public_identity;
  const char* private_identity;
  const char* home_domain;
  mayday_slot slot;
} mayday_event_sim;
#define MAYDAY_HEAD_SIM MAYDAY_HEAD(mayday_event_sim, MAYDAY_EVENT_SIM)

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
  uint32_t area;
  mayday_slot slot;
} mayday_event_cellular;
#define MAYDAY_HEAD_CELLULAR MAYDAY_HEAD(mayday_event_cellular, MAYDAY_EVENT_CELLULAR)

typedef struct mayday_event_wlan {
  mayday_event head;
  bool connected;
  mayday_wlan_access access;
  const char* mcc;
  const char* plmn;
  bool preferred;
  const char* ip;
  mayday_twan_mode mode;
  bool emergency_support;
} mayday_event_wlan;
#define MAYDAY_HEAD_WLAN MAYDAY_HEAD(mayday_event_wlan, MAYDAY_EVENT_WLAN)

typedef struct mayday_event_epdg {
  mayday_event head;
  bool connected;
  const char* name;
  const char* address;
  const char* plmn;
  bool emergency_support;
  mayday_slot slot;
} mayday_event_epdg;
#define MAYDAY_HEAD_EPDG MAYDAY_HEAD(mayday_event_epdg, MAYDAY_EVENT_EPDG)

typedef struct mayday_event_ims {
  mayday_event head;
  bool registered;
  mayday_access access;
  mayday_strings path;
  const char* public_identity;
  mayday_slot slot;
} mayday_event_ims;
#define MAYDAY_HEAD_IMS MAYDAY_HEAD(mayday_event_ims, MAYDAY_EVENT_IMS)

typedef struct mayday_event_number_lists {
  mayday_event head;
  const char* plmn;
  mayday_bytes enl;
  mayday_bytes eenl;
  const char* cen;
  mayday_numbers numbers;
  mayday_numbers extended_numbers;
  mayday_validity validity;
  bool wlan_numbers_allowed;
  bool unprotected;
  mayday_slot slot;
} mayday_event_number_lists;
#define MAYDAY_HEAD_NUMBER_LISTS MAYDAY_HEAD(mayday_event_number_lists, MAYDAY_EVENT_NUMBER_LISTS)

typedef struct mayday_event_wlan_numbers {
  mayday_event head;
  mayday_wlan_number_source source;
  const char* mcc;
  bool authenticated;
  mayday_bytes entries;
  const char* anqp;
  mayday_strings records;
  mayday_numbers numbers;
} mayday_event_wlan_numbers;
#define MAYDAY_HEAD_WLAN_NUMBERS MAYDAY_HEAD(mayday_event_wlan_numbers, MAYDAY_EVENT_WLAN_NUMBERS)

typedef struct mayday_event_location {
  mayday_event head;
  bool available;
} mayday_event_location;
#define MAYDAY_HEAD_LOCATION MAYDAY_HEAD(mayday_event_location, MAYDAY_EVENT_LOCATION)

typedef struct mayday_event_dial {
  mayday_event head;
  const char* number;
  const char* service;
  mayday_media media;
  mayday_slot slot;
} mayday_event_dial;
#define MAYDAY_HEAD_DIAL MAYDAY_HEAD(mayday_event_dial, MAYDAY_EVENT_DIAL)

typedef struct mayday_event_hang_up {
  mayday_event head;
} mayday_event_hang_up;
#define MAYDAY_HEAD_HANG_UP MAYDAY_HEAD(mayday_event_hang_up, MAYDAY_EVENT_HANG_UP)

typedef struct mayday_event_call_ended {
  mayday_event head;
  mayday_request_id request;
} mayday_event_call_ended;
#define MAYDAY_HEAD_CALL_ENDED MAYDAY_HEAD(mayday_event_call_ended, MAYDAY_EVENT_CALL_ENDED)

typedef struct mayday_event_power_off {
  mayday_event head;
} mayday_event_power_off;
#define MAYDAY_HEAD_POWER_OFF MAYDAY_HEAD(mayday_event_power_off, MAYDAY_EVENT_POWER_OFF)

typedef struct mayday_event_bearer_lost {
  mayday_event head;
  mayday_request_id opened_by;
} mayday_event_bearer_lost;
#define MAYDAY_HEAD_BEARER_LOST MAYDAY_HEAD(mayday_event_bearer_lost, MAYDAY_EVENT_BEARER_LOST)

typedef struct mayday_event_incoming_call {
  mayday_event head;
  const char* priority;
} mayday_event_incoming_call;
#define MAYDAY_HEAD_INCOMING_CALL \
  MAYDAY_HEAD(mayday_event_incoming_call, MAYDAY_EVENT_INCOMING_CALL)

typedef struct mayday_event_done {
  mayday_event head;
  mayday_request_id id;
  mayday_strings pcscf;
  mayday_strings records;
  const mayday_event_cellular* cell;
  mayday_twan_mode mode;
  mayday_answer emergency_support;
  bool unauthenticated;
} mayday_event_done;
#define MAYDAY_HEAD_DONE MAYDAY_HEAD(mayday_event_done, MAYDAY_EVENT_DONE)

typedef struct mayday_event_failed {
  mayday_event head;
  mayday_request_id id;
  uint16_t cause;
} mayday_event_failed;
#define MAYDAY_HEAD_FAILED MAYDAY_HEAD(mayday_event_failed, MAYDAY_EVENT_FAILED)

typedef struct mayday_event_ringing {
  mayday_event head;
  mayday_request_id id;
} mayday_event_ringing;
#define MAYDAY_HEAD_RINGING MAYDAY_HEAD(mayday_event_ringing, MAYDAY_EVENT_RINGING)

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
} mayday_event_sip_response;
#define MAYDAY_HEAD_SIP_RESPONSE MAYDAY_HEAD(mayday_event_sip_response, MAYDAY_EVENT_SIP_RESPONSE)

typedef uint32_t mayday_action_kind;
enum {

  MAYDAY_ACTION_NORMAL_CALL = 1,
  MAYDAY_ACTION_SCAN,
  MAYDAY_ACTION_ATTACH,
  MAYDAY_ACTION_FALLBACK,
  MAYDAY_ACTION_OPEN_BEARER,
  MAYDAY_ACTION_RESOLVE,
  MAYDAY_ACTION_AUTHENTICATE,
  MAYDAY_ACTION_OPEN_TUNNEL,
  MAYDAY_ACTION_DISCOVER_PCSCF,
  MAYDAY_ACTION_REGISTER,
  MAYDAY_ACTION_INVITE,
  MAYDAY_ACTION_CS_CALL,
  MAYDAY_ACTION_RELEASE_TUNNEL,
  MAYDAY_ACTION_RELEASE_BEARER,
  MAYDAY_ACTION_DETACH,
  MAYDAY_ACTION_SELECT_NORMAL_EPDG,
  MAYDAY_ACTION_OPEN_NORMAL_BEARER,
  MAYDAY_ACTION_REGISTER_NORMAL,

  MAYDAY_ACTION_CANCEL,
  MAYDAY_ACTION_END_CALL,
  MAYDAY_ACTION_WARNING,
  MAYDAY_ACTION_STATUS,
  MAYDAY_ACTION_DROP_NORMAL_BEARER,
  MAYDAY_ACTION_UPDATE_CALL,
  MAYDAY_ACTION_CALLBACK
};

typedef struct mayday_rats {
  const mayday_rat* items;
  size_t count;
} mayday_rats;

typedef struct mayday_cell_id {
  const struct mayday_cell_id* next;
  mayday_rat rat;
  const char* plmn;
} mayday_cell_id;

typedef struct mayday_action_normal_call {
  const char* number;
  const char* post_dial;
  bool emergency_number;
} mayday_action_normal_call;

typedef struct mayday_action_scan {
  mayday_rats rats;
  const mayday_cell_id* exclude;
  mayday_scan_preference prefer;
} mayday_action_scan;

typedef struct mayday_action_attach {
  mayday_rat rat;
  const char* plmn;
  mayday_attach_identity identity;
} mayday_action_attach;

typedef struct mayday_action_open_bearer {
  mayday_access access;
  mayday_rat rat;
} mayday_action_open_bearer;

typedef struct mayday_action_resolve {
  const char* name;
  mayday_record_type type;
} mayday_action_resolve;

typedef struct mayday_action_authenticate {
  const char* nai;
  mayday_eap_method method;
  const char* imei;
} mayday_action_authenticate;

typedef struct mayday_action_open_tunnel {
  const char* name;
  const char* address;
  const char* idi;
  const char* idr;
  mayday_eap_method method;
  const char* imei;
  bool request_address;
} mayday_action_open_tunnel;

typedef struct mayday_action_discover_pcscf {
  mayday_access access;
  mayday_request_id over;
} mayday_action_discover_pcscf;

typedef struct mayday_action_register {
  mayday_access access;
  mayday_request_id over;
  const char* pcscf;
  mayday_network network;
  const char* domain;
  const char* public_identity;
  const char* private_identity;
  mayday_security security;
  const char* contact_uri_parameters;
  const char* contact_parameters;
} mayday_action_register;

typedef struct mayday_action_invite {
  mayday_access access;
  mayday_request_id over;
  const char* pcscf;
  mayday_network network;
  const char* urn;
  bool anonymous;
  const char* from;
  const char* p_preferred_identity;
  const char* contact_parameters;
  bool geolocation;
  mayday_media media;
  mayday_msd msd;
} mayday_action_invite;

typedef struct mayday_action_cs_call {
  bool emergency;
  const char* number;
  mayday_categories categories;
  mayday_rat rat;
  const char* plmn;
  mayday_msd msd;
} mayday_action_cs_call;

typedef struct mayday_action_release_tunnel {
  mayday_request_id opened_by;
} mayday_action_release_tunnel;

typedef struct mayday_action_release_bearer {
  mayday_request_id opened_by;
} mayday_action_release_bearer;

typedef struct mayday_action_detach {
  mayday_request_id opened_by;
} mayday_action_detach;

typedef struct mayday_action_cancel {
  mayday_request_id request;
} mayday_action_cancel;

typedef struct mayday_action_end_call {
  mayday_request_id request;
} mayday_action_end_call;

typedef struct mayday_action_warning {
  const char* message;
} mayday_action_warning;

typedef struct mayday_action_status {
  mayday_call_state state;
  mayday_source source;
  const char* urn;
  mayday_domain domain;
  mayday_ending ending;
} mayday_action_status;

typedef struct mayday_action_update_call {
  mayday_request_id request;
  bool geolocation;
} mayday_action_update_call;

typedef struct mayday_action_callback {
  mayday_callback_verdict verdict;
} mayday_action_callback;

typedef struct mayday_action {
  const struct mayday_action* next;
  mayday_action_kind kind;
  uint32_t size;
  mayday_request_id id;
  mayday_slot slot;
  const char* name;
  const char* rule_id;
  const char* rule;
  const char* why;

  union {
    mayday_action_normal_call normal_call;
    mayday_action_scan scan;
    mayday_action_attach attach;
    mayday_action_open_bearer open_bearer;
    mayday_action_resolve resolve;
    mayday_action_authenticate authenticate;
    mayday_action_open_tunnel open_tunnel;
    mayday_action_discover_pcscf discover_pcscf;
    mayday_action_register register_;
    mayday_action_invite invite;
    mayday_action_cs_call cs_call;
    mayday_action_release_tunnel release_tunnel;
    mayday_action_release_bearer release_bearer;
    mayday_action_detach detach;
    mayday_action_cancel cancel;
    mayday_action_end_call end_call;
    mayday_action_warning warning;
    mayday_action_status status;
    mayday_action_update_call update_call;
    mayday_action_callback callback;
  } as;
} mayday_action;

typedef struct mayday_policy mayday_policy;

mayday_result mayday_policy_new(mayday_policy** policy);

void mayday_policy_free(mayday_policy* policy);

mayday_result mayday_policy_set_bool(mayday_policy* policy, const char* key, bool value);

mayday_result mayday_policy_set_ms(mayday_policy* policy, const char* key, int64_t milliseconds);

mayday_result mayday_policy_set_text(mayday_policy* policy, const char* key, const char* value);

mayday_result mayday_policy_set_list(mayday_policy* policy, const char* key,
                                     const char* const* values, size_t count);

typedef struct mayday_number_rule {
  size_t size;
  const char* number;
  const char* country;
  const char* plmn;
  const char* routing;
  mayday_categories categories;
  const char* urn;
} mayday_number_rule;
mayday_result mayday_policy_add_number(mayday_policy* policy, const mayday_number_rule* rule);

mayday_result mayday_policy_add_epdg(mayday_policy* policy, const char* plmn, const char* form);

mayday_result mayday_policy_add_remedies(mayday_policy* policy, const char* key, const char* status,
                                         const char* const* remedies, size_t count);

typedef struct mayday_fault {
  const struct mayday_fault* next;
  const char* key;
  const char* problem;
} mayday_fault;

const mayday_fault* mayday_policy_faults(mayday_policy* policy);

typedef struct mayday_engine mayday_engine;

mayday_result mayday_engine_new(const mayday_policy* policy, mayday_engine** engine);

mayday_result mayday_engine_copy(const mayday_engine* original, mayday_engine** copy);

void mayday_engine_free(mayday_engine* engine);

mayday_result mayday_engine_handle(mayday_engine* engine, const mayday_event* event,
                                   mayday_time now, const mayday_action** actions);

const char* mayday_engine_error(const mayday_engine* engine);

#define MAYDAY_NO_DEADLINE INT64_MAX

mayday_time mayday_engine_next_deadline(const mayday_engine* engine);

const char* mayday_engine_state(const mayday_engine* engine);

typedef struct mayday_classification {
  size_t size;
  bool emergency;
  mayday_source source;
  mayday_routing routing;
  mayday_categories categories;
  bool extended_only;
  char urn[128];
  const char* rule_id;
  const char* rule;
  const char* why;
} mayday_classification;

mayday_result mayday_engine_classify(const mayday_engine* engine, const char* number,
                                     mayday_slot slot, mayday_classification* classification);

typedef uint32_t mayday_masking;
enum {
  MAYDAY_MASKING_NONE,

  MAYDAY_MASKING_PERSONAL
};

typedef struct mayday_recorder mayday_recorder;

mayday_result mayday_recorder_new(const mayday_engine* engine, mayday_masking masking,
                                  mayday_recorder** recorder);

void mayday_recorder_free(mayday_recorder* recorder);

const char* mayday_recorder_header(const mayday_recorder* recorder);

mayday_result mayday_recorder_line(mayday_recorder* recorder, const mayday_event* event,
                                   mayday_time now, const char** line);

#endif
