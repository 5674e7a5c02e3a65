#pragma once

#include <optional>

#include "call/call.hpp"

/// What a second dial means for the first, and what it learns from it.
namespace mayday::detail {

/// What an unanswered call leaves for the next dial.
struct Lessons {
  History history;
  Time until;
  std::optional<Route> broken_off{};  ///< The attempt that the caller gave up on.
  Time quick_redial_until{};          ///< If that was the second attempt (TS 22.101 10.1.2).
  bool has_cost_time = false;         ///< If not, the next call may as well start afresh.
  Time no_route_due = never;          ///< If the call had nothing to try, and had not yet said so.
};

/// The attempt that was under way when the caller gave up.
struct BrokenOff {
  Plan plan;
  Time started;
  Evidence evidence;
  Approach approach;
};

Lessons lessons_of(const Call& call, const std::optional<BrokenOff>& attempt, const Policy& policy,
                   Time now);
/// Lets a call that has just been dialled go on where the last one stopped.
void learn(Call& call, const Lessons& lessons, Time now);

/// Whether `next` asks for something that the call for `current` does not give.
bool asks_for_another_call(const Intent& next, const Intent& current);
bool shows_packet_access(const Situation& facts);
/// Whether `intent` can go over the link that `plan` is getting, as well as over any other.
bool can_take_over(const Intent& intent, const Plan& plan);

/// Whether the handset knows too little to tell an emergency number from another.
bool lacks_facts_to_classify(const Situation& facts, Slot slot);
/// What facts that came after the dial add to its meaning. They never make a call an ordinary one.
std::optional<Classification> better_classification(const Intent& intent, const Situation& facts,
                                                    const Policy& policy);

}  // namespace mayday::detail
