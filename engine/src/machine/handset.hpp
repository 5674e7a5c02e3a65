#pragma once

#include "machine/emergency.hpp"
#include "machine/restoring.hpp"

/// The top machine: from idle through an emergency call, and back to normal service.
namespace mayday::detail::handset {

struct Idle : State {};
using Emergency = Machine<emergency::Emergency>;
struct Concluding : Choice {};
struct Holding : State {};
using Restoring = Machine<restoring::Restoring>;

inline bool keeps_link(const Step& step) {
  return step.progress.held_until && step.now < *step.progress.held_until;
}
/// It may be the PSAP's call-back, on the link that is held.
inline bool is_in_a_call(const Step& step) { return is_in_ordinary_call(step.progress); }

inline void cancel_call(Step& step) {
  Progress& progress = step.progress;
  keep_lessons(step);
  step.cancel(progress.wait, rule_for_hang_up(step));
  step.cancel_errands(Yield::refresh, rule_for_hang_up(step));
  step.report(rule_for_hang_up(step), {CallState::cancelled, {}, {}, {}, step.ending()});
  progress.call.reset();
}

inline void forget_call(Step& step) { step.progress.call.reset(); }
inline void hold(Step& step) { step.wait_until(*step.progress.held_until); }

inline void hold_longer(Step& step) {
  const Duration more = hold_time(step.attempt().carrier(), step.policy());
  step.progress.held_until = step.now + std::max(more, step.policy().release_timeout);
  hold(step);
}

inline void release_link(Step& step) {
  step.progress.wait.reset();
  if (step.progress.held_until && forgoes_hold(step)) step.reason = Rule::anonymous_link_released;
  end_attempt(step);
}

inline bool other_slot_waits(const Step& step) { return step.progress.disturbances.size() > 1; }

inline void forget_disturbance(Step& step) {
  auto& disturbances = step.progress.disturbances;
  if (!disturbances.empty()) disturbances.erase(disturbances.begin());
}

inline void shut_down(Step& step) {
  step.cancel(step.progress.wait, Rule::switched_off);
  end_attempt(step);
}

// clang-format off
struct Handset : Table<Handset,
  Row<Idle,       on::start,         otherwise,        begin_call,         Emergency>,
  Row<Emergency,  on::start,         may_have_ended,   call_anew,          Emergency>,
  Row<Emergency,  on::start,         changes_route,    restart_call,       Emergency>,
  Row<Emergency,  on::start,         changes_call,     change_call,        Stay>,
  Row<Emergency,  on::start,         otherwise,        renew_call,         Stay>,
  Row<Emergency,  on::reclassified,  is_not_ringing,   refine_call,        Stay>,
  Row<Emergency,  on::hang_up,       otherwise,        cancel_call,        Concluding>,
  Row<Emergency,  on::finished,      otherwise,        forget_call,        Concluding>,
  Row<Concluding, on::decide,        keeps_link,       hold,               Holding>,
  Row<Concluding, on::decide,        otherwise,        release_link,       Restoring>,
  Row<Holding,    on::start,         otherwise,        begin_call,         Emergency>,
  Row<Holding,    on::elapsed,       is_in_a_call,     hold_longer,        Stay>,
  Row<Holding,    on::elapsed,       otherwise,        release_link,       Restoring>,
  Row<Holding,    on::ordinary_dial, otherwise,        release_link,       Restoring>,
  Row<Holding,    on::route_failed,  otherwise,        release_link,       Restoring>,
  Row<Holding,    on::power_off,     otherwise,        shut_down,          Idle>,
  Row<Restoring,  on::start,         otherwise,        begin_call,         Emergency>,
  Row<Restoring,  on::finished,      other_slot_waits, forget_disturbance, Restoring>,
  Row<Restoring,  on::finished,      otherwise,        forget_disturbance, Idle>,
  Row<Restoring,  on::power_off,     otherwise,        shut_down,          Idle>> {};
// clang-format on

}  // namespace mayday::detail::handset
