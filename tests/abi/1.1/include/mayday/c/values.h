/* The enumerations of events and actions. Include <mayday/mayday.h>.
 * A name function gives the JSON name, or "" if there is none. It lasts as long as the program. */
#ifndef MAYDAY_C_VALUES_H
#define MAYDAY_C_VALUES_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef uint32_t mayday_answer;
enum { MAYDAY_UNKNOWN, MAYDAY_NO, MAYDAY_YES };

/* A handset with one SIM never names a slot. */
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
enum { MAYDAY_WLAN_UNTRUSTED, MAYDAY_WLAN_TRUSTED, MAYDAY_WLAN_IWLAN, MAYDAY_WLAN_N3IWF };

/* What a tunnel over WLAN ends at. */
typedef uint32_t mayday_node;
enum { MAYDAY_NODE_EPDG, MAYDAY_NODE_N3IWF, MAYDAY_NODE_PDG };
const char* mayday_node_name(mayday_node value);

typedef uint32_t mayday_duplex;
enum { MAYDAY_DUPLEX_FDD, MAYDAY_DUPLEX_TDD };

typedef uint32_t mayday_orbit;
enum { MAYDAY_ORBIT_NONE, MAYDAY_ORBIT_LEO, MAYDAY_ORBIT_MEO, MAYDAY_ORBIT_GEO };

/* TS 23.402 16.1 */
typedef uint32_t mayday_twan_mode;
enum { MAYDAY_TWAN_NONE, MAYDAY_TWAN_SCM, MAYDAY_TWAN_MCM, MAYDAY_TWAN_TSCM };

/* Where an extended list holds (TS 24.301 9.9.3.37A). */
typedef uint32_t mayday_validity;
enum { MAYDAY_VALIDITY_COUNTRY, MAYDAY_VALIDITY_PLMN };

typedef uint32_t mayday_wlan_number_source;
enum { MAYDAY_WLAN_NUMBERS_IKEV2, MAYDAY_WLAN_NUMBERS_ANQP, MAYDAY_WLAN_NUMBERS_DNS };

typedef uint32_t mayday_media;
enum { MAYDAY_MEDIA_VOICE, MAYDAY_MEDIA_NON_VOICE, MAYDAY_MEDIA_RTT };
const char* mayday_media_name(mayday_media value);

/* The service category octet (TS 24.008 10.5.4.33). 0 asks for the default emergency centre. */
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

/* Which cell a scan should report when it finds several. */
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
  MAYDAY_EAP_3GPP_LIMITED_SERVICE,
  MAYDAY_EAP_5G
};
const char* mayday_eap_method_name(mayday_eap_method value);

typedef uint32_t mayday_network;
enum { MAYDAY_NETWORK_HOME, MAYDAY_NETWORK_VISITED };
const char* mayday_network_name(mayday_network value);

typedef uint32_t mayday_security;
enum { MAYDAY_SECURITY_IMS_AKA, MAYDAY_SECURITY_GIBA };
const char* mayday_security_name(mayday_security value);

/* How an eCall's minimum set of data travels. */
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

typedef uint32_t mayday_message_state;
enum { MAYDAY_MESSAGE_SENT, MAYDAY_MESSAGE_FAILED };
const char* mayday_message_state_name(mayday_message_state value);

/* What made a call an emergency call. */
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

/* Who or what ended a call. */
typedef uint32_t mayday_ending;
enum {
  MAYDAY_ENDING_NONE,
  MAYDAY_ENDING_CALLER,
  MAYDAY_ENDING_FAR_END,
  MAYDAY_ENDING_DROPPED,
  MAYDAY_ENDING_POWER_OFF
};
const char* mayday_ending_name(mayday_ending value);

/* What an incoming call is taken for (RFC 7090). */
typedef uint32_t mayday_callback_verdict;
enum { MAYDAY_CALLBACK_ORDINARY, MAYDAY_CALLBACK_POSSIBLE, MAYDAY_CALLBACK_PSAP_CALLBACK };
const char* mayday_callback_verdict_name(mayday_callback_verdict value);

#ifdef __cplusplus
}
#endif
#endif
