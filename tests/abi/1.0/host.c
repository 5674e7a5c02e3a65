/* A C host as it was written for 1.0. It must go on compiling and working without a change. */

#include <mayday/mayday.h>
#include <mayday/recorder.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) expect(condition, #condition)

/* Zeroes a member of an event whose other bytes stay dirty. */
#define CLEAR(member) memset(&(member), 0, sizeof(member))

static mayday_engine* engine;
static mayday_recorder* recorder;
static mayday_action request;
static mayday_call_state state;

static void expect(bool holds, const char* condition) {
  if (holds) return;
  fprintf(stderr, "Not so: %s. %s\n", condition, mayday_engine_error(engine));
  exit(1);
}

static void report(const mayday_event* event) {
  const mayday_action* action;
  const char* line;
  EXPECT(mayday_recorder_line(recorder, event, 0, &line) == MAYDAY_OK);
  EXPECT(mayday_engine_handle(engine, event, 0, &action) == MAYDAY_OK);
  puts(line);
  for (; action != NULL; action = action->next) {
    EXPECT(action->kind != MAYDAY_ACTION_WARNING);
    if (action->kind == MAYDAY_ACTION_STATUS) state = action->as.status.state;
    if (action->id != 0) request = *action;
  }
}

static void start(void) {
  const mayday_number_rule gas = {.size = sizeof gas, .number = "71", .urn = "sos.gas"};
  mayday_policy* policy;
  EXPECT(mayday_policy_new(&policy) == MAYDAY_OK);
  EXPECT(mayday_policy_add_number(policy, &gas) == MAYDAY_OK);
  EXPECT(mayday_policy_set_ms(policy, "wlan_after_ms", 20000) == MAYDAY_OK);
  EXPECT(mayday_engine_new(policy, &engine) == MAYDAY_OK);
  EXPECT(mayday_recorder_new(engine, MAYDAY_MASKING_NONE, &recorder) == MAYDAY_OK);
  mayday_policy_free(policy);
}

static void report_facts(void) {
  const mayday_event_device device = {.head = MAYDAY_HEAD_DEVICE, .imei = "219551288888888"};
  const mayday_event_sim sim = {
      .head = MAYDAY_HEAD_SIM, .state = MAYDAY_CARD_READY, .imsi = "001010123456789"};
  const mayday_event_cellular cell = {.head = MAYDAY_HEAD_CELLULAR,
                                      .rat = MAYDAY_RAT_LTE,
                                      .plmn = "001-01",
                                      .service = MAYDAY_SERVICE_NORMAL,
                                      .ps_attached = true,
                                      .ims_voice = true,
                                      .emergency_bearers = true};
  const mayday_event_location location = {.head = MAYDAY_HEAD_LOCATION, .available = true};
  report(&device.head);
  report(&sim.head);
  report(&cell.head);
  report(&location.head);
}

static void classify(void) {
  mayday_classification found = {.size = sizeof found};
  EXPECT(mayday_engine_classify(engine, "71", MAYDAY_SLOT_FIRST, &found) == MAYDAY_OK);
  EXPECT(found.emergency && found.source == MAYDAY_SOURCE_POLICY);
  EXPECT(strcmp(found.urn, "urn:service:sos.gas") == 0);
}

/* Its padding holds garbage, as that of a struct on the stack may. */
static void report_bearer(void) {
  const char* pcscf = "192.0.2.10";
  mayday_event_done done;
  memset(&done, 0xA5, sizeof done);
  done.head = (mayday_event)MAYDAY_HEAD_DONE;
  done.id = request.id;
  done.pcscf = (mayday_strings){&pcscf, 1};
  done.cell = NULL;
  CLEAR(done.records);
  CLEAR(done.mode);
  CLEAR(done.emergency_support);
  CLEAR(done.unauthenticated);
  report(&done.head);
}

static void report_status(uint32_t status) {
  const mayday_event_sip_response response = {
      .head = MAYDAY_HEAD_SIP_RESPONSE, .id = request.id, .status = status};
  report(&response.head);
}

static void call(void) {
  const mayday_event_dial dial = {.head = MAYDAY_HEAD_DIAL, .number = "112"};
  report(&dial.head);
  EXPECT(request.kind == MAYDAY_ACTION_OPEN_BEARER && request.as.open_bearer.rat == MAYDAY_RAT_LTE);
  report_bearer();
  EXPECT(request.kind == MAYDAY_ACTION_REGISTER);
  EXPECT(strcmp(request.as.register_.pcscf, "192.0.2.10") == 0);
  report_status(200);
  EXPECT(request.kind == MAYDAY_ACTION_INVITE && request.as.invite.geolocation);
  EXPECT(strcmp(request.as.invite.urn, "urn:service:sos") == 0);
  report_status(180);
  EXPECT(state == MAYDAY_CALL_RINGING);
  report_status(200);
  EXPECT(state == MAYDAY_CALL_CONNECTED);
  report(&(mayday_event)MAYDAY_HEAD_HANG_UP);
  EXPECT(state == MAYDAY_CALL_ENDED);
}

int main(void) {
  start();
  report_facts();
  classify();
  call();
  mayday_recorder_free(recorder);
  mayday_engine_free(engine);
  return 0;
}
