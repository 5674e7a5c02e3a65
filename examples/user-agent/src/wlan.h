/* The WLAN as a fact: it is connected while its network interface is up and has a carrier. */
#ifndef UA_WLAN_H
#define UA_WLAN_H

#include "agent.h"

typedef struct wlan_watch wlan_watch;

/* Reports the WLAN now, and after each change. Without --link it counts as always connected. */
wlan_watch* wlan_start(agent* host);
void wlan_stop(wlan_watch* self);

#endif
