/* One DNS query with c-ares, to one given server. The system's resolver is never asked. */
#ifndef UA_DNS_H
#define UA_DNS_H

#include <mayday/mayday.h>

#include "loop.h"

typedef struct dns_query dns_query;

/* `records` are IPv4 addresses or NAPTR replacements. They are empty if the name has none, and
 * null if no answer came. The query is freed after this call, which comes from the event loop. */
typedef void dns_listener(void* owner, const mayday_strings* records);

/* Null if the query cannot be made. */
dns_query* dns_start(su_root_t* root, const char* server, const char* name, mayday_record_type type,
                     dns_listener* listener, void* owner);

/* Frees it without a call to the listener. */
void dns_cancel(dns_query* query);

#endif
