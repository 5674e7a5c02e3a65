/* Each action of the engine, and who carries it out. */
#ifndef UA_ACTIONS_H
#define UA_ACTIONS_H

#include "agent.h"

outcome carry_out(agent* host, const mayday_action* action);

/* One line on standard output. */
void print_action(const mayday_action* action);

#endif
