/* One D-Bus connection, with sd-bus on Sofia's event loop. It goes to the address that it is given,
 * and nowhere else: neither the environment nor the system's bus is ever consulted. */
#ifndef UA_BUS_H
#define UA_BUS_H

#include <systemd/sd-bus.h>

#include "loop.h"

typedef struct bus bus;

/* Both are called from the event loop. */
typedef struct bus_listener {
  /* Matches do not outlive a connection, so this is the place to add them. */
  void (*connected)(void* owner, sd_bus* connection);
  void (*lost)(void* owner);
} bus_listener;

/* While the bus cannot be reached, it is tried again each second. */
bus* bus_open(su_root_t* root, const char* address, const bus_listener* listener, void* owner);
void bus_close(bus* self);

/* For sending, which must be done before the return to the event loop. Null while there is none,
 * which sd-bus takes as an error. */
sd_bus* bus_connection(bus* self);

#endif
