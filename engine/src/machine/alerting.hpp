#pragma once

#include <algorithm>

#include "step.hpp"

/// How long a call is left once the network has said more than "trying", in any domain.
namespace mayday::detail {

inline bool is_unaccepted(const Step& step) {
  return step.progress.wait->on_expiry != Rule::accepted_setup_expired;
}

/// TS 24.008 5.2.1.3: the network has the call, so it gets the time that the network itself allows.
inline void await_alerting(Step& step) {
  Wait& wait = *step.progress.wait;
  wait.deadline = wait.yields_at = std::max(wait.deadline, step.now + accepted_setup_time);
  wait.on_expiry = Rule::accepted_setup_expired;
}

/// RFC 3261 21.1. The host's own `ringing` counts as a 180.
inline unsigned alerting_status(const Step& step) {
  return step.answer().response != nullptr ? step.answer().response->status : 180;
}

/// Each 180 or 182 shows that the call lives. A caller who is queued keeps the place, since any
/// other route leads to the back of the same queue.
inline void keep_ringing(Step& step) {
  const unsigned status = alerting_status(step);
  if (status != 180 && status != 182) return;
  Wait& wait = *step.progress.wait;
  const Duration timer = step.policy().ringing_timeout;
  const bool is_queued = status == 182;
  if (!wait.is_ringing()) wait.deadline = step.now;
  if (!wait.is_ringing() || is_queued) wait.yields_at = step.now + timer;
  wait.deadline = std::max(wait.deadline, step.now + (is_queued ? 2 * timer : timer));
  wait.on_expiry = Rule::ringing_expired;
}

/// A 183 shows only that some proxy or gateway has the call. It may carry a ringing tone that the
/// engine cannot hear, so with no other route at hand it is given long, and in the last round all.
inline void report_ringing(Step& step) {
  Wait& wait = *step.progress.wait;
  const Plan& plan = step.attempt().plan;
  const Time ends = step.now + std::max(plan.turn.is_first() ? progress_time : longest_wait,
                                        telling_silence + allowance_for(plan.route.orbit));
  const Time latest = step.now + step.policy().ringing_timeout;
  const bool is_last_chance = !plan.turn.is_first() && ends >= step.call().give_up_at &&
                              !step.planner().owes_another_route_a_turn(plan);
  wait.yields_at = step.now + emerg_request_timer.patient(step.policy());
  wait.deadline = is_last_chance ? latest : std::min(ends, latest);
  wait.on_expiry = Rule::progress_expired;
  keep_ringing(step);
  step.report(Rule::far_end_ringing, {CallState::ringing});
}

}  // namespace mayday::detail
