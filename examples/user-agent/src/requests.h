/* The headers of a REGISTER and an INVITE, whether emergency or ordinary. `order` brings the id and
 * the listener. Each returns false if the endpoint is null or the request cannot be made. */
#ifndef UA_REQUESTS_H
#define UA_REQUESTS_H

#include "sip.h"

bool send_register(sip_endpoint* endpoint, sip_order order, const mayday_action_register* what);
bool send_invite(sip_endpoint* endpoint, sip_order order, const char* uri,
                 const mayday_action_invite* what);

#endif
