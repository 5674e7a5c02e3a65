#include "modem_calls.h"

#include <stdlib.h>
#include <string.h>

#include "common.h"
#include "properties.h"

/* How long after a refused hang-up it is tried again. */
enum { RETRY_MS = 500 };
/* A restarted oFono answers GetCalls before it has asked the modem, so a call may yet turn up. */
enum { GRACE_MS = 5000 };

/* In place of a former path: oFono went away before it had answered the Dial. */
#define UNNAMED "?"

/* Only up to CONNECTED does the engine want to hear of a call. */
typedef enum {
  QUEUED,
  SETTING_UP,
  RINGING,
  CONNECTED,
  UNWANTED,
  HUNG_UP,
  REFUSED_HANG_UP
} call_state;

typedef struct call {
  TAILQ_ENTRY(call) link;
  modem_calls* list;
  mayday_request_id id;
  call_kind kind;
  call_state state;
  char* number;
  const char* hide_caller;     /* As Dial takes it. */
  char path[PATH_SIZE];        /* Empty until oFono names it, and while oFono is away. */
  char former_path[PATH_SIZE]; /* Until a restarted oFono shows the call again. */
  sd_bus_slot* request;        /* The Dial or Hangup that awaits its reply, or null. */
} call;

struct modem_calls {
  agent* host;
  const modem* which;
  part_state listing; /* Of GetCalls, which tells what has become of the calls. */
  TAILQ_HEAD(, call) calls;
  su_timer_t* turn;
  su_timer_t* retry;
  su_timer_t* grace;
};

/* The first call for which the condition on `each` holds, or null. */
#define FIND(each, self, condition)           \
  TAILQ_FOREACH(each, &(self)->calls, link) { \
    if (condition) break;                     \
  }

static void on_turn(su_root_magic_t* magic, su_timer_t* timer, void* owner);

static void take_turns(modem_calls* self) { su_timer_set_interval(self->turn, on_turn, self, 0); }

static void forget(call* gone) {
  take_turns(gone->list);
  TAILQ_REMOVE(&gone->list->calls, gone, link);
  sd_bus_slot_unref(gone->request);
  free(gone->number);
  free(gone);
}

static void note_end(call* gone) {
  agent* host = gone->list->host;
  const call_state state = gone->state;
  const mayday_event_call_ended ended = {MAYDAY_HEAD_CALL_ENDED, .request = gone->id};
  forget(gone);
  if (state < CONNECTED) agent_answer(host, ended.request, FAILED);
  if (state == CONNECTED) agent_report(host, &ended.head);
}

typedef struct shown_call {
  char state[16];
  char number[84];
} shown_call;
static const property call_table[] = {PROPERTY("State", "s", shown_call, state),
                                      PROPERTY("LineIdentification", "s", shown_call, number),
                                      {0}};

static void note_state(call* known, const shown_call* shown) {
  if (known->state == SETTING_UP && strcmp(shown->state, "alerting") == 0) {
    known->state = RINGING;
    const mayday_event_ringing ringing = {MAYDAY_HEAD_RINGING, .id = known->id};
    agent_report(known->list->host, &ringing.head);
  } else if (known->state < CONNECTED && has_word("active held ", shown->state)) {
    known->state = CONNECTED;
    agent_answer(known->list->host, known->id, DONE);
  }
}

static void set_path(call* known, const char* path) {
  snprintf(known->path, sizeof known->path, "%s", path);
  known->former_path[0] = '\0';
}

/* From CallAdded, which may come before the reply to Dial, or from GetCalls. */
static bool note_call(sd_bus_message* message, void* owner) {
  modem_calls* self = owner;
  const char* path = NULL;
  shown_call shown = {0};
  if (sd_bus_message_read(message, "o", &path) <= 0 ||
      !read_properties(message, call_table, &shown)) {
    return false;
  }
  if (has_word("incoming waiting ", shown.state)) return true;
  call* each = NULL;
  FIND(each, self, strcmp(each->path, path) == 0 || strcmp(each->former_path, path) == 0);
  if (!each) FIND(each, self, each->request && !*each->path);
  if (!each)
    FIND(each, self,
         strcmp(each->former_path, UNNAMED) == 0 && strcmp(each->number, shown.number) == 0);
  if (each) {
    set_path(each, path);
    take_turns(self);
    note_state(each, &shown);
  }
  return true;
}

static void lose_sight(modem_calls* self) {
  self->listing = PART_ABSENT;
  su_timer_reset(self->grace);
  call* each = NULL;
  TAILQ_FOREACH(each, &self->calls, link) {
    if (!*each->path) continue;
    memcpy(each->former_path, each->path, sizeof each->path);
    each->path[0] = '\0';
    if (each->state == HUNG_UP) each->state = UNWANTED;
  }
}

static bool is_refusal(sd_bus_message* reply, call* asked, const char* method) {
  asked->request = sd_bus_slot_unref(asked->request);
  take_turns(asked->list);
  const sd_bus_error* error = sd_bus_message_get_error(reply);
  if (error) complain("oFono refused %s: %s", method, error->name);
  return error != NULL;
}

static int on_dialled(sd_bus_message* reply, void* owner, sd_bus_error* error UNUSED) {
  call* asked = owner;
  const char* path = NULL;
  if (!is_refusal(reply, asked, "Dial") && sd_bus_message_read(reply, "o", &path) > 0) {
    set_path(asked, path);
  }
  if (*asked->path || *asked->former_path) return 0;
  if (sd_bus_message_is_method_error(reply, SD_BUS_ERROR_NO_REPLY)) { /* The modem may have it. */
    memcpy(asked->former_path, UNNAMED, sizeof UNNAMED);
    lose_sight(asked->list);
    modem_calls_note_change(asked->list);
  } else {
    note_end(asked);
  }
  return 0;
}

static void on_retry(su_root_magic_t* magic UNUSED, su_timer_t* timer UNUSED, void* owner) {
  modem_calls* self = owner;
  call* each = NULL;
  TAILQ_FOREACH(each, &self->calls, link) {
    if (each->state == REFUSED_HANG_UP) each->state = UNWANTED;
  }
  take_turns(self);
}

static int on_hung_up(sd_bus_message* reply, void* owner, sd_bus_error* error UNUSED) {
  call* asked = owner;
  if (is_refusal(reply, asked, "Hangup")) {
    asked->state = REFUSED_HANG_UP;
    su_timer_set_interval(asked->list->retry, on_retry, asked->list, RETRY_MS);
  }
  return 0;
}

/* HangupAll would take an emergency call along with the ordinary one that makes way for it. */
static void hang_up(call* next) {
  next->state = HUNG_UP;
  sd_bus_call_method_async(ofono_bus(next->list->which), &next->request, OFONO, next->path,
                           OFONO_CALL, "Hangup", on_hung_up, next, "");
}

static void dial(call* next) {
  const modem* which = next->list->which;
  next->state = SETTING_UP;
  if (sd_bus_call_method_async(ofono_bus(which), &next->request, OFONO, which->path, OFONO_CALLS,
                               "Dial", on_dialled, next, "ss", next->number,
                               next->hide_caller) < 0) {
    note_end(next);
  }
}

static void on_turn(su_root_magic_t* magic UNUSED, su_timer_t* timer UNUSED, void* owner) {
  modem_calls* self = owner;
  call* each = NULL;
  FIND(each, self, each->request);
  if (each || self->listing != PART_KNOWN) return;
  FIND(each, self, each->state == UNWANTED && *each->path);
  if (each) {
    hang_up(each);
    return;
  }
  FIND(each, self, each->state == HUNG_UP);
  if (each || !self->which->device.online) return;
  FIND(each, self, each->state == QUEUED);
  if (each) dial(each);
}

static void on_grace_over(su_root_magic_t* magic UNUSED, su_timer_t* timer UNUSED, void* owner) {
  modem_calls* self = owner;
  for (call* each = NULL;; note_end(each)) {
    FIND(each, self, *each->former_path);
    if (!each) break;
  }
}

static int on_listed(sd_bus_message* reply, void* owner, sd_bus_error* error UNUSED) {
  modem_calls* self = owner;
  if (self->listing != PART_ASKED || sd_bus_message_is_method_error(reply, NULL)) return 0;
  self->listing = PART_KNOWN;
  read_objects(reply, note_call, self);
  su_timer_set_interval(self->grace, on_grace_over, self, GRACE_MS);
  take_turns(self);
  return 0;
}

void modem_calls_note_change(modem_calls* self) {
  const modem* which = self->which;
  if (which->parts[PART_CALLS] != PART_KNOWN) {
    lose_sight(self);
  } else if (self->listing == PART_ABSENT) {
    self->listing = PART_ASKED;
    sd_bus_call_method_async(ofono_bus(which), NULL, OFONO, which->path, OFONO_CALLS, "GetCalls",
                             on_listed, self, "");
  }
  take_turns(self);
}

void modem_calls_note_signal(modem_calls* self, sd_bus_message* message) {
  const char* path = sd_bus_message_get_path(message);
  call* each = NULL;
  if (sd_bus_message_is_signal(message, OFONO_CALL, "PropertyChanged") > 0) {
    shown_call shown = {0};
    FIND(each, self, strcmp(each->path, path) == 0);
    if (each && read_property(message, call_table, &shown)) note_state(each, &shown);
  } else if (strcmp(path, self->which->path) != 0) {
    return;
  } else if (sd_bus_message_is_signal(message, OFONO_CALLS, "CallAdded") > 0) {
    note_call(message, self);
  } else if (sd_bus_message_is_signal(message, OFONO_CALLS, "CallRemoved") > 0 &&
             sd_bus_message_read(message, "o", &path) > 0) {
    FIND(each, self, strcmp(each->path, path) == 0);
    if (each) note_end(each);
  }
}

void modem_calls_place(modem_calls* self, modem_order order) {
  call* placed = must(malloc(sizeof *placed));
  *placed = (call){.list = self,
                   .id = order.id,
                   .kind = order.kind,
                   .number = must(strdup(order.number)),
                   .hide_caller = order.withhold ? "enabled" : "default"};
  TAILQ_INSERT_TAIL(&self->calls, placed, link);
  take_turns(self);
}

void modem_calls_give_up(modem_calls* self, mayday_request_id id) {
  call* each = NULL;
  FIND(each, self, each->id == id && each->state <= CONNECTED);
  if (!each) return;
  if (each->state == QUEUED) {
    forget(each);
  } else {
    each->state = UNWANTED;
    take_turns(self);
  }
}

bool modem_calls_are_over(const modem_calls* self) { return TAILQ_EMPTY(&self->calls); }

bool modem_calls_have_emergency(const modem_calls* self) {
  const call* each = NULL;
  FIND(each, self, each->kind == CALL_EMERGENCY);
  return each != NULL;
}

modem_calls* modem_calls_new(agent* host, const modem* which) {
  modem_calls* self = must(malloc(sizeof *self));
  *self = (modem_calls){.host = host,
                        .which = which,
                        .turn = loop_timer(host->root),
                        .retry = loop_timer(host->root),
                        .grace = loop_timer(host->root)};
  TAILQ_INIT(&self->calls);
  return self;
}

void modem_calls_free(modem_calls* self) {
  for (call *each = TAILQ_FIRST(&self->calls), *next = NULL; each; each = next) {
    next = TAILQ_NEXT(each, link);
    forget(each);
  }
  su_timer_destroy(self->turn);
  su_timer_destroy(self->retry);
  su_timer_destroy(self->grace);
  free(self);
}
