#pragma once

#include "ecall_only.hpp"
#include "mayday/sip/alternative_service.hpp"
#include "satellite.hpp"
#include "step.hpp"

/// Guards and effects that more than one machine uses.
namespace mayday::detail {

/// The rule that an earlier effect of this step has left, or else `usual`.
inline Rule take_reason(Step& step, Rule usual) {
  return std::exchange(step.reason, std::nullopt).value_or(usual);
}

/// Whether the answer is a 380 that speaks of an emergency, and can be trusted.
inline bool is_emergency_redirect(const Step& step, std::string_view last_path,
                                  const Policy& policy) {
  const SipReading* response = step.answer().response;
  return response != nullptr &&
         judge_redirect(*response, last_path, policy) == RedirectVerdict::emergency;
}

/// A 380 to a call that is an emergency call already: later attempts use the service that it names.
inline void adopt_redirect(Step& step, std::string_view last_path) {
  if (!is_emergency_redirect(step, last_path, step.policy())) return;
  if (const auto& urn = step.answer().response->contact_urn)
    adopt_service(step.call().intent, *urn);
}

/// When emerg-reg ends, if it starts now.
inline Time end_of_emerg_reg(const Step& step) {
  return step.now + step.attempt().plan.turn.stretch(step.timer(emerg_reg_timer));
}

/// TS 24.229 table 7.8.1: emerg-reg includes the set-up of the bearer.
inline void start_emerg_reg(Step& step) {
  step.attempt().sip.emerg_reg_ends = end_of_emerg_reg(step);
}

inline bool has_alternative(const Step& step) {
  return step.planner().has_alternative_to(step.attempt().plan);
}

/// A turn ends at its first silence, unless there is nothing else to try.
inline bool must_make_way(const Step& step) {
  const Attempt& attempt = step.attempt();
  return attempt.coverage.away_since() || is_outrun_on_the_ground(step) ||
         (attempt.is_silent(step.now) && has_alternative(step));
}

inline bool is_handover(const Step& step) { return step.progress.handover() != nullptr; }

/// Issues a request for a bearer or a tunnel, which in a handover moves the one in use.
template <class Opening>
void ask_for_connection(Step& step, Rule usual, Opening&& opening, Expecting expecting) {
  opening.handover = is_handover(step);
  step.ask(opening.handover ? step.attempt().plan.rule : usual, opening, expecting);
  if (opening.handover) step.progress.wait->request.hands_over_to = step.attempt().sip.access;
}

inline void keep_connection(Step& step) { step.attempt().connection = step.answer().request; }

/// Releases what the attempt has opened, the connection before the attachment under it.
inline void end_attempt(Step& step) {
  if (!step.progress.attempt) return;
  step.cancel_errands(Yield::refresh, step.reason.value_or(Rule::bearer_released));
  const Attempt& attempt = step.attempt();
  const Access access =
      attempt.plan.route.kind == RouteKind::wlan ? Access::wlan : Access::cellular;
  for (const auto& opener : {attempt.connection, attempt.attachment}) {
    if (!opener) continue;
    const Rule usual = access == Access::wlan           ? Rule::tunnel_released
                       : opener->yield == Yield::bearer ? Rule::bearer_released
                                                        : Rule::emergency_detach;
    const Wait wait = step.release(*opener, step.reason.value_or(usual));
    step.progress.release = PendingRelease{wait.request, access, wait.deadline};
  }
  note_release_of_link(attempt, step);
  step.reason.reset();
  step.progress.attempt.reset();
  step.progress.held_until.reset();
}

inline bool is_releasing(const Step& step) {
  return step.progress.release && step.now < step.progress.release->deadline;
}

inline void await_release(Step& step) {
  const PendingRelease& release = *step.progress.release;
  step.progress.wait = Wait{release.request, release.deadline, Rule::route_failed};
}

}  // namespace mayday::detail
