#include "sip.h"

#include <sofia-sip/sip_header.h>
#include <sofia-sip/su_vector.h>

#include "common.h"
#include "exchange.h"

/* Time for a BYE to be sent twice, and less than the engine waits for a release by default. */
enum { GOODBYE_MS = 1500 };

/* A location takes an INVITE past 1300 octets, where RFC 3261 18.1.1 moves to TCP. This agent has
 * only UDP, and leaves the rest to IP fragmentation. */
enum { LARGEST_DATAGRAM = 65507 };

struct sip_endpoint {
  su_home_t home[1];
  nta_agent_t* nta;
  su_vector_t* exchanges;
  sip_series registrations; /* Of the latest REGISTER. */
  su_timer_t* sweep;
  su_timer_t* close;
  void (*closed)(void* owner); /* Null until sip_close(). */
  void* owner;
};

static void free_exchange(void* item) { exchange_free(item); }

static void on_close(su_root_magic_t* magic UNUSED, su_timer_t* timer UNUSED, void* owner) {
  sip_endpoint* endpoint = owner;
  su_vector_destroy(endpoint->exchanges);
  nta_agent_destroy(endpoint->nta);
  su_timer_destroy(endpoint->sweep);
  su_timer_destroy(endpoint->close);
  endpoint->closed(endpoint->owner);
  su_home_unref(endpoint->home);
}

static void on_sweep(su_root_magic_t* magic UNUSED, su_timer_t* timer UNUSED, void* owner) {
  sip_endpoint* endpoint = owner;
  for (usize_t i = su_vector_len(endpoint->exchanges); i-- > 0;) {
    if (exchange_is_finished(su_vector_item(endpoint->exchanges, i))) {
      su_vector_remove(endpoint->exchanges, i);
    }
  }
  if (endpoint->closed && su_vector_is_empty(endpoint->exchanges)) {
    su_timer_set_interval(endpoint->close, on_close, endpoint, 0);
  }
}

static void sweep_soon(void* owner) {
  sip_endpoint* endpoint = owner;
  su_timer_set_interval(endpoint->sweep, on_sweep, endpoint, 0);
}

sip_endpoint* sip_open(su_root_t* root, const char* address) {
  sip_endpoint* endpoint = must(su_home_new(sizeof *endpoint));
  const char* url = must(su_sprintf(endpoint->home, "sip:%s:*;transport=udp", address));
  endpoint->nta =
      nta_agent_create(root, URL_STRING_MAKE(url), NULL, NULL, NTATAG_UA(1), NTATAG_CLIENT_RPORT(1),
                       NTATAG_UDP_MTU(LARGEST_DATAGRAM), TAG_END());
  if (!endpoint->nta) {
    su_home_unref(endpoint->home);
    return NULL;
  }
  endpoint->exchanges = must(su_vector_create(endpoint->home, free_exchange));
  endpoint->registrations.call_id = must(sip_call_id_create(endpoint->home, NULL));
  endpoint->sweep = loop_timer(root);
  endpoint->close = loop_timer(root);
  return endpoint;
}

/* RFC 3261 10.2: by one Call-ID and a rising CSeq, the registrar knows a refresh for what it is. */
static sip_series next_series(sip_endpoint* endpoint, sip_method_t method) {
  if (method != sip_method_register) {
    return (sip_series){must(sip_call_id_create(endpoint->home, NULL)), 1};
  }
  ++endpoint->registrations.cseq;
  return endpoint->registrations;
}

bool sip_send(sip_endpoint* endpoint, const sip_order* order) {
  exchange* started = exchange_start(endpoint->nta, order, next_series(endpoint, order->method),
                                     sweep_soon, endpoint);
  if (started && su_vector_append(endpoint->exchanges, started) != 0) must(NULL);
  return started != NULL;
}

void sip_update(sip_endpoint* endpoint, mayday_request_id id,
                const mayday_location_object* location) {
  for (usize_t i = 0; i < su_vector_len(endpoint->exchanges); ++i) {
    exchange* each = su_vector_item(endpoint->exchanges, i);
    if (exchange_id(each) == id) exchange_update(each, location);
  }
}

void sip_give_up(sip_endpoint* endpoint, mayday_request_id id) {
  for (usize_t i = 0; i < su_vector_len(endpoint->exchanges); ++i) {
    exchange* each = su_vector_item(endpoint->exchanges, i);
    if (exchange_id(each) == id) exchange_give_up(each);
  }
}

void sip_close(sip_endpoint* endpoint, void (*closed)(void* owner), void* owner) {
  endpoint->closed = closed;
  endpoint->owner = owner;
  for (usize_t i = 0; i < su_vector_len(endpoint->exchanges); ++i) {
    exchange_give_up(su_vector_item(endpoint->exchanges, i));
  }
  su_timer_set_interval(endpoint->close, on_close, endpoint, GOODBYE_MS);
  sweep_soon(endpoint);
}
