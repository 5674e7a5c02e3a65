#pragma once

#include "call/after_call.hpp"
#include "machine/redial.hpp"

/// The guards and effects with which a connected call ends.
namespace mayday::detail {

inline bool redials(const Step& step) {
  return redials_when_dropped(step.call().intent, step.policy());
}

inline bool forgoes_hold(const Step& step) {
  return step.attempt().sip.invite_is_anonymous && !step.policy().hold_after_anonymous_call &&
         hold_time(step.attempt().carrier(), step.policy()) != Duration::zero();
}

inline void close_call(Step& step, Rule rule, Ending ending) {
  Progress& progress = step.progress;
  step.cancel(progress.wait, rule);
  step.cancel_errands(Yield::refresh, rule);
  const bool may_have_moved = progress.handover() != nullptr;
  progress.sideline.end<Attempt>();
  const Attempt& attempt = step.attempt();
  if (ending != Ending::far_end) step.notify(rule, action::EndCall{attempt.call});
  step.report(rule, {CallState::ended, {}, {}, {}, ending});
  const bool is_worth_holding =
      attempt.whereabouts.link == LinkState::in_use && !may_have_moved && !forgoes_hold(step);
  progress.held_until =
      step.now + (is_worth_holding ? hold_time(attempt.carrier(), step.policy()) : Duration());
}

inline Rule rule_for_hang_up(const Step& step) {
  return step.ending() == Ending::power_off ? Rule::switched_off : Rule::hung_up;
}
inline void end_call(Step& step) { close_call(step, rule_for_hang_up(step), step.ending()); }
inline void report_ended(Step& step) { close_call(step, Rule::far_end_ended, Ending::far_end); }

inline void report_dropped(Step& step) {
  close_call(step, Rule::access_lost, Ending::dropped);
  end_attempt(step);
}

inline void redial(Step& step) {
  report_dropped(step);
  Intent intent = step.call().intent;
  if (intent.origin == Origin::revealed) intent.origin = Origin::dialled;
  const Lessons lessons = lessons_of(step.call(), std::nullopt, step.policy(), step.now);
  step.progress.call.emplace(intent, step.facts, step.policies, step.now);
  learn(step.call(), lessons, step.now);
  report_recognised(step, Rule::redial_after_drop);
  ask_for_position(step);  // The caller may have moved. As on any retry, nothing waits for it.
}

inline bool may_have_ended(const Step& step) {
  return step.progress.is_connected() && step.progress.attempt->whereabouts.may_have_ended;
}

/// The caller's dial settles the doubt. The last call is left to the host, in case it lives.
inline void call_anew(Step& step) {
  close_call(step, Rule::call_presumed_ended, Ending::far_end);
  const Attempt& attempt = step.attempt();
  note_other_call({attempt.call, step.slot(), OtherCall::Standing::kept}, step);
  step.progress.held_until = step.now;
  if (attempt.link() == RequestId::none || attempt.carrier().kind != attempt.plan.route.kind ||
      attempt.whereabouts.link == LinkState::lost) {
    end_attempt(step);
  }
  step.progress.call.reset();
  begin_call(step);
}

inline bool wants_second_call(const Step& step) {
  return !may_have_ended(step) && asks_for_another_call(step.wanted(), step.call().intent);
}

/// A handset has one emergency connection, and the PSAP that has answered can pass the caller on.
inline void refuse_second_call(Step& step) {
  step.warn(Problem::of("an emergency call is connected, so a second one has not been placed"),
            Rule::second_call_refused);
}

}  // namespace mayday::detail
