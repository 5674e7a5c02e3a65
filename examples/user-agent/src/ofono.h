/* Keeps a copy of what oFono knows of two modems, as oFono starts, changes and stops. */
#ifndef UA_OFONO_H
#define UA_OFONO_H

#include "bus.h"
#include "modem.h"

#define OFONO "org.ofono"
#define OFONO_MODEM OFONO ".Modem"
#define OFONO_CALLS OFONO ".VoiceCallManager"
#define OFONO_CALL OFONO ".VoiceCall"

typedef struct ofono ofono;

/* Both are called from the event loop. */
typedef struct ofono_listener {
  void (*changed)(void* owner, modem* which);
  /* Any signal of oFono's that is not about a modem itself, such as those of its calls. */
  void (*signal)(void* owner, sd_bus_message* message);
} ofono_listener;

ofono* ofono_open(su_root_t* root, const char* bus_address, const ofono_listener* listener,
                  void* owner);
void ofono_close(ofono* self);

modem* ofono_modem(ofono* self, mayday_slot slot);

/* For a method call: see bus_connection(). */
sd_bus* ofono_bus(const modem* which);

#endif
