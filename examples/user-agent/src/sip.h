/* A SIP endpoint on one local address, on Sofia's transaction layer. Everything that it sends goes
 * to a P-CSCF given by address, so Sofia never looks up a name. */
#ifndef UA_SIP_H
#define UA_SIP_H

#include <mayday/mayday.h>
#include <sofia-sip/sip.h>

#include "loop.h"

typedef struct sip_endpoint sip_endpoint;

typedef struct sip_listener {
  /* Both pointers are null if the request got no response. */
  void (*response)(void* owner, mayday_request_id id, const sip_t* parsed, const char* text);
  /* The far end has ended a call. May be null for a REGISTER. */
  void (*ended)(void* owner, mayday_request_id placed_by);
} sip_listener;

typedef struct sip_order {
  mayday_request_id id; /* For the listener and sip_give_up(). */
  sip_method_t method;  /* REGISTER or INVITE. */
  const char* pcscf;
  const char* uri;
  const char* from;
  const char* to;
  const char* contact_uri_parameters;
  const char* contact_parameters;
  const char* headers;                    /* Further ones, or null. */
  const mayday_location_object* location; /* Or null. */
  const sip_listener* listener;
  void* owner;
} sip_order;

/* Null if the address cannot be bound. */
sip_endpoint* sip_open(su_root_t* root, const char* address);

bool sip_send(sip_endpoint* endpoint, const sip_order* order);

/* Sends an UPDATE with the location, if this call is here. One that still rings gets it when it is
 * answered, since only then is it known which dialog lasts. */
void sip_update(sip_endpoint* endpoint, mayday_request_id id,
                const mayday_location_object* location);

/* Stops a REGISTER, cancels an INVITE or ends its call. The listener hears no more of it. */
void sip_give_up(sip_endpoint* endpoint, mayday_request_id id);

/* Gives everything up, waits a little for each BYE and CANCEL to be answered, frees the endpoint
 * and calls `closed` from the event loop. */
void sip_close(sip_endpoint* endpoint, void (*closed)(void* owner), void* owner);

#endif
