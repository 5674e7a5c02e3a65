/* A C host as it was written for 1.1: it sends an emergency SMS, and calls by satellite. It must go
 * on compiling and working without a change. */

#include <mayday/mayday.h>
#include <stdio.h>
#include <stdlib.h>

static mayday_engine* engine;

static void require(bool holds, const char* what) {
  if (holds) return;
  fprintf(stderr, "Not so: %s\n", what);
  exit(1);
}

/* The last action that the event causes, or null. */
static const mayday_action* report(const mayday_event* event) {
  const mayday_action* action;
  require(mayday_engine_handle(engine, event, 0, &action) == MAYDAY_OK, "the event is taken");
  while (action != NULL && action->next != NULL) action = action->next;
  return action;
}

static void send_sms(void) {
  const mayday_event_text_message message = {.head = MAYDAY_HEAD_TEXT_MESSAGE, .number = "112"};
  mayday_event_done done = {.head = MAYDAY_HEAD_DONE};
  const mayday_action* action = report(&message.head);
  require(action && action->kind == MAYDAY_ACTION_SEND_SMS && action->as.send_sms.emergency,
          "the SMS leaves as one to an emergency number");
  done.id = action->id;
  action = report(&done.head);
  require(action && action->kind == MAYDAY_ACTION_MESSAGE_STATUS &&
              action->as.message_status.state == MAYDAY_MESSAGE_SENT,
          "the SMS is reported as sent");
}

static void call(void) {
  const mayday_event_dial dial = {.head = MAYDAY_HEAD_DIAL, .number = "112"};
  const mayday_action* action = report(&dial.head);
  require(action && action->kind == MAYDAY_ACTION_ATTACH, "the call begins with an attach");
  require(mayday_engine_next_deadline(engine) == 85000, "the attach has 85 s");
}

int main(void) {
  const mayday_event_sim sim = {
      .head = MAYDAY_HEAD_SIM, .state = MAYDAY_CARD_READY, .imsi = "001010123456789"};
  const mayday_event_cellular cell = {.head = MAYDAY_HEAD_CELLULAR,
                                      .rat = MAYDAY_RAT_LTE,
                                      .plmn = "001-01",
                                      .service = MAYDAY_SERVICE_LIMITED,
                                      .emergency_bearers = true,
                                      .orbit = MAYDAY_ORBIT_GEO};
  require(mayday_engine_new(NULL, &engine) == MAYDAY_OK, "there is an engine");
  report(&sim.head);
  report(&cell.head);
  send_sms();
  call();
  mayday_engine_free(engine);
  return 0;
}
