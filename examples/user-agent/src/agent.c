#include "agent.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "actions.h"
#include "common.h"

typedef struct held_answer {
  STAILQ_ENTRY(held_answer) link;
  mayday_request_id id;
  outcome result;
} held_answer;

static mayday_time monotonic_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (mayday_time)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* A full disk ends the recording, not the call. */
static void record(agent* self, const char* line) {
  if (fprintf(self->recording, "%s\n", line) >= 0 && fflush(self->recording) == 0) return;
  complain("the recording stops here: %s", strerror(errno));
  fclose(self->recording);
  self->recording = NULL;
}

static void on_deadline(su_root_magic_t* magic UNUSED, su_timer_t* timer UNUSED, void* owner) {
  const mayday_event_tick tick = {MAYDAY_HEAD_TICK};
  agent_report(owner, &tick.head);
}

static void set_deadline(agent* self) {
  const mayday_time deadline = mayday_engine_next_deadline(self->engine);
  su_timer_reset(self->deadline);
  if (deadline == MAYDAY_NO_DEADLINE) return;
  const mayday_time left = deadline - monotonic_ms();
  su_timer_set_interval(self->deadline, on_deadline, self, left > 0 ? left + 1 : 0);
}

static void handle(agent* self, const mayday_event* event) {
  const mayday_time now = monotonic_ms();
  const char* line = NULL;
  if (self->recording && mayday_recorder_line(self->recorder, event, now, &line) == MAYDAY_OK) {
    record(self, line);
  }
  const mayday_action* action = NULL;
  if (mayday_engine_handle(self->engine, event, now, &action) != MAYDAY_OK) {
    complain("the engine refused an event: %s", mayday_engine_error(self->engine));
    return;
  }
  for (; action; action = action->next) {
    print_action(action);
    agent_answer(self, action->id, carry_out(self, action));
  }
}

static void handle_answer(agent* self, const held_answer* answer) {
  const mayday_event_done done = {MAYDAY_HEAD_DONE, .id = answer->id};
  const mayday_event_failed failed = {MAYDAY_HEAD_FAILED, .id = answer->id};
  handle(self, answer->result == DONE ? &done.head : &failed.head);
}

/* The event, if there is one, and then the answers that wait. */
static void handle_all(agent* self, const mayday_event* event) {
  self->handling = true;
  if (event) handle(self, event);
  while (!STAILQ_EMPTY(&self->held)) {
    held_answer* answer = STAILQ_FIRST(&self->held);
    STAILQ_REMOVE_HEAD(&self->held, link);
    handle_answer(self, answer);
    free(answer);
  }
  self->handling = false;
  set_deadline(self);
}

void agent_report(agent* self, const mayday_event* event) { handle_all(self, event); }

void agent_answer(agent* self, mayday_request_id id, outcome result) {
  if (id == 0 || result == STARTED) return;
  held_answer* answer = must(malloc(sizeof *answer));
  *answer = (held_answer){.id = id, .result = result};
  STAILQ_INSERT_TAIL(&self->held, answer, link);
  if (!self->handling) handle_all(self, NULL);
}

static void on_sip_response(void* owner, mayday_request_id id, const sip_t* parsed UNUSED,
                            const char* text) {
  if (!text) {
    agent_answer(owner, id, FAILED);
    return;
  }
  const mayday_event_sip_response response = {MAYDAY_HEAD_SIP_RESPONSE, .id = id,
                                              .message = {text, strlen(text)}};
  agent_report(owner, &response.head);
}

static void on_call_ended(void* owner, mayday_request_id placed_by) {
  const mayday_event_call_ended ended = {MAYDAY_HEAD_CALL_ENDED, .request = placed_by};
  agent_report(owner, &ended.head);
}

const sip_listener agent_sip_listener = {on_sip_response, on_call_ended};

/* The engine sends a request beyond the basic contract only to a host that names it. */
static mayday_engine* new_engine(void) {
  static const char* const features[] = {"refresh"};
  mayday_policy* policy = NULL;
  mayday_engine* engine = NULL;
  mayday_policy_new(&policy);
  mayday_policy_set_list(must(policy), "host_features", features, COUNT_OF(features));
  mayday_engine_new(policy, &engine);
  mayday_policy_free(policy);
  return must(engine);
}

bool agent_start(agent* self) {
  if (self->given.record) self->recording = fopen(self->given.record, "we");
  if (self->given.record && !self->recording) {
    complain("cannot write %s: %s", self->given.record, strerror(errno));
    return false;
  }
  STAILQ_INIT(&self->held);
  self->deadline = loop_timer(self->root);
  self->engine = new_engine();
  /* It cannot fail with these arguments. */
  mayday_recorder_new(self->engine, MAYDAY_MASKING_NONE, &self->recorder);
  if (self->recording) record(self, mayday_recorder_header(self->recorder));
  return true;
}

void agent_stop(agent* self) {
  if (self->query) dns_cancel(self->query);
  su_timer_destroy(self->deadline);
  mayday_recorder_free(self->recorder);
  mayday_engine_free(self->engine);
  if (self->recording) fclose(self->recording);
}
