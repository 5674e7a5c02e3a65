/* Turns a modem's properties into the engine's facts: device, sim and cellular. */
#ifndef UA_MODEM_FACTS_H
#define UA_MODEM_FACTS_H

#include "agent.h"
#include "modem.h"

mayday_service service_of(const modem* which);

/* Reports the cell, even if there is none. */
void report_cell(agent* host, const modem* which);

/* Reports what differs from `told`, and brings that up to date. */
void report_changes(agent* host, const modem* which, modem* told);

#endif
