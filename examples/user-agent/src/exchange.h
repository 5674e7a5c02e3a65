/* One REGISTER, or one INVITE with the dialog that it starts. */
#ifndef UA_EXCHANGE_H
#define UA_EXCHANGE_H

#include <sofia-sip/nta.h>

#include "sip.h"

typedef struct exchange exchange;

/* The Call-ID of a request, and its CSeq. */
typedef struct sip_series {
  const sip_call_id_t* call_id;
  uint32_t cseq;
} sip_series;

/* `finished` is called when there is no more to send or to wait for. It must not free the exchange
 * at once, since Sofia may still be using it. Null if the request cannot be made. */
exchange* exchange_start(nta_agent_t* nta, const sip_order* order, sip_series series,
                         void (*finished)(void* owner), void* owner);
void exchange_free(exchange* self);

mayday_request_id exchange_id(const exchange* self);
bool exchange_is_finished(const exchange* self);
void exchange_give_up(exchange* self);
void exchange_update(exchange* self, const mayday_location_object* location);

#endif
