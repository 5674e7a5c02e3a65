/* The calls that the engine has placed through one modem.
 *
 * oFono takes one request at a time, and no Dial while another call is being set up. So a request
 * of the engine's only changes a call's state, and the calls then take their turns, hang-ups first.
 * A call lives in the modem, so it is found again when oFono has restarted. */
#ifndef UA_MODEM_CALLS_H
#define UA_MODEM_CALLS_H

#include "agent.h"
#include "ofono.h"

typedef struct modem_calls modem_calls;

typedef enum { CALL_ORDINARY, CALL_EMERGENCY } call_kind;

typedef struct modem_order {
  mayday_request_id id;
  const char* number;
  call_kind kind;
  bool withhold;
} modem_order;

modem_calls* modem_calls_new(agent* host, const modem* which);
void modem_calls_free(modem_calls* self);

/* The call waits until the modem is online. */
void modem_calls_place(modem_calls* self, modem_order order);
/* Hangs this call up, if it is here. The engine hears no more of it. */
void modem_calls_give_up(modem_calls* self, mayday_request_id id);

/* Only from the event loop. */
void modem_calls_note_change(modem_calls* self);
void modem_calls_note_signal(modem_calls* self, sd_bus_message* message);

bool modem_calls_are_over(const modem_calls* self);
bool modem_calls_have_emergency(const modem_calls* self);

#endif
