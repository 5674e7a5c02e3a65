/* The cellular side: the requests that a modem behind oFono carries out. The modem chooses the
 * cell and the domain itself. Without --ofono-bus there is no such side, and `self` is null. */
#ifndef UA_CELLULAR_H
#define UA_CELLULAR_H

#include "agent.h"

cellular* cellular_start(agent* host);
/* Waits a little for the hang-ups that are under way. */
void cellular_stop(cellular* self);

bool cellular_has_service(const cellular* self, mayday_slot slot);
void cellular_note_status(cellular* self, const mayday_action_status* status);

outcome cellular_radio_on(cellular* self, mayday_request_id id);
outcome cellular_scan(const cellular* self, mayday_slot slot);
outcome cellular_cs_call(cellular* self, const mayday_action* action);
outcome cellular_normal_call(cellular* self, const mayday_action* action);
void cellular_give_up(cellular* self, mayday_request_id id);

#endif
