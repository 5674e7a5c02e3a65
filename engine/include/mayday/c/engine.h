/* The engine: events and time in, actions out. Include <mayday/mayday.h>. */
#ifndef MAYDAY_C_ENGINE_H
#define MAYDAY_C_ENGINE_H

#include "mayday/c/actions.h"
#include "mayday/c/events.h"
#include "mayday/c/policy.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct mayday_engine mayday_engine;

/* Makes an engine with no SIM, no cell and no WLAN. A null policy stands for the defaults. After an
 * error `*engine` is null. */
mayday_result mayday_engine_new(const mayday_policy* policy, mayday_engine** engine);
/* The copy goes on from where the original is. */
mayday_result mayday_engine_copy(const mayday_engine* original, mayday_engine** copy);
/* Takes null too. */
void mayday_engine_free(mayday_engine* engine);

/* Takes the event, then whatever deadline `now` has reached. `*actions` becomes the first action,
 * or null. The actions and their text last until this function is next called with this engine, so
 * carry them all out before you report a result. Then read the deadline again. */
mayday_result mayday_engine_handle(mayday_engine* engine, const mayday_event* event,
                                   mayday_time now, const mayday_action** actions);

/* What was wrong with the arguments of the last mayday_engine_handle(), such as "dial.slot: 7 is
 * not one of its values", or "". It lasts as the actions do. */
const char* mayday_engine_error(const mayday_engine* engine);

#define MAYDAY_NO_DEADLINE INT64_MAX
/* When to send a tick, unless another event comes first. A null engine has no deadline. */
mayday_time mayday_engine_next_deadline(const mayday_engine* engine);

/* For logs, such as "Emergency.Wlan.Resolving"; "" for a null engine. It lasts as the actions do.
 */
const char* mayday_engine_state(const mayday_engine* engine);

/* The caller sets `size`. The pointers last as long as the program. */
typedef struct mayday_classification {
  size_t size; /* sizeof(mayday_classification) */
  bool emergency;
  mayday_source source;
  mayday_routing routing;
  mayday_categories categories; /* For CS. */
  bool extended_only;           /* Only the extended list has the number, and CS ignores it. */
  char urn[128];                /* For IMS. "" for an ordinary number. */
  const char* rule_id;
  const char* rule;
  const char* why;
} mayday_classification;

/* What dialling `number` now would be taken for. It changes nothing. */
mayday_result mayday_engine_classify(const mayday_engine* engine, const char* number,
                                     mayday_slot slot, mayday_classification* classification);

#ifdef __cplusplus
}
#endif
#endif
