#include "bearer.h"

#include <stdlib.h>

#include "agent.h"
#include "common.h"

static void finish(bearer* self) {
  LIST_REMOVE(self, link);
  self->listener->gone(self);
  free(self);
}

static void on_sip_closed(void* owner) {
  bearer* self = owner;
  self->sip_closing = false;
  if (self->ipsec) {
    tunnel_close(self->ipsec);
  } else {
    finish(self);
  }
}

static void close_sip(bearer* self) {
  sip_close(self->sip, on_sip_closed, self);
  self->sip = NULL;
  self->sip_closing = true;
}

static void on_tunnel_up(void* owner, const char* inner_address, mayday_strings pcscfs) {
  bearer* self = owner;
  if (self->state == BEARER_OPENING) self->sip = sip_open(self->host->root, inner_address);
  if (!self->sip) {
    tunnel_close(self->ipsec);
    return;
  }
  self->state = BEARER_UP;
  self->listener->up(self, pcscfs);
}

static void on_tunnel_gone(void* owner) {
  bearer* self = owner;
  self->ipsec = NULL;
  if (self->sip) close_sip(self);
  if (!self->sip_closing) finish(self);
}

bearer* bearer_open(agent* host, mayday_request_id id, const tunnel_settings* settings,
                    const bearer_listener* listener) {
  static const tunnel_listener on_tunnel = {on_tunnel_up, on_tunnel_gone};
  bearer* self = must(malloc(sizeof *self));
  *self = (bearer){.host = host, .listener = listener, .opened_by = id, .state = BEARER_OPENING};
  self->ipsec = tunnel_open(host->ike, settings, &on_tunnel, self);
  if (!self->ipsec) {
    free(self);
    return NULL;
  }
  LIST_INSERT_HEAD(&host->bearers, self, link);
  return self;
}

void bearer_close(bearer* self) {
  if (self->state == BEARER_OPENING) tunnel_give_up(self->ipsec);
  if (self->sip) close_sip(self);
  self->state = BEARER_CLOSING;
}

void bearer_give_up(bearer* self, mayday_request_id id) {
  if (self->state == BEARER_OPENING && self->opened_by == id) tunnel_give_up(self->ipsec);
  if (self->sip) sip_give_up(self->sip, id);
}
