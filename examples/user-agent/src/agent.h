/* The host of the engine: events go in, and each action that comes out is carried out. */
#ifndef UA_AGENT_H
#define UA_AGENT_H

#include <mayday/recorder.h>
#include <netinet/in.h>
#include <stdio.h>

#include "bearer.h"
#include "card.h"
#include "dns.h"
#include "options.h"

/* How a request stands when the function that took it returns. */
typedef enum { STARTED, DONE, FAILED } outcome;

typedef struct cellular cellular;

typedef struct ordinary_service {
  mayday_request_id request; /* Behind the step in hand; 0 if the user asked. */
  dns_query* query;
  char epdg[INET_ADDRSTRLEN];
  bearer* tunnel;
  char pcscf[INET_ADDRSTRLEN];
} ordinary_service;

struct agent {
  su_root_t* root;
  options given;
  card_identities card;
  bool wlan_connected;
  charon* ike;
  LIST_HEAD(, bearer) bearers; /* Newest first. */
  dns_query* query;            /* The engine's, which asks for one name at a time. */
  mayday_request_id query_id;
  ordinary_service ordinary;
  cellular* modems; /* Null without --ofono-bus. */

  mayday_engine* engine;
  su_timer_t* deadline;
  mayday_recorder* recorder;
  FILE* recording; /* Null if there is none. */
  bool handling;   /* The engine's actions are in use. */
  STAILQ_HEAD(, held_answer) held;
};

/* Needs `root` and `given`. False, after a complaint, if the recording cannot be opened. */
bool agent_start(agent* self);
void agent_stop(agent* self);

/* Only from the event loop, as the engine takes no event while its actions are carried out. */
void agent_report(agent* self, const mayday_event* event);

/* Reports a bare `done` or `failed`, as soon as the engine can take it. Does nothing for STARTED,
 * or for id 0. */
void agent_answer(agent* self, mayday_request_id id, outcome result);

/* Reports what becomes of a SIP request of the engine's. Its owner is the agent. */
extern const sip_listener agent_sip_listener;

#endif
