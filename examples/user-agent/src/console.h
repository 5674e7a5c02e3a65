/* The user: commands on standard input, and Ctrl-C. */
#ifndef UA_CONSOLE_H
#define UA_CONSOLE_H

#include "agent.h"

/* Runs the event loop until `quit`, the end of input, SIGINT or SIGTERM. */
void console_run(agent* host);

#endif
