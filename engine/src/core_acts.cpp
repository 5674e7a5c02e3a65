// How the core takes what the user, the far end and the network do.
#include "call/after_call.hpp"
#include "core.hpp"
#include "dial.hpp"
#include "ecall_only.hpp"
#include "messages.hpp"
#include "other_calls.hpp"
#include "transfers.hpp"

namespace mayday::detail {
namespace {

Rule rule_for(CallbackVerdict verdict) {
  if (verdict == CallbackVerdict::psap_callback) return Rule::callback_marked;
  return verdict == CallbackVerdict::possible ? Rule::callback_possible : Rule::callback_unlikely;
}

/// The caller may hang up by the id of an earlier attempt, or of the ordinary call that got a 380.
bool names_emergency_call(RequestId id, const Progress& progress) {
  return progress.call && id >= progress.first_id_of_call &&
         static_cast<std::uint64_t>(id) <= progress.last_id;
}

}  // namespace

void Core::take(const event::Dial& dial, Step& step) {
  if (!read_dial(dial, step)) return;
  progress_.early_dial.reset();
  if (step.wanted().target.is_emergency()) {
    machines_.tell_ordinary(on::start, step);
    machines_.tell_handset(on::start, step);
  } else if (progress_.call) {
    step.warn(Problem::of("an ordinary call cannot start during an emergency call"),
              Rule::emergency_first);
  } else {
    if (may_call_ordinarily(step.wanted(), facts_)) {
      machines_.tell_handset(on::ordinary_dial, step);
      machines_.tell_ordinary(on::ordinary_dial, step);
    } else {
      step.warn(Problem::of("the card is for eCalls only, and does not list this number for tests"),
                Rule::ecall_only_refusal);
    }
    if (lacks_facts_to_classify(facts_, dial.slot))
      progress_.early_dial = {step.wanted(), step.now};
  }
}

void Core::take(const event::TextMessage& message, Step& step) { take_message(message, step); }

void Core::take(const event::HangUp& hang_up, Step& step) {
  const RequestId id = hang_up.request;
  const bool is_named = id != RequestId::none;
  const OtherCall* other = is_named ? find_other_call(id, progress_) : nullptr;
  if (!is_named && !progress_.call && !progress_.ordinary) other = current_other_call(progress_);
  if (!is_named || (progress_.early_dial && other == nullptr)) progress_.early_dial.reset();
  if (other != nullptr) {
    if (!is_named && other->standing == OtherCall::Standing::kept)
      return forget_other_call(*other, step);
    return end_other_call(*other, Rule::hung_up, step);
  }
  if (progress_.ordinary && (!is_named || id == progress_.ordinary->id)) {
    machines_.tell_ordinary(on::hang_up, step);
  }
  if (!is_named || names_emergency_call(id, progress_)) machines_.tell_handset(on::hang_up, step);
}

void Core::take(const event::CallEnded& ended, Step& step) {
  const bool is_named = ended.request != RequestId::none;
  const OtherCall* other = is_named ? find_other_call(ended.request, progress_) : nullptr;
  if (!is_named && !progress_.ordinary) {
    other = waiting_call(step);
    if (other == nullptr && !progress_.call) other = current_other_call(progress_);
    if (other != nullptr && progress_.is_connected())
      progress_.attempt->whereabouts.may_have_ended = true;
  }
  if (other != nullptr) return forget_other_call(*other, step);

  const RequestId current = progress_.ordinary                    ? progress_.ordinary->id
                            : progress_.call && progress_.attempt ? progress_.attempt->call
                                                                  : RequestId::none;
  if (is_named && ended.request != current) return;
  // Unnamed and before any ringing, it may be the late end of an ordinary call.
  const auto& wait = progress_.wait;
  const bool rings = progress_.reported == CallState::ringing;
  if (wait && wait->request.yield == Yield::call && (is_named || rings)) {
    return deliver(current, on::failure, step.new_answer(), step);
  }
  progress_.early_dial.reset();
  machines_.tell_ordinary(on::call_ended, step);
  machines_.tell_handset(on::call_ended, step);
}

void Core::take(const event::PowerOff& /*power_off*/, Step& step) {
  step.content = Ending::power_off;
  progress_.disturbances.clear();
  progress_.early_dial.reset();
  machines_.tell_ordinary(on::hang_up, step);
  machines_.tell_handset(on::hang_up, step);
  while (!progress_.other_calls.empty()) {
    end_other_call(progress_.other_calls.back(), Rule::switched_off, step);
  }
  machines_.tell_handset(on::power_off, step);
  machines_.tell_outbox(on::power_off, step);
  machines_.tell_reachability(on::power_off, step);
  progress_.release.reset();
  progress_.lessons.reset();
  progress_.callback_window_ends = {};
  for (Subscription& subscription : facts_.slots) subscription.lists = {};  // TS 24.301 5.3.7
  facts_.wlan_numbers = {};
}

void Core::take(const event::BearerLost& lost, Step& step) {
  const Loss loss = progress_.attempt ? weigh_loss(lost.opened_by, step) : Loss::none;
  if (loss == Loss::link && progress_.is_connected()) {
    progress_.attempt->whereabouts.link = LinkState::lost;
    machines_.tell_handset(on::link_lost, step);
  } else if (loss != Loss::none) {
    interrupt(Rule::access_lost, step);
  }
}

void Core::take(const event::CallMoved& moved, Step& step) {
  if (!moved.to) return step.warn(Problem::of("to: a call moves to cs, ps or wlan"));
  step.content = *moved.to;
  machines_.tell_handset(on::moved, step);
}

void Core::take(const event::IncomingCall& incoming, Step& step) {
  const bool is_at_psap = progress_.call && progress_.reported >= CallState::ringing;
  const Time window_ends =
      is_at_psap ? step.now + step.policy().callback_window : progress_.callback_window_ends;
  const auto verdict = judge_incoming_call(incoming.priority, window_ends, step.now);
  if (!progress_.ordinary) progress_.early_dial.reset();
  step.notify(rule_for(verdict), action::Callback{verdict, note_incoming_call(step)});
}

}  // namespace mayday::detail
