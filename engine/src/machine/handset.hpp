#pragma once

#include "machine/emergency.hpp"
#include "machine/messaging.hpp"
#include "machine/restoring.hpp"
#include "messages.hpp"

/// The top machine: from idle through an emergency call, or the link for an SMS, and back to normal
/// service.
namespace mayday::detail::handset {

struct Idle : State {};
using Emergency = Machine<emergency::Emergency>;
struct Concluding : Choice {};
struct Holding : State {};
using Restoring = Machine<restoring::Restoring>;
using Messaging = Machine<messaging::Messaging>;

inline bool carries_message(const Step& step) { return link_carries_message(step.progress); }
inline bool keeps_link(const Step& step) {
  const auto& held_until = step.progress.held_until;
  return held_until && (step.now < *held_until || carries_message(step));
}
/// It may be the PSAP's call-back, on the link that is held.
inline bool is_in_a_call(const Step& step) { return is_in_ordinary_call(step.progress); }

inline void forget_call(Step& step) {
  step.cancel_errands(Yield::position, Rule::position_wanted);
  step.progress.call.reset();
}

inline void cancel_call(Step& step) {
  Progress& progress = step.progress;
  keep_lessons(step);
  step.cancel(progress.wait, rule_for_hang_up(step));
  step.cancel_errands(Yield::refresh, rule_for_hang_up(step));
  step.report(rule_for_hang_up(step), {CallState::cancelled, {}, {}, {}, step.ending()});
  forget_call(step);
}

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

inline void begin_messaging(Step& step) {
  Progress& progress = step.progress;
  const Way& way = progress.outbox.way;
  step.cancel(progress.wait, Rule::emergency_first);
  Intent intent{{}, {}, Media::non_voice, way.slot};
  intent.registration_demanded = true;
  progress.sideline.begin<Call>(intent, step.facts, step.policies, step.now);
  progress.attempt.emplace(plan_for(way, progress.outbox.turn(), step.facts), step.facts, step.now);
  messaging::take_up_last_link(step);
}

inline void end_messaging(Step& step) { step.progress.sideline.end<Call>(); }

/// The outbox finds the link as it would find one that a call has left.
inline void hold_for_message(Step& step) {
  end_messaging(step);
  step.progress.held_until = step.now;
  hold(step);
}

/// A link that is up serves the call, unless its P-CSCFs have begun to fail.
inline void yield_to_call(Step& step) {
  step.cancel(step.progress.wait, Rule::emergency_first);
  end_messaging(step);
  const Attempt& attempt = step.attempt();
  if (attempt.sip.pcscfs.empty() || attempt.met_silence || attempt.is_silent(step.now)) {
    end_attempt(step);
  } else {
    step.progress.held_until = step.now;
  }
  begin_call(step);
}

inline void drop_link(Step& step) {
  messaging::remember_failed_link(step);
  end_messaging(step);
  release_link(step);
}

inline void shut_down(Step& step) {
  end_messaging(step);
  step.cancel(step.progress.wait, Rule::switched_off);
  end_attempt(step);
}

// clang-format off
struct Handset : Table<Handset,
  Row<Idle,       on::start,         otherwise,        begin_call,         Emergency>,
  Row<Idle,       on::link_wanted,   otherwise,        begin_messaging,    Messaging>,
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
  Row<Holding,    on::ordinary_dial, carries_message,  nothing,            Stay>,
  Row<Holding,    on::ordinary_dial, otherwise,        release_link,       Restoring>,
  Row<Holding,    on::route_failed,  otherwise,        release_link,       Restoring>,
  Row<Holding,    on::power_off,     otherwise,        shut_down,          Idle>,
  Row<Restoring,  on::start,         otherwise,        begin_call,         Emergency>,
  Row<Restoring,  on::link_wanted,   otherwise,        begin_messaging,    Messaging>,
  Row<Restoring,  on::finished,      other_slot_waits, forget_disturbance, Restoring>,
  Row<Restoring,  on::finished,      otherwise,        forget_disturbance, Idle>,
  Row<Restoring,  on::power_off,     otherwise,        shut_down,          Idle>,
  Row<Messaging,  on::start,         otherwise,        yield_to_call,      Emergency>,
  Row<Messaging,  on::registered,    otherwise,        hold_for_message,   Holding>,
  Row<Messaging,  on::route_failed,  otherwise,        drop_link,          Restoring>,
  Row<Messaging,  on::power_off,     otherwise,        shut_down,          Idle>> {};
// clang-format on

}  // namespace mayday::detail::handset
