/* The requests that make an emergency call over untrusted WLAN. The engine gives every value. */
#ifndef UA_EMERGENCY_H
#define UA_EMERGENCY_H

#include "agent.h"

outcome emergency_resolve(agent* host, mayday_request_id id, const mayday_action_resolve* what);
outcome emergency_open(agent* host, mayday_request_id id, const mayday_action_open_tunnel* what);
outcome emergency_register(agent* host, mayday_request_id id, const mayday_action_register* what);
outcome emergency_invite(agent* host, mayday_request_id id, const mayday_action_invite* what);
outcome emergency_release(agent* host, mayday_request_id id,
                          const mayday_action_release_tunnel* what);

/* Stops the DNS query, if it has this id. */
void emergency_give_up(agent* host, mayday_request_id id);

#endif
