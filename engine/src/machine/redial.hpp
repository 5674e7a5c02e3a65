#pragma once

#include "call/redial.hpp"
#include "lookout.hpp"
#include "machine/common.hpp"
#include "no_route.hpp"
#include "other_calls.hpp"
#include "positioning.hpp"

/// The guards and effects with which a call begins, is given up, and is dialled again.
namespace mayday::detail {

inline void report_recognised(Step& step, Rule rule) {
  const Classification& target = step.call().intent.target;
  step.report(rule, {CallState::recognised, target.source, target.urn});
}

/// The latest dial counts: a caller who has dialled again without the prefix wants to be found.
inline void follow_withholding(bool withhold, Step& step) {
  if (!std::exchange(step.call().intent.withhold, withhold) || withhold) return;
  begin_positioning(step);
  note_psap_is_behind(step);
}

/// The caller still wants help, and is told how the call stands.
inline void renew_call(Step& step) {
  step.call().give_up_at = step.now + step.policy().keep_trying;
  step.report(Rule::repeated_dial, {step.progress.reported});
  follow_withholding(step.wanted().withhold, step);
}

/// A call with real-time text has voice too. Only while its text may be what holds it up does a
/// dial without text ask for another.
inline Intent call_as_it_stands(const Step& step) {
  Intent intent = step.call().intent;
  const bool serves_as_voice =
      step.call().text_is_lost || step.progress.reported == CallState::ringing;
  if (intent.media == Media::rtt && step.wanted().media == Media::voice && serves_as_voice) {
    intent.media = Media::voice;
  }
  return intent;
}

/// A voice call is not given up for text that has nothing to travel on.
inline bool changes_call(const Step& step) {
  const auto& attempt = step.progress.attempt;
  if (step.wanted().media != Media::voice && attempt &&
      attempt->carrier().kind == RouteKind::circuit && !shows_packet_access(step.facts)) {
    return false;
  }
  return step.progress.reported != CallState::connected &&
         asks_for_another_call(step.wanted(), call_as_it_stands(step));
}
inline bool repeats_call(const Step& step) { return !changes_call(step); }
inline bool changes_route(const Step& step) {
  const auto& attempt = step.progress.attempt;
  return changes_call(step) &&
         !(attempt && !attempt->has_moved_to_cs() && can_take_over(step.wanted(), attempt->plan));
}

inline void begin_call(Step& step) {
  Progress& progress = step.progress;
  stop_looking_ahead(step);
  const bool is_first_dial = !progress.call;
  const bool lacks_position = is_first_dial || progress.call->intent.withhold;
  if (is_first_dial) {
    const RequestId ordinary_call = step.answer().request.id;  // If an answer to one starts this.
    progress.first_id_of_call = ordinary_call != RequestId::none
                                    ? ordinary_call
                                    : static_cast<RequestId>(progress.last_id + 1);
    make_room_for_emergency(step);
    step.cancel_errands(Yield::reachability, Rule::emergency_first);
  }
  step.cancel(progress.wait, Rule::emergency_first);
  if (progress.attempt && progress.attempt->coverage.away_since()) {
    step.reason = Rule::access_lost;
    end_attempt(step);
  } else if (step.wanted().origin == Origin::revealed) {
    end_attempt(step);  // The call is placed already, and has no use for the link of an SMS.
  }
  progress.call.emplace(step.wanted(), step.facts, step.policies, step.now);
  if (progress.lessons) learn(step.call(), *progress.lessons, step.now);
  progress.lessons.reset();
  report_recognised(step, step.wanted().target.rule);
  if (lacks_position) begin_positioning(step);
}

/// The server that the caller has waited for in vain is not the first to be asked again.
inline void pass_over_silent_server(Step& step) {
  Attempt& attempt = step.attempt();
  if (!attempt.sip.pcscfs.empty()) {
    prepare_next_turn(attempt.sip, {Remedy::next_pcscf, Recovery::When::next_turn},
                      attempt.plan.turn);
  } else if (const GatewaySearch& gateways = attempt.gateways; !gateways.addresses.empty()) {
    History& history = step.call().history;
    for (const std::uint32_t mark : gateways.failed) history.pass_over(step.slot(), mark);
    history.pass_over(step.slot(), mark_of(gateways.addresses.front()));
  } else if (gateways.current && gateways.current->is_n3iwf_in_use()) {
    step.call().history.pass_over(step.slot(), mark_of_n3iwf_in_use);
  }
}

/// An attempt that rings has done nothing wrong.
inline void keep_lessons(Step& step) {
  Progress& progress = step.progress;
  std::optional<BrokenOff> broken_off;
  const auto& attempt = progress.attempt;
  const bool rings = progress.wait && progress.wait->is_ringing();
  if (attempt && attempt->plan.rule == Rule::link_reused) {  // It says nothing of a fresh link.
    if (!rings && attempt->is_silent(step.now)) progress.held_until.reset();
  } else if (attempt) {
    if (!rings && attempt->is_silent(step.now)) pass_over_silent_server(step);
    broken_off = {attempt->plan, attempt->started,
                  rings ? Evidence::interrupted : attempt->evidence(step.facts, step.now),
                  attempt->sip.next_turn};
  }
  progress.lessons = lessons_of(step.call(), broken_off, step.policy(), step.now);
  progress.lessons->no_route_due = no_route_due(progress);
}

inline void restart_call(Step& step) {
  step.progress.lessons = lessons_of(step.call(), std::nullopt, step.policy(), step.now);
  step.progress.lessons->no_route_due = no_route_due(step.progress);
  step.cancel(step.progress.wait, Rule::call_changed);
  step.reason = Rule::call_changed;
  end_attempt(step);
  step.reason.reset();
  begin_call(step);
}

/// The attempt goes on, and its next request carries the new call.
inline void adopt_intent(Step& step, const Intent& intent) {
  follow_withholding(intent.withhold, step);
  step.call().intent = intent;
  if (step.progress.attempt) {
    SipSession& session = step.attempt().sip;
    session.urn = session.next_turn.urn = Approach::Urn::as_dialled;
    if (session.text == TextOffer::made && intent.media != Media::rtt)
      session.text = TextOffer::none;
  }
  report_recognised(step, intent.target.rule);
  step.report(Rule::call_changed, {CallState::trying});
}

inline void change_call(Step& step) {
  step.call().give_up_at = step.now + step.policy().keep_trying;
  adopt_intent(step, step.wanted());
  step.raise(on::call_changed);
}

/// A call that rings has reached someone, and is left as it is.
inline bool is_not_ringing(const Step& step) { return step.progress.reported < CallState::ringing; }
inline void refine_call(Step& step) { adopt_intent(step, step.wanted()); }

}  // namespace mayday::detail
