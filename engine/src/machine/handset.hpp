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
inline bool is_in_a_call(const Step& step) { return step.progress.ordinary.has_value(); }

inline void resume_interrupted_attempt(Step& step) {
  const auto interrupted = std::exchange(step.progress.interrupted, std::nullopt);
  if (!interrupted || step.now >= interrupted->remembered_until) return;
  step.call().first_domain = interrupted->domain;
  // A cell that the handset was attached to is known from the facts, if it still is.
  const auto& found = interrupted->found;
  if (found && found->cell.service == Service::limited) step.call().found = found;
}

inline void begin_call(Step& step) {
  step.cancel(step.progress.wait, Rule::emergency_first);
  step.progress.call.emplace(*step.wanted, step.facts, step.policy, step.now);
  resume_interrupted_attempt(step);
  emergency::report_recognised(step, step.wanted->target.rule);
}

inline void cancel_call(Step& step) {
  Progress& progress = step.progress;
  if (progress.attempt && is_second_domain(step.attempt().plan.route, step.call().history)) {
    progress.interrupted = Interrupted{*domain_of(step.attempt().plan.route.kind),
                                       step.call().found, step.now + step.policy.quick_redial};
  }
  step.cancel(progress.wait, emergency::rule_for_hang_up(step));
  step.report(emergency::rule_for_hang_up(step), {CallState::cancelled, {}, {}, {}, step.ending});
  progress.call.reset();
}

inline void forget_call(Step& step) { step.progress.call.reset(); }
inline void hold(Step& step) { step.wait_until(*step.progress.held_until); }

inline void hold_longer(Step& step) {
  const Duration more = hold_time(step.attempt().plan.route, step.policy);
  step.progress.held_until = step.now + std::max(more, step.policy.release_timeout);
  hold(step);
}

inline void release_link(Step& step) {
  step.progress.wait.reset();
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
  Row<Emergency,  on::start,         otherwise,        renew_call,         Stay>,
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
