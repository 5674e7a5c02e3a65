#include "cellular.h"

#include <stdlib.h>

#include "common.h"
#include "modem_calls.h"
#include "modem_facts.h"
#include "properties.h"
#include "radio.h"

enum { WAKE_AGAIN_MS = 250, GOODBYE_MS = 1500 };

/* Whether the number of an emergency call may still work as an ordinary number. */
typedef enum { NUMBER_UNTRIED, NUMBER_SPENT } number_prospect;

typedef struct slot_state {
  const modem* which;
  modem told; /* As the engine last heard of it. */
  modem_calls* calls;
  sd_bus_slot* waking;
} slot_state;

struct cellular {
  agent* host;
  ofono* service;
  slot_state slots[MODEM_COUNT];
  bool radio_on;                   /* As the engine last heard. */
  mayday_request_id radio_request; /* 0 if none is open. */
  number_prospect prospect;
  su_timer_t* wake_again;
};

static void wake_modems(cellular* self);

static void on_wake_again(su_root_magic_t* magic UNUSED, su_timer_t* timer UNUSED, void* owner) {
  wake_modems(owner);
}

/* An emergency call needs its modem online too: the other modem may be the one that is on, and an
 * oFono that has restarted starts with the modems off. */
static void wake_modems(cellular* self) {
  for (slot_state* slot = self->slots; slot < self->slots + MODEM_COUNT; ++slot) {
    const bool is_needed = self->radio_request || modem_calls_have_emergency(slot->calls);
    if (!is_needed || slot->which->device.online) continue;
    radio_wake(slot->which, &slot->waking);
    su_timer_set_interval(self->wake_again, on_wake_again, self, WAKE_AGAIN_MS);
  }
}

static void report_radio(cellular* self, bool on) {
  const mayday_request_id request = on ? self->radio_request : 0;
  if (on) self->radio_request = 0;
  self->radio_on = on;
  tell("radio %s", on ? "on" : "off");
  const mayday_event_radio radio = {MAYDAY_HEAD_RADIO, .on = on};
  agent_report(self->host, &radio.head);
  agent_answer(self->host, request, DONE);
}

static void on_change(void* owner, modem* which) {
  cellular* self = owner;
  slot_state* slot = &self->slots[which->slot];
  modem_calls_note_change(slot->calls);
  const bool on = self->slots[0].which->device.online || self->slots[1].which->device.online;
  if (on != self->radio_on) report_radio(self, on);
  report_changes(self->host, which, &slot->told);
  wake_modems(self);
}

static void on_signal(void* owner, sd_bus_message* message) {
  cellular* self = owner;
  for (size_t i = 0; i < MODEM_COUNT; ++i) modem_calls_note_signal(self->slots[i].calls, message);
}

cellular* cellular_start(agent* host) {
  static const ofono_listener on_ofono = {on_change, on_signal};
  if (!host->given.ofono_bus) return NULL;
  cellular* self = must(calloc(1, sizeof *self));
  self->host = host;
  self->wake_again = loop_timer(host->root);
  self->service = ofono_open(host->root, host->given.ofono_bus, &on_ofono, self);
  for (mayday_slot slot = 0; slot < MODEM_COUNT; ++slot) {
    self->slots[slot].which = ofono_modem(self->service, slot);
    self->slots[slot].calls = modem_calls_new(host, self->slots[slot].which);
  }
  report_cell(host, self->slots[0].which);
  report_radio(self, false);
  return self;
}

void cellular_stop(cellular* self) {
  if (!self) return;
  const su_time_t start = su_now();
  while (
      !(modem_calls_are_over(self->slots[0].calls) && modem_calls_are_over(self->slots[1].calls)) &&
      su_duration(su_now(), start) < GOODBYE_MS) {
    loop_step(self->host->root);
  }
  for (size_t i = 0; i < MODEM_COUNT; ++i) {
    modem_calls_free(self->slots[i].calls);
    sd_bus_slot_unref(self->slots[i].waking);
  }
  ofono_close(self->service);
  su_timer_destroy(self->wake_again);
  self->host->modems = NULL;
  free(self);
}

/* Null unless oFono shows a modem for this slot now. */
static const modem* modem_in(const cellular* self, mayday_slot slot) {
  const modem* which = self ? self->slots[slot].which : NULL;
  return which && which->parts[PART_DEVICE] == PART_KNOWN ? which : NULL;
}

bool cellular_has_service(const cellular* self, mayday_slot slot) {
  const modem* which = modem_in(self, slot);
  return which && service_of(which) == MAYDAY_SERVICE_NORMAL;
}

outcome cellular_radio_on(cellular* self, mayday_request_id id) {
  if (!modem_in(self, MAYDAY_SLOT_FIRST) && !modem_in(self, MAYDAY_SLOT_SECOND)) return FAILED;
  self->radio_request = id;
  wake_modems(self);
  return STARTED;
}

/* A modem without a cell is searching already. What it finds is reported as a fact, which ends the
 * scan, so this request is never answered. */
outcome cellular_scan(const cellular* self, mayday_slot slot) {
  const modem* which = modem_in(self, slot);
  return which && which->device.online && service_of(which) == MAYDAY_SERVICE_NONE ? STARTED
                                                                                   : FAILED;
}

static outcome place(cellular* self, mayday_slot slot, modem_order order) {
  if (order.kind == CALL_EMERGENCY) self->prospect = NUMBER_SPENT;
  modem_calls_place(self->slots[slot].calls, order);
  wake_modems(self);
  return STARTED;
}

/* A network that had to say that the number is for emergencies will not connect it as dialled. */
void cellular_note_status(cellular* self, const mayday_action_status* status) {
  if (!self || status->state != MAYDAY_CALL_RECOGNISED) return;
  self->prospect = status->source == MAYDAY_SOURCE_NETWORK ? NUMBER_SPENT : NUMBER_UNTRIED;
}

/* Dial has no emergency flag and no category: the modem goes by the number. One that oFono does not
 * list may leave as an ordinary call. It gets one try, since it names the service. After that comes
 * 112, for which every modem makes an emergency call (TS 22.101 10.1.1). */
outcome cellular_cs_call(cellular* self, const mayday_action* action) {
  const modem* which = modem_in(self, action->slot);
  if (!which) return FAILED;
  const mayday_action_cs_call* what = &action->as.cs_call;
  const bool is_worth_a_try = self->prospect == NUMBER_UNTRIED && is_digits(what->number) &&
                              service_of(which) == MAYDAY_SERVICE_NORMAL;
  const bool keeps_number =
      !what->emergency || is_worth_a_try || has_word(which->emergency_numbers, what->number);
  return place(self, action->slot,
               (modem_order){action->id, keeps_number ? what->number : "112", CALL_EMERGENCY,
                             what->withhold});
}

outcome cellular_normal_call(cellular* self, const mayday_action* action) {
  const modem* which = modem_in(self, action->slot);
  if (!which || !which->device.online) return FAILED;
  const mayday_action_normal_call* what = &action->as.normal_call;
  const call_kind kind = what->emergency_number ? CALL_EMERGENCY : CALL_ORDINARY;
  return place(self, action->slot, (modem_order){action->id, what->number, kind, what->withhold});
}

void cellular_give_up(cellular* self, mayday_request_id id) {
  if (!self) return;
  if (self->radio_request == id) self->radio_request = 0;
  for (size_t i = 0; i < MODEM_COUNT; ++i) modem_calls_give_up(self->slots[i].calls, id);
}
