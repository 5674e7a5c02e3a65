/* The engine: events and time in, actions out. Include <mayday/mayday.h>. */
#ifndef MAYDAY_C_ENGINE_H
#define MAYDAY_C_ENGINE_H

#include "mayday/c/actions.h"
#include "mayday/c/classification.h"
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

/* Copies one action of the last mayday_engine_handle(), with all that it points to, onto the heap.
 * The copy outlives the engine, and its `next` is null. `action` is the pointer that the engine
 * gave: any other is MAYDAY_ERROR_VALUE. After an error `*copy` is null. */
mayday_result mayday_action_copy(const mayday_engine* engine, const mayday_action* action,
                                 mayday_action** copy);
/* Only for what mayday_action_copy() has made. Takes null too. */
void mayday_action_free(mayday_action* copy);

/* Every PIDF-LO fits a buffer of this size. */
#define MAYDAY_PIDF_LO_SIZE 4096
/* Writes the document and a NUL, and returns the length without the NUL. If that is not less than
 * `size`, the buffer is left empty. A null `object` gives an empty text. */
size_t mayday_write_pidf_lo(const mayday_location_object* object, char* buffer, size_t size);

/* What was wrong with the arguments of the last mayday_engine_handle(), such as "dial.slot: 7 is
 * not one of its values", or "". It lasts as the actions do. */
const char* mayday_engine_error(const mayday_engine* engine);

#define MAYDAY_NO_DEADLINE INT64_MAX
/* When to send a tick, unless another event comes first. A null engine has no deadline. */
mayday_time mayday_engine_next_deadline(const mayday_engine* engine);

/* For logs, such as "Emergency.Wlan.Resolving"; "" for a null engine. It lasts as the actions do.
 */
const char* mayday_engine_state(const mayday_engine* engine);

/* What dialling `number` now would be taken for. It changes nothing. */
mayday_result mayday_engine_classify(const mayday_engine* engine, const char* number,
                                     mayday_slot slot, mayday_classification* classification);

/* The numbers that are emergency numbers now, shortest first. `*count` becomes how many there are,
 * and the first `capacity` of them are written. `numbers` may be null if `capacity` is 0. */
mayday_result mayday_engine_emergency_numbers(const mayday_engine* engine, mayday_slot slot,
                                              mayday_emergency_number* numbers, size_t capacity,
                                              size_t* count);

#ifdef __cplusplus
}
#endif
#endif
