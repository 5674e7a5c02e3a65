/* The C API of Mayday (C99). docs/embedding.md is its manual.
 *
 *   mayday_event_dial dial = {.head = MAYDAY_HEAD_DIAL, .number = "112"};
 *   const mayday_action* action;
 *   mayday_engine_handle(engine, &dial.head, now_ms, &action);
 *   for (; action != NULL; action = action->next) carry_out(action);
 *
 * Ownership. Input is only borrowed until the call returns. Output belongs to the handle that gave
 * it, and each function says how long it lasts. A handle is for one thread at a time.
 *
 * Growth. A struct that the program fills carries its size, and zero is every member's default.
 * Members beyond that size take their default, and members that the library does not know are
 * ignored. Later releases add members only beyond a struct's present sizeof, and enumerators only
 * after the present ones. */
#ifndef MAYDAY_MAYDAY_H
#define MAYDAY_MAYDAY_H

#include "mayday/c/actions.h"
#include "mayday/c/causes.h"
#include "mayday/c/classification.h"
#include "mayday/c/engine.h"
#include "mayday/c/events.h"
#include "mayday/c/policy.h"
#include "mayday/c/types.h"
#include "mayday/c/values.h"
#include "mayday/version.h"

#endif
