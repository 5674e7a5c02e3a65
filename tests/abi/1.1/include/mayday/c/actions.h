/* What the engine tells a host. Include <mayday/mayday.h>.
 * Text is NUL-terminated and never null; "" is absent. The library makes all of these structs. */
#ifndef MAYDAY_C_ACTIONS_H
#define MAYDAY_C_ACTIONS_H

#include "mayday/c/types.h"
#include "mayday/c/values.h"

/* Answer a request of a kind that you do not know with `failed`, and pass over such a notice. */
typedef uint32_t mayday_action_kind;
enum {
  /* Requests: answer each with a result that quotes its id. */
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
  /* Notices: they have no id and need no answer. */
  MAYDAY_ACTION_CANCEL,
  MAYDAY_ACTION_END_CALL,
  MAYDAY_ACTION_WARNING,
  MAYDAY_ACTION_STATUS,
  MAYDAY_ACTION_DROP_NORMAL_BEARER,
  MAYDAY_ACTION_UPDATE_CALL,
  MAYDAY_ACTION_CALLBACK,
  /* Requests that a host gets only once it has shown that it knows them. */
  MAYDAY_ACTION_RADIO_ON,
  MAYDAY_ACTION_HOLD_CALL,
  MAYDAY_ACTION_NORMAL_ATTACH,
  MAYDAY_ACTION_LOCATE,
  MAYDAY_ACTION_SEND_SMS,
  /* Notices of which the same holds. */
  MAYDAY_ACTION_MESSAGE_STATUS,
  MAYDAY_ACTION_NO_ROUTE
};

/* All that a PIDF-LO says. It lasts as long as its action. */
typedef struct mayday_location_object mayday_location_object;

typedef struct mayday_rats {
  const mayday_rat* items;
  size_t count;
} mayday_rats;

typedef struct mayday_cell_id {
  const struct mayday_cell_id* next; /* Null after the last. */
  mayday_rat rat;
  const char* plmn;
} mayday_cell_id;

typedef struct mayday_action_normal_call {
  const char* number;
  const char* post_dial;
  bool emergency_number; /* It has emergency privileges on the handset. */
  MAYDAY_PAD_TO(uintptr_t);
  mayday_media media;
  bool withhold; /* Restrict the calling line's identity. */
} mayday_action_normal_call;

typedef struct mayday_action_scan {
  mayday_rats rats;              /* Most wanted first; never empty. */
  const mayday_cell_id* exclude; /* Null if there are none. */
  mayday_scan_preference prefer;
} mayday_action_scan;

/* An emergency attach with its PDN connection, or a 5GS emergency registration with its session. */
typedef struct mayday_action_attach {
  mayday_rat rat;
  const char* plmn;
  mayday_attach_identity identity;
  MAYDAY_PAD_TO(uintptr_t);
  mayday_access access; /* WLAN: through the tunnel just opened to an N3IWF, and with no RAT. */
} mayday_action_attach;

typedef struct mayday_action_open_bearer {
  mayday_access access;
  mayday_rat rat;
  bool handover; /* Move the emergency connection here, with its IP address. */
} mayday_action_open_bearer;

typedef struct mayday_action_resolve {
  const char* name;
  mayday_record_type type;
} mayday_action_resolve;

typedef struct mayday_action_authenticate {
  const char* nai;
  mayday_eap_method method;
  const char* imei; /* For when the network asks for the device's identity. */
} mayday_action_authenticate;

typedef struct mayday_action_open_tunnel {
  const char* name;
  const char* address;
  const char* idi;
  const char* idr;
  mayday_eap_method method;
  const char* imei;     /* For when the gateway asks for DEVICE_IDENTITY. */
  bool request_address; /* Send a CFG_REQUEST for the inner address. */
  MAYDAY_PAD_TO(uintptr_t);
  bool handover; /* Move the emergency connection here, with its IP address. */
  mayday_node node;
} mayday_action_open_tunnel;

typedef struct mayday_action_discover_pcscf {
  mayday_access access;
  mayday_request_id over; /* The request that opened the bearer or tunnel to use. */
} mayday_action_discover_pcscf;

typedef struct mayday_action_register {
  mayday_access access;
  mayday_request_id over;
  const char* pcscf;
  mayday_network network;
  const char* domain; /* The Request-URI is this with "sip:". */
  const char* public_identity;
  const char* private_identity;
  mayday_security security;
  const char* contact_uri_parameters; /* ";sos", inside the Contact's angle brackets. */
  const char* contact_parameters;     /* ";+sip.instance=...", after them. */
  MAYDAY_PAD_TO(uint64_t);
  bool refresh;     /* Renew the registration that the call is using. */
  uint32_t expires; /* After a 423: ask for at least so many seconds. Otherwise 0. */
  const char* p_access_network_info;
  const char* cellular_network_info; /* "": no such header. */
} mayday_action_register;

typedef struct mayday_action_invite {
  mayday_access access;
  mayday_request_id over; /* 0: within the ordinary registration, on its connection and route. */
  const char* pcscf;
  mayday_network network;
  const char* urn; /* The Request-URI, and To. */
  bool anonymous;  /* Outside any registration: unprotected ports, no sec-agree. */
  const char* from;
  const char* p_preferred_identity; /* "": no such header. */
  const char* contact_parameters;
  bool geolocation; /* Add Geolocation, its body part, and Geolocation-Routing: yes. */
  mayday_media media;
  mayday_msd msd;
  MAYDAY_PAD_TO(uint64_t);
  bool withhold; /* Add Privacy: id. */
  const char* p_access_network_info;
  const char* cellular_network_info;     /* "": no such header. */
  const mayday_location_object* pidf_lo; /* For mayday_write_pidf_lo(). Null if there is none. */
} mayday_action_invite;

typedef struct mayday_action_cs_call {
  bool emergency; /* False: an ordinary set-up to the number. */
  const char* number;
  mayday_categories categories;
  mayday_rat rat; /* Of the cell that it starts from; on LTE that means CS fallback. */
  const char* plmn;
  mayday_msd msd;
  MAYDAY_PAD_TO(uintptr_t);
  bool withhold; /* Restrict the calling line's identity. */
} mayday_action_cs_call;

/* A release can follow an end_call or a cancel at once: let the BYE or CANCEL get out first. */
typedef struct mayday_action_release_tunnel {
  mayday_request_id opened_by;
} mayday_action_release_tunnel;

typedef struct mayday_action_release_bearer {
  mayday_request_id opened_by;
} mayday_action_release_bearer;

typedef struct mayday_action_detach {
  mayday_request_id opened_by; /* 0 only for a unit in eCall-only mode that attached by itself. */
} mayday_action_detach;

typedef struct mayday_action_hold_call {
  mayday_request_id request; /* The id of the call. */
} mayday_action_hold_call;

/* An ordinary attach or 5GS registration, which is undone only in eCall-only mode. */
typedef struct mayday_action_normal_attach {
  mayday_rat rat;
  const char* plmn;
} mayday_action_normal_attach;

/* Those to emergency numbers go one at a time, in the order in which they came, and each is asked
 * for again until its message_status. */
typedef struct mayday_action_send_sms {
  const char* number;
  bool emergency;
  mayday_domain domain;   /* NONE for an ordinary SMS: the host chooses. */
  mayday_request_id over; /* The request that opened the emergency connection to use, or 0. */
} mayday_action_send_sms;

/* Give the request up. A call that has been answered meanwhile is to be ended. */
typedef struct mayday_action_cancel {
  mayday_request_id request;
} mayday_action_cancel;

typedef struct mayday_action_end_call {
  mayday_request_id request; /* The id of the call. */
} mayday_action_end_call;

typedef struct mayday_action_warning {
  const char* message;
} mayday_action_warning;

typedef struct mayday_action_status {
  mayday_call_state state;
  mayday_source source;    /* With RECOGNISED. */
  const char* urn;         /* With RECOGNISED. */
  mayday_domain domain;    /* With TRYING, when an emergency route starts. */
  mayday_ending ending;    /* With ENDED and CANCELLED. */
  mayday_msd msd;          /* With CONNECTED: IN_BAND if the MSD must be sent again that way. */
  mayday_answer text_lost; /* In a call with real-time text: whether it has voice alone. */
} mayday_action_status;

/* Send an UPDATE with a position that has come since the INVITE, or if the INVITE of an ordinary
 * call lacked the location, the GRUU or the protected port. */
typedef struct mayday_action_update_call {
  mayday_request_id request;
  bool geolocation;
  MAYDAY_PAD_TO(uint64_t);
  const mayday_location_object* pidf_lo; /* For mayday_write_pidf_lo(). Null if there is none. */
} mayday_action_update_call;

/* What has become of the oldest SMS to an emergency number. */
typedef struct mayday_action_message_status {
  const char* number;
  mayday_message_state state;
} mayday_action_message_status;

/* The answer to an incoming call. No verdict is a reason to refuse it. */
typedef struct mayday_action_callback {
  mayday_callback_verdict verdict;
  mayday_request_id request; /* The id by which the incoming call is known from now on. */
} mayday_action_callback;

typedef struct mayday_action {
  const struct mayday_action* next; /* Null after the last. Carry them out in order. */
  mayday_action_kind kind;
  uint32_t size;        /* Of the member of `as`, for a program that may meet an older library. */
  mayday_request_id id; /* 0 in a notice. */
  mayday_slot slot;
  const char* name;    /* Of the kind, such as "open_tunnel". */
  const char* rule_id; /* The stable name of the rule behind the action. */
  const char* rule;    /* Its clause or policy key. */
  const char* why;
  /* The member that the kind names. A kind that has none here has no details. */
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
    mayday_action_hold_call hold_call;
    mayday_action_normal_attach normal_attach;
    mayday_action_send_sms send_sms;
    mayday_action_message_status message_status;
  } as;
} mayday_action;

#endif
