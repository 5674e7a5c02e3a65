#include "exchange.h"

#include <sofia-sip/msg_header.h>
#include <sofia-sip/sip_header.h>

#include "body.h"
#include "common.h"

#define BODY_TAGS(body)                                          \
  TAG_IF((body).headers, SIPTAG_HEADER_STR((body).headers)),     \
      TAG_IF((body).type, SIPTAG_CONTENT_TYPE_STR((body).type)), \
      TAG_IF((body).type, SIPTAG_PAYLOAD_STR((body).payload))

typedef enum { PENDING, CANCELLING, IN_CALL, ENDING, FINISHED } exchange_state;

struct exchange {
  su_home_t home[1];
  exchange_state state;
  mayday_request_id id;
  const char* proxy;
  const char* contact;
  nta_leg_t* leg;
  nta_outgoing_t* request;
  nta_outgoing_t* bye;
  nta_outgoing_t* updating;
  su_home_t* update_home; /* Null until there is a new location, and then it holds `update`. */
  sip_body update;
  const sip_listener* listener;
  void* listener_owner;
  void (*finished)(void* owner);
  void* owner;
};

static void finish(exchange* self) {
  self->state = FINISHED;
  self->finished(self->owner);
}

static nta_outgoing_t* send_in_dialog(exchange* self, sip_method_t method, const sip_cseq_t* cseq,
                                      nta_response_f* on_response) {
  return nta_outgoing_tcreate(self->leg, on_response, on_response ? self : NULL,
                              URL_STRING_MAKE(self->proxy), method, NULL, NULL, SIPTAG_CSEQ(cseq),
                              TAG_END());
}

static int on_bye_response(void* owner, nta_outgoing_t* request, const sip_t* response UNUSED) {
  if (nta_outgoing_status(request) >= 200) finish(owner);
  return 0;
}

static void send_bye(exchange* self) {
  self->state = ENDING;
  self->bye = send_in_dialog(self, sip_method_bye, NULL, on_bye_response);
  if (!self->bye) finish(self);
}

/* Whatever becomes of an UPDATE, the call goes on. */
static int on_update_response(void* owner UNUSED, nta_outgoing_t* request,
                              const sip_t* response UNUSED) {
  const int status = nta_outgoing_status(request);
  if (status >= 300) complain("the new position was not taken: %d", status);
  return 0;
}

/* RFC 3311 5.1. The latest location takes the place of one that is still on its way. */
static void send_update(exchange* self) {
  nta_outgoing_destroy(self->updating);
  self->updating = nta_outgoing_tcreate(
      self->leg, on_update_response, self, URL_STRING_MAKE(self->proxy), SIP_METHOD_UPDATE, NULL,
      SIPTAG_CONTACT_STR(self->contact), BODY_TAGS(self->update), TAG_END());
}

/* RFC 3261 12.1.2, 13.2.2.4. Sofia repeats the ACK if the 2xx comes again. */
static void confirm_dialog(exchange* self, const sip_t* response) {
  nta_leg_rtag(self->leg, response->sip_to->a_tag);
  nta_leg_client_route(self->leg, response->sip_record_route, response->sip_contact);
  const sip_cseq_t* cseq = sip_cseq_create(self->home, response->sip_cseq->cs_seq, SIP_METHOD_ACK);
  nta_outgoing_destroy(send_in_dialog(self, sip_method_ack, cseq, NULL));
  self->state = IN_CALL;
}

static void pass_on(exchange* self, const sip_t* response) {
  /* Sofia makes up a 408 or a 503 when nothing came. The engine must not take it for real. */
  if (!response || nta_sip_is_internal(response)) {
    self->listener->response(self->listener_owner, self->id, NULL, NULL);
    return;
  }
  msg_t* message = nta_outgoing_getresponse(self->request);
  char* text = must(msg_as_string(self->home, message, NULL, 0, NULL));
  self->listener->response(self->listener_owner, self->id, response, text);
  su_free(self->home, text);
  msg_destroy(message);
}

static int on_response(void* owner, nta_outgoing_t* request, const sip_t* response) {
  exchange* self = owner;
  const exchange_state before = self->state;
  if (before != PENDING && before != CANCELLING) return 0;
  const int status = nta_outgoing_status(request);
  if (status / 100 == 2 && nta_outgoing_method(request) == sip_method_invite) {
    confirm_dialog(self, response);
    if (before == CANCELLING) send_bye(self);
    if (before == PENDING && self->update_home) send_update(self);
  } else if (status >= 200) {
    finish(self);
  }
  if (before == PENDING) pass_on(self, response);
  return 0;
}

/* Returns the status to answer with. */
static int on_request(void* owner, nta_leg_t* leg UNUSED, nta_incoming_t* incoming UNUSED,
                      const sip_t* request) {
  exchange* self = owner;
  if (request->sip_request->rq_method != sip_method_bye) return 501;
  if (self->state == IN_CALL) {
    finish(self);
    self->listener->ended(self->listener_owner, self->id);
  }
  return 200;
}

static nta_outgoing_t* send_request(exchange* self, const url_t* local, const sip_order* order,
                                    uint32_t cseq) {
  const bool invite = order->method == sip_method_invite;
  const sip_body body = make_body(self->home, invite ? local->url_host : NULL, order->location);
  self->contact = must(su_sprintf(self->home, "<sip:%s:%s%s>%s", local->url_host, url_port(local),
                                  order->contact_uri_parameters, order->contact_parameters));
  return nta_outgoing_tcreate(
      self->leg, on_response, self, URL_STRING_MAKE(self->proxy), order->method, NULL,
      URL_STRING_MAKE(order->uri), SIPTAG_CONTACT_STR(self->contact),
      SIPTAG_CSEQ(sip_cseq_create(self->home, cseq, (unsigned)order->method, NULL)),
      TAG_IF(order->headers, SIPTAG_HEADER_STR(order->headers)), BODY_TAGS(body), TAG_END());
}

exchange* exchange_start(nta_agent_t* nta, const sip_order* order, sip_series series,
                         void (*finished)(void* owner), void* owner) {
  if (!is_ipv4_address(order->pcscf)) return NULL;
  exchange* self = must(su_home_new(sizeof *self));
  self->id = order->id;
  self->proxy = must(su_sprintf(self->home, "sip:%s:5060;transport=udp", order->pcscf));
  self->listener = order->listener;
  self->listener_owner = order->owner;
  self->finished = finished;
  self->owner = owner;
  self->leg = nta_leg_tcreate(nta, on_request, self, SIPTAG_FROM_STR(order->from),
                              SIPTAG_TO_STR(order->to), SIPTAG_CALL_ID(series.call_id), TAG_END());
  if (self->leg && nta_leg_tag(self->leg, NULL)) {
    self->request = send_request(self, nta_agent_contact(nta)->m_url, order, series.cseq);
  }
  if (self->request) return self;
  exchange_free(self);
  return NULL;
}

void exchange_free(exchange* self) {
  su_home_unref(self->update_home);
  nta_outgoing_destroy(self->updating);
  nta_outgoing_destroy(self->bye);
  nta_outgoing_destroy(self->request);
  nta_leg_destroy(self->leg);
  su_home_unref(self->home);
}

mayday_request_id exchange_id(const exchange* self) { return self->id; }

bool exchange_is_finished(const exchange* self) { return self->state == FINISHED; }

void exchange_give_up(exchange* self) {
  if (self->state == IN_CALL) {
    send_bye(self);
  } else if (self->state == PENDING && nta_outgoing_method(self->request) == sip_method_invite) {
    self->state = CANCELLING;
    nta_outgoing_cancel(self->request);
  } else if (self->state == PENDING) {
    finish(self);
  }
}

void exchange_update(exchange* self, const mayday_location_object* location) {
  su_home_unref(self->update_home);
  self->update_home = must(su_home_new(sizeof(su_home_t)));
  self->update = make_body(self->update_home, NULL, location);
  if (self->state == IN_CALL) send_update(self);
}
