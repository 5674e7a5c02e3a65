/* The caller's position, as the user types it. It stands in for a satellite receiver. */
#ifndef UA_POSITION_H
#define UA_POSITION_H

#include "agent.h"

/* `words` are a latitude, a longitude and perhaps a radius in metres. */
void position_report(agent* host, const char* words);

#endif
