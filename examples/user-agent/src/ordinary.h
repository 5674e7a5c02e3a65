/* Ordinary service over WLAN, which an IMS client has before it meets the engine: an ePDG, a
 * tunnel, a registration and calls. The engine is told of each change. */
#ifndef UA_ORDINARY_H
#define UA_ORDINARY_H

#include "agent.h"

typedef enum { ORDINARY_SELECT, ORDINARY_OPEN, ORDINARY_REGISTER } ordinary_step;

/* For a request of the engine's. */
outcome ordinary_take_step(agent* host, mayday_request_id id, ordinary_step step);

/* All three steps, unasked by the engine. */
void ordinary_attach(agent* host);

bool ordinary_is_up(const agent* host);

outcome ordinary_call(agent* host, mayday_request_id id, const mayday_action_normal_call* what);
void ordinary_give_up(agent* host, mayday_request_id id);
void ordinary_drop(agent* host);

#endif
