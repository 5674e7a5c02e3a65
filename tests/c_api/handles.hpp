#pragma once

#include <memory>
#include <string>
#include <vector>

#include "mayday/mayday.h"
#include "support/catch.hpp"

namespace mayday::test {

using CPolicy = std::unique_ptr<mayday_policy, decltype(&mayday_policy_free)>;
using CEngine = std::unique_ptr<mayday_engine, decltype(&mayday_engine_free)>;

inline CPolicy new_policy() {
  mayday_policy* policy = nullptr;
  REQUIRE(mayday_policy_new(&policy) == MAYDAY_OK);
  return {policy, mayday_policy_free};
}

inline CEngine new_engine(const mayday_policy* policy = nullptr) {
  mayday_engine* engine = nullptr;
  REQUIRE(mayday_engine_new(policy, &engine) == MAYDAY_OK);
  return {engine, mayday_engine_free};
}

/// The actions of an event that must be accepted.
inline std::vector<mayday_action> send(const CEngine& engine, const mayday_event& event,
                                       mayday_time now = 0) {
  const mayday_action* action = nullptr;
  const mayday_result result = mayday_engine_handle(engine.get(), &event, now, &action);
  INFO(mayday_engine_error(engine.get()));
  REQUIRE(result == MAYDAY_OK);
  std::vector<mayday_action> actions;
  for (; action != nullptr; action = action->next) actions.push_back(*action);
  return actions;
}

inline mayday_classification classify(const CEngine& engine, const char* number) {
  mayday_classification found{};
  found.size = sizeof found;
  REQUIRE(mayday_engine_classify(engine.get(), number, MAYDAY_SLOT_FIRST, &found) == MAYDAY_OK);
  return found;
}

/// An event with its head set, and zero in everything else.
template <class Struct>
Struct blank(mayday_event head) {
  Struct event{};
  event.head = head;
  return event;
}

}  // namespace mayday::test
