#pragma once

#include "ecall_only.hpp"
#include "machine/common.hpp"
#include "machine/table.hpp"
#include "other_calls.hpp"

/// Watches the ordinary call that is being set up, which the network may turn into an emergency
/// call (TS 24.229 5.1.3.1, 5.1.6.10). It runs beside the top machine, since it can overlap a hold
/// or a restoration.
namespace mayday::detail::ordinary {

struct NoCall : State {};
struct Waking : State {};
struct Calling : State {};

inline OrdinaryCall& call(const Step& step) { return *step.progress.ordinary; }
inline const Policy& policy(const Step& step) { return step.policies[call(step).intent.slot]; }

inline std::string_view last_path(const Step& step) {
  return step.facts[call(step).intent.slot].ims.last_path;
}

inline std::optional<Classification> revealed(const Step& step) {
  if (step.answer().response == nullptr) return std::nullopt;
  return revealed_service(*step.answer().response, step.facts, call(step).intent.slot,
                          policy(step));
}
inline bool reveals_emergency(const Step& step) { return revealed(step).has_value(); }
inline bool redirects_to_emergency(const Step& step) {
  return is_emergency_redirect(step, last_path(step), policy(step));
}

inline bool unit_is_resting(const Step& step) {
  const Slot slot = step.wanted().slot;
  return step.facts[slot].card.ecall_only && lacks_attach(slot, step);
}

inline void place(const Intent& intent, Step& step) {
  const action::NormalCall request{intent.dialled.number, intent.dialled.post_dial, false,
                                   intent.media, intent.withhold};
  const Wait wait =
      step.issue(intent.slot, Rule::ordinary_number, request,
                 {Yield::call, step.policies[intent.slot].ringing_timeout, Rule::ringing_expired});
  step.progress.ordinary = OrdinaryCall{intent, wait.request.id, wait};
}

inline void place_call(Step& step) { place(step.wanted(), step); }

inline void attach(Step& step) {
  step.cancel_errands(Yield::reachability, Rule::ecall_only_wakes);
  const Intent& intent = step.wanted();
  const Wait wait = issue_normal_attach(intent.slot, Rule::ecall_only_wakes, Yield::nothing, step);
  step.progress.ordinary =
      OrdinaryCall{intent, wait.request.id, wait, id_of(step.facts[intent.slot].cell)};
}

inline void keep_latest_dial(Step& step) { call(step).intent = step.wanted(); }

/// The modem may yet attach for the call itself.
inline void call_anyway(Step& step) { place(call(step).intent, step); }

inline void call_attached(Step& step) {
  note_normal_attach(step.answer().request, call(step).attaching_on, step);
  call_anyway(step);
}

/// One request is watched at a time, so the unanswered one makes way.
inline void replace_call(Step& step) {
  step.cancel(call(step).wait, Rule::ordinary_redial);
  place_call(step);
}

inline void let_ring(Step& step) {
  call(step).wait->deadline = step.now + policy(step).ringing_timeout;
}
inline void forget(Step& step) { step.progress.ordinary.reset(); }

inline void leave_as(Step& step, OtherCall::Standing standing) {
  note_other_call({call(step).id, call(step).intent.slot, standing}, step);
  forget(step);
}

inline void note_answered(Step& step) { leave_as(step, OtherCall::Standing::current); }

inline void hand_over(Step& step) {
  step.content = Wish{call(step).intent, step.answer()};
  forget(step);
  step.raise(on::start);
}

inline void reveal(Step& step) {
  call(step).intent.target = *revealed(step);
  call(step).intent.origin = Origin::revealed;
  hand_over(step);
}

inline void redirect(Step& step) {
  follow_redirect(call(step).intent, *step.answer().response, step.facts);
  hand_over(step);
}

inline void note_failure(Step& step) {
  const SipReading* response = step.answer().response;
  if (response != nullptr &&
      judge_redirect(*response, last_path(step), policy(step)) == RedirectVerdict::untrusted) {
    step.warn(Problem::of("no P-Asserted-Identity of the 380 is the last Path entry, ",
                          quoted_input(last_path(step))),
              Rule::redirect_untrusted);
  }
  forget(step);
}

inline void end(Step& step, Rule rule) {
  step.cancel(call(step).wait, rule);
  forget(step);
}

inline void hang_up(Step& step) {
  end(step, step.ending() == Ending::power_off ? Rule::switched_off : Rule::hung_up);
}

inline void withdraw(Step& step) { end(step, Rule::call_changed); }

inline void stop_waking(Step& step) { end(step, Rule::emergency_first); }

/// A call that is not answered cannot be held.
inline void give_way(Step& step) {
  if (step.policies[step.wanted().slot].ordinary_call_on_emergency ==
      OrdinaryCallOnEmergency::keep) {
    return leave_as(step, OtherCall::Standing::kept);
  }
  end(step, Rule::ordinary_call_ended);
}

// clang-format off
struct Ordinary : Table<Ordinary,
  Row<NoCall,  on::ordinary_dial, unit_is_resting,        attach,           Waking>,
  Row<NoCall,  on::ordinary_dial, otherwise,              place_call,       Calling>,
  Row<Waking,  on::success,       otherwise,              call_attached,    Calling>,
  Row<Waking,  on::failure,       otherwise,              call_anyway,      Calling>,
  Row<Waking,  on::ordinary_dial, otherwise,              keep_latest_dial, Stay>,
  Row<Waking,  on::start,         otherwise,              stop_waking,      NoCall>,
  Row<Waking,  on::reclassified,  otherwise,              withdraw,         NoCall>,
  Row<Waking,  on::hang_up,       otherwise,              hang_up,          NoCall>,
  Row<Calling, on::proceeding,    reveals_emergency,      reveal,           NoCall>,
  Row<Calling, on::alerting,      reveals_emergency,      reveal,           NoCall>,
  Row<Calling, on::alerting,      otherwise,              let_ring,         Stay>,
  Row<Calling, on::success,       reveals_emergency,      reveal,           NoCall>,
  Row<Calling, on::success,       otherwise,              note_answered,    NoCall>,
  Row<Calling, on::failure,       redirects_to_emergency, redirect,         NoCall>,
  Row<Calling, on::failure,       otherwise,              note_failure,     NoCall>,
  Row<Calling, on::ordinary_dial, otherwise,              replace_call,     Stay>,
  Row<Calling, on::start,         otherwise,              give_way,         NoCall>,
  Row<Calling, on::reclassified,  otherwise,              withdraw,         NoCall>,
  Row<Calling, on::hang_up,       otherwise,              hang_up,          NoCall>,
  Row<Calling, on::call_ended,    otherwise,              forget,           NoCall>> {};
// clang-format on

}  // namespace mayday::detail::ordinary
