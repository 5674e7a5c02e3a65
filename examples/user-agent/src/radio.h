/* Puts one modem online. oFono wants it powered first, and takes one change at a time. */
#ifndef UA_RADIO_H
#define UA_RADIO_H

#include "ofono.h"

/* Takes the next step, unless `*request` shows that one is under way. oFono signals the result. */
void radio_wake(const modem* which, sd_bus_slot** request);

#endif
