/* The body of an INVITE or UPDATE: an SDP offer, the caller's location, or both. */
#ifndef UA_BODY_H
#define UA_BODY_H

#include <mayday/mayday.h>
#include <sofia-sip/su_alloc.h>

/* All three are null if there is no body. */
typedef struct sip_body {
  const char* type;
  const char* payload;
  const char* headers; /* Those that point into it. Null without a location. */
} sip_body;

/* `media_address` is null for no offer, and `location` for no location. */
sip_body make_body(su_home_t* home, const char* media_address,
                   const mayday_location_object* location);

#endif
