/* A whole call without a card, compiled as strict C99. */

#include <string.h>

#include "c_api/c99_host.h"
#include "mayday/mayday.h"

typedef struct host {
  mayday_engine* engine;
  mayday_action_kind request_kind;
  mayday_request_id request;
  mayday_call_state state;
} host;

static void report(host* self, const mayday_event* event) {
  const mayday_action* action;
  self->request = 0;
  mayday_engine_handle(self->engine, event, 0, &action);
  for (; action != NULL; action = action->next) {
    if (action->kind == MAYDAY_ACTION_STATUS) self->state = action->as.status.state;
    if (action->id == 0) continue;
    self->request = action->id;
    self->request_kind = action->kind;
  }
}

static void grant_request(host* self) {
  static const char ok[] = "SIP/2.0 200 OK\r\n\r\n";
  const char* pcscf = "192.0.2.10";
  mayday_event_done done = {.head = MAYDAY_HEAD_DONE, .id = self->request, .pcscf = {&pcscf, 1}};
  mayday_event_sip_response response = {
      .head = MAYDAY_HEAD_SIP_RESPONSE, .id = self->request, .message = {ok, strlen(ok)}};
  report(self, self->request_kind == MAYDAY_ACTION_INVITE ? &response.head : &done.head);
}

const char* c99_call_outcome(void) {
  mayday_event_device device = {.head = MAYDAY_HEAD_DEVICE, .imei = "219551288888888"};
  mayday_event_cellular cell = {.head = MAYDAY_HEAD_CELLULAR,
                                .rat = MAYDAY_RAT_LTE,
                                .plmn = "001-01",
                                .service = MAYDAY_SERVICE_LIMITED,
                                .emergency_bearers = true};
  mayday_event_dial dial = {.head = MAYDAY_HEAD_DIAL, .number = "112"};
  host self = {0};

  if (mayday_engine_new(NULL, &self.engine) != MAYDAY_OK) return "no engine";
  report(&self, &device.head);
  report(&self, &cell.head);
  report(&self, &dial.head);
  for (int step = 0; step < 10 && self.request != 0; ++step) grant_request(&self);
  mayday_engine_free(self.engine);
  return mayday_call_state_name(self.state);
}
