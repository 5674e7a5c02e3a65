/* IPsec tunnels, made by a strongSwan charon that serves this program alone.
 *
 *   swanctl --load-conns, swanctl --initiate, charon's updown hook: up
 *   swanctl --terminate: gone
 */
#ifndef UA_TUNNEL_H
#define UA_TUNNEL_H

#include "loop.h"
#include "swanctl_conf.h"

typedef struct charon charon;
typedef struct tunnel tunnel;

/* Keeps two files in `folder`. Null, after a complaint, if it cannot. */
charon* charon_new(su_root_t* root, const char* vici_uri, const char* folder);
/* Every tunnel must be gone. */
void charon_free(charon* daemon);

/* Both are called from the event loop. */
typedef struct tunnel_listener {
  void (*up)(void* owner, const char* inner_address, mayday_strings pcscfs);
  /* It failed, was lost or was closed, and has been freed. */
  void (*gone)(void* owner);
} tunnel_listener;

/* Null if the settings cannot be used. */
tunnel* tunnel_open(charon* daemon, const tunnel_settings* settings,
                    const tunnel_listener* listener, void* owner);

/* IKEv2 can delete only an SA that is complete, so one that is cut off midway stays behind at the
 * ePDG. This gives a tunnel that is being built a few seconds more, in which it may yet come up. */
void tunnel_give_up(tunnel* self);

void tunnel_close(tunnel* self);

#endif
