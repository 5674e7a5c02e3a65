#pragma once

#include "mayday/sip/alternative_service.hpp"
#include "step.hpp"

/// Guards and effects that more than one machine uses.
namespace mayday::detail {

/// The rule that an earlier effect of this step has left, or else `usual`.
inline Rule take_reason(Step& step, Rule usual) {
  return std::exchange(step.reason, std::nullopt).value_or(usual);
}

/// The caller still wants help, and is told how the call stands.
inline void renew_call(Step& step) {
  step.call().give_up_at = step.now + step.policy.keep_trying;
  step.report(Rule::repeated_dial, {step.progress.reported});
}

inline void report_ringing(Step& step) {
  step.progress.wait->deadline = step.now + step.policy.ringing_timeout;
  step.progress.wait->on_expiry = Rule::ringing_expired;
  step.report(Rule::far_end_ringing, {CallState::ringing});
}

/// Whether the answer is a 380 that speaks of an emergency, and can be trusted.
inline bool is_emergency_redirect(const Step& step, std::string_view last_path) {
  const SipReading* response = step.answer.response;
  return response != nullptr &&
         judge_redirect(*response, last_path, step.policy) == RedirectVerdict::emergency;
}

/// A 380 to a call that is an emergency call already: later attempts use the service that it names.
inline void adopt_redirect(Step& step, std::string_view last_path) {
  if (!is_emergency_redirect(step, last_path)) return;
  if (const auto& urn = step.answer.response->contact_urn) adopt_service(step.call().intent, *urn);
}

/// TS 24.229 table 7.8.1: emerg-reg includes the set-up of the bearer.
inline void start_emerg_reg(Step& step) {
  step.attempt().sip.emerg_reg_ends = step.now + step.policy.emerg_reg;
}

inline void keep_connection(Step& step) { step.attempt().connection = step.answered; }

/// Releases what the attempt has opened, the connection before the attachment under it.
inline void end_attempt(Step& step) {
  if (!step.progress.attempt) return;
  const Attempt& attempt = step.attempt();
  const Access access = attempt.sip.access;
  for (const auto& opener : {attempt.connection, attempt.attachment}) {
    if (!opener) continue;
    const Rule usual = access == Access::wlan           ? Rule::tunnel_released
                       : opener->yield == Yield::bearer ? Rule::bearer_released
                                                        : Rule::emergency_detach;
    const Wait wait = step.release(*opener, step.reason.value_or(usual));
    step.progress.release = PendingRelease{wait.request, access, wait.deadline};
  }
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
