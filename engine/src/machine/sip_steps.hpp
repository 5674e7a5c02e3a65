#pragma once

#include <algorithm>

#include "machine/alerting.hpp"
#include "machine/common.hpp"
#include "positioning.hpp"
#include "sip_requests.hpp"

/// The guards and effects of the Session machine.
namespace mayday::detail::session {

inline SipSession& sip(const Step& step) { return step.attempt().sip; }
inline SipProcedure procedure(const Step& step) {
  return {sip(step),
          step.call(),
          step.subscription().card,
          step.facts[other(step.slot())].card,
          step.policy(),
          step.attempt().plan.turn,
          step.now};
}
inline Urgency urgency(const Step& step) {
  return must_make_way(step) ? Urgency::must_make_way : Urgency::may_go_on;
}

inline bool has_no_pcscf(const Step& step) { return sip(step).pcscfs.empty(); }
inline bool is_registered(const Step& step) { return procedure(step).is_registered(); }
inline bool should_register(const Step& step) { return procedure(step).should_register(); }
inline bool may_be_anonymous(const Step& step) {
  return step.progress.call && procedure(step).reason_for_anonymous_call();
}
inline bool is_ready_for_sms(const Step& step) {
  return !step.progress.call && is_registered(step);
}
inline bool should_await_position(const Step& step) {
  return awaits_position(step) && (is_registered(step) || may_be_anonymous(step));
}
inline bool has_waited_enough(const Step& step) { return !awaits_position(step); }
inline bool names_a_pcscf(const Step& step) {
  const auto& names = step.answer().done->pcscf;
  return std::any_of(names.begin(), names.end(),
                     [](std::string_view name) { return static_cast<bool>(pcscf_address(name)); });
}

inline bool is_final(const Step& step) {
  return step.progress.call && step.recovery().is(Remedy::end_call);
}
inline bool must_wait(const Step& step) { return step.recovery().is(Remedy::retry_after); }
inline bool leaves_route(const Step& step) {
  const Cutoff cutoff = step.planner().cutoff(step.attempt().plan, step.attempt().started);
  return step.recovery().ends_turn() || cutoff.at <= step.now;
}

inline void keep_pcscfs(Step& step) {
  for (const std::string_view name : step.answer().done->pcscf) {
    const auto pcscf = pcscf_address(name);
    if (!pcscf) {
      step.warn(Problem::of("pcscf: ", pcscf.error()));
    } else if (!sip(step).pcscfs.contains(*pcscf)) {
      sip(step).pcscfs.push_back(*pcscf);
    }
  }
}

inline void discover(Step& step) {
  step.ask(Rule::pcscf_discovery, action::DiscoverPcscf{sip(step).access, step.attempt().link()},
           {Yield::nothing, step.policy().discovery_timeout, Rule::discovery_expired});
}

inline void send_register(Step& step) {
  step.cancel_errands(Yield::refresh, Rule::emergency_register);
  const Time deadline = procedure(step).register_deadline();
  const bool is_retry = procedure(step).uses_retry_timer() && deadline < sip(step).emerg_reg_ends;
  step.ask_until(deadline, take_reason(step, Rule::emergency_register), register_request(step),
                 {Yield::registration, step.timer(emerg_reg_timer),
                  is_retry ? Rule::emerg_reg_retry_expired : Rule::emerg_reg_expired});
}

/// This P-CSCF is alive, so it need not share emerg-reg with the others.
inline void stay_with_pcscf(Step& step) {
  step.progress.wait->deadline = sip(step).emerg_reg_ends;
  step.progress.wait->on_expiry = Rule::emerg_reg_expired;
}

inline bool has_short_timer(const Step& step) {
  return emerg_request_timer.is_too_short(step.policy());
}

/// Operators mean so short a timer for a P-CSCF that says nothing, not even 100 Trying.
inline void wait_for_ringing(Step& step) {
  Wait& wait = *step.progress.wait;
  wait.yields_at = std::max(wait.yields_at, step.attempt().asked_at + emerg_request_timer.usual);
  wait.deadline = std::max(wait.deadline, wait.yields_at);
}

inline void keep_registration(Step& step) {
  SipSession& session = sip(step);
  if (session.caller != Caller::unauthenticated) session.caller = Caller::registered;
  session.responsive = session.current;
  note_registration(session, step.answer().response, step.now);
}

inline void await_position(Step& step) { step.wait_until(position_due(step)); }

/// The wait was no silence of the network.
inline void stop_awaiting(Step& step) {
  step.progress.wait.reset();
  step.attempt().heard_at = step.now;
}

inline void note_body(const action::Invite& invite, Step& step) {
  note_location_in(invite, step);
  if (invite.media != Media::rtt) return step.lose_text();
  sip(step).text = TextOffer::made;
  step.call().text_is_lost = false;
}

inline void send_invite(Step& step, const action::Invite& invite, Rule usual) {
  sip(step).invite_is_anonymous = invite.anonymous;
  sip(step).msd = invite.msd;
  note_body(invite, step);
  const bool prefers_plain = prefers_plain_sos(step.call().intent, step.policy());
  if (prefers_plain) usual = Rule::plain_sos_preferred;
  if (invite.withhold) usual = Rule::caller_withheld;
  if (!prefers_plain && names_plain_sos(sip(step), step.call().intent)) {
    usual = doubts_national_service(step.call()) ? Rule::plain_sos_after_ordinary_call
                                                 : Rule::plain_sos;
  }
  step.attempt().call =
      step.ask(take_reason(step, usual), invite,
               {Yield::call, step.timer(emerg_request_timer), Rule::emerg_request_expired});
}
inline void invite(Step& step) {
  drop_stale_position(step);
  send_invite(step, registered_invite(step), Rule::registered_invite);
}
inline void invite_anonymously(Step& step) {
  drop_stale_position(step);
  send_invite(step, anonymous_invite(step), *procedure(step).reason_for_anonymous_call());
}

inline void weigh_register_failure(Step& step) {
  if (step.answer().response != nullptr) sip(step).responsive = sip(step).current;
  // TS 23.167 7.2: to prevent a loop, another network goes first.
  const bool is_looping = demands_registration(step.answer().response) && has_alternative(step);
  if (is_looping) {
    step.call().history.note({Refusal::Of::registration, sip(step).access, sip(step).plmn});
  }
  step.finding = procedure(step).recover(SipMethod::registration, step.answer().response,
                                         is_looping ? Urgency::must_leave_network : urgency(step));
  if (step.recovery().is(Prescribed::longer_registration)) {
    sip(step).lifetime.lengthen(step.answer().response->expires);
  }
}

/// The emergency link, which every remedy needs, is not what carries the call.
inline bool has_no_remedy(const Attempt& attempt) {
  return attempt.has_moved_to_cs() || attempt.carrier().connection == Connection::ordinary;
}

inline void weigh_invite_failure(Step& step) {
  const SipReading* response = step.answer().response;
  adopt_redirect(step, sip(step).last_path);
  const bool is_in_ims = response != nullptr && !step.attempt().has_moved_to_cs();
  if (const auto change = is_in_ims ? change_of_body(sip(step), *response) : std::nullopt) {
    step.finding = Recovery{*change};
    return;
  }
  step.finding = has_no_remedy(step.attempt())
                     ? Recovery()
                     : procedure(step).recover(SipMethod::invite, response, urgency(step));
  const unsigned status = response != nullptr ? response->status : 0;
  note_failed_invite(sip(step), status, step.attempt().plan.turn);
  if (sip(step).invite_is_anonymous && refuses_anonymous_call(status)) {
    step.call().history.note({Refusal::Of::anonymous_call, sip(step).access, sip(step).plmn});
  }
}

/// The caller must not go on hearing a call ring that has failed.
inline void end_ringing(Step& step) {
  if (step.progress.reported == CallState::ringing)
    step.report(Rule::ringing_ended, {CallState::trying});
}

inline void recover(Step& step) {
  end_ringing(step);
  if (step.recovery().is(Prescribed::demanded_registration))
    step.call().intent.registration_demanded = true;
  step.reason = prepare_retry(sip(step), step.recovery(), end_of_emerg_reg(step));
}

inline void wait_as_asked(Step& step) {
  end_ringing(step);
  sip(step).retry_after_used = true;
  step.wait_until(step.now + *step.answer().response->retry_after);
}
inline void explain_retry(Step& step) { step.reason = Rule::retry_after; }

inline void leave_route(Step& step) {
  Call& call = step.call();
  prepare_next_turn(sip(step), step.recovery(), step.attempt().plan.turn);
  // A P-CSCF that has passed a 18x on is not where the fault lies.
  if (step.progress.reported == CallState::ringing) sip(step).next_turn.has_untried_server = false;
  if (step.recovery().is(Remedy::abandon_route)) {
    call.history.keep({step.attempt().plan.route, Standing::abandoned});
  } else if (step.recovery().is(Remedy::other_sim) && step.slot() == call.lead_slot) {
    call.other_sim_due = std::min(call.other_sim_due, step.now);
  }
}

inline void withdraw_invite(Step& step) { step.cancel(step.progress.wait, Rule::call_changed); }

inline void give_up(Step& step) { step.report(Rule::refusal_final, {CallState::failed}); }

}  // namespace mayday::detail::session
