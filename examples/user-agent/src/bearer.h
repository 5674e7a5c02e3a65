/* A tunnel with a SIP endpoint on its inner address. */
#ifndef UA_BEARER_H
#define UA_BEARER_H

#include <sys/queue.h>

#include "sip.h"
#include "tunnel.h"

typedef struct agent agent;
typedef struct bearer bearer;

typedef enum { BEARER_OPENING, BEARER_UP, BEARER_CLOSING } bearer_state;

/* Both are called from the event loop. */
typedef struct bearer_listener {
  void (*up)(bearer* self, mayday_strings pcscfs);
  /* Its state tells why: it failed to open, was lost while up, or was closed. */
  void (*gone)(const bearer* self);
} bearer_listener;

struct bearer {
  LIST_ENTRY(bearer) link;
  agent* host;
  const bearer_listener* listener;
  mayday_request_id opened_by;
  mayday_request_id released_by;
  bearer_state state;
  tunnel* ipsec;     /* Null once it is gone. */
  sip_endpoint* sip; /* Null unless it is up. */
  bool sip_closing;
};

/* Adds it to the agent's bearers until it is gone. Null if it cannot be started. */
bearer* bearer_open(agent* host, mayday_request_id id, const tunnel_settings* settings,
                    const bearer_listener* listener);

/* The calls on it are ended first, so that their BYE still has a way out. */
void bearer_close(bearer* self);

/* Gives up this request, if it opened the bearer or was sent over it. */
void bearer_give_up(bearer* self, mayday_request_id id);

#endif
