#pragma once

#include <algorithm>

#include "ecall_only.hpp"
#include "errands.hpp"
#include "machine/common.hpp"
#include "machine/table.hpp"
#include "other_calls.hpp"

/// Keeps a unit in eCall-only mode attached for a call-back, and then lets it rest
/// (TS 24.301 5.5.4). It has one timer for every RAT, so the time left passes between CS and the
/// packet domain.
namespace mayday::detail::reachability {

struct Resting : State {};
struct InCall : State {};
struct Reachable : State {};

inline Wake& wake(const Step& step) { return *step.progress.wake; }

/// An incoming call starts no timer, and a call by the other SIM wakes nothing. The link of an
/// emergency SMS attaches the unit as a call does.
inline bool has_own_call(const Step& step) {
  const Progress& progress = step.progress;
  const auto slot = progress.wake ? wake(step).slot : ecall_only_slot(step.facts);
  const auto is_outgoing = [&](const OtherCall& call) {
    return call.slot == slot && static_cast<std::uint64_t>(call.id) <= progress.last_id &&
           call.standing != OtherCall::Standing::kept;
  };
  const bool links_sms = progress.messenger() != nullptr && progress.attempt &&
                         progress.attempt->plan.route.is_on_a_cell();
  return (progress.call && (progress.wake || step.slot() == slot)) ||
         (links_sms && step.slot() == slot) ||
         (progress.ordinary && progress.ordinary->intent.slot == slot) ||
         std::any_of(progress.other_calls.begin(), progress.other_calls.end(), is_outgoing);
}

/// A card that is only away for a refresh changes nothing.
inline bool is_unrestricted(const Step& step) {
  const Card& card = step.facts[wake(step).slot].card;
  return card.state == CardState::ready && !card.ecall_only;
}

inline bool is_idle(const Step& step) {
  const Progress& progress = step.progress;
  return !progress.call && !progress.attempt && !is_releasing(step) &&
         !is_in_ordinary_call(progress);
}

inline bool is_due_to_rest(const Step& step) {
  return step.now >= wake(step).until && is_idle(step) &&
         has_cell(step.facts[wake(step).slot].cell);
}

/// A link that is held for a call-back would be lost by an attach, unless it is on another cell.
inline bool may_attach(const Step& step) {
  const Progress& progress = step.progress;
  const Cell& cell = step.facts[wake(step).slot].cell;
  const bool is_linked_here = progress.attempt && progress.attempt->carrier().cell == id_of(cell);
  return !progress.call && !progress.ordinary && progress.messenger() == nullptr &&
         !is_linked_here && !is_releasing(step);
}

/// After an emergency attach, a call in CS, or a move to another RAT.
inline bool is_out_of_reach(const Step& step) {
  return step.now >= wake(step).next_attach && may_attach(step) &&
         step.facts[wake(step).slot].card.state == CardState::ready &&
         lacks_attach(wake(step).slot, step) &&
         find_errand(Yield::reachability, step.progress) == nullptr;
}

inline void note_call(Step& step) {
  const Policy& policy = step.policies[wake(step).slot];
  const Duration timer = step.progress.call || step.progress.messenger() != nullptr
                             ? policy.ecall_reachable
                             : policy.ecall_test_reachable;
  wake(step).after_call = std::max(wake(step).after_call, timer);
}

inline void wake_up(Step& step) {
  step.cancel_errands(Yield::reachability, Rule::emergency_first);
  if (!step.progress.wake) step.progress.wake = Wake{*ecall_only_slot(step.facts)};
  note_call(step);
}

inline void start_timer(Step& step) {
  Wake& state = wake(step);
  state.until = std::max(state.until, step.now + std::exchange(state.after_call, {}));
  Time& window_ends = step.progress.callback_window_ends;
  if (window_ends > step.now) window_ends = std::max(window_ends, state.until);
  state.next_attach = step.now;
  state.attach_pause = first_reattach_pause;
  step.raise(on::review);
}

inline void attach(Step& step) {
  wake(step).attached_on.reset();
  wake(step).asked_on = id_of(step.facts[wake(step).slot].cell);
  step.progress.errands.push_back(
      issue_normal_attach(wake(step).slot, Rule::ecall_only_reachable, Yield::reachability, step));
}

inline void note_attached(Step& step) {
  note_normal_attach(step.answer().request, wake(step).asked_on.value_or(CellId()), step);
  wake(step).attach_pause = first_reattach_pause;
}

/// A call-back is likeliest soon after the call.
inline void try_later(Step& step) {
  Wake& state = wake(step);
  state.next_attach = step.now + state.attach_pause;
  state.attach_pause = std::min(2 * state.attach_pause, longest_reattach_pause);
}

inline void forget(Step& step) {
  step.cancel_errands(Yield::reachability, Rule::ecall_only_rests);
  step.progress.wake.reset();
}

/// Until the host reports the cell again, the engine takes the attach to be gone.
inline void detach(Step& step) {
  const Wake state = wake(step);
  forget(step);
  step.release({state.attached_by, Yield::attachment, state.slot}, Rule::ecall_only_rests);
  Subscription& subscription = step.facts[state.slot];
  Cell& cell = subscription.cell;
  cell.cs_attached = cell.ps_attached = cell.guti_valid = false;
  if (subscription.ims.access == Access::cellular) subscription.ims.access.reset();
}

// clang-format off
struct Reachability : Table<Reachability,
  Row<Resting,   on::review,    has_own_call,    wake_up,       InCall>,
  Row<InCall,    on::review,    has_own_call,    note_call,     Stay>,
  Row<InCall,    on::review,    otherwise,       start_timer,   Reachable>,
  Row<InCall,    on::power_off, otherwise,       forget,        Resting>,
  Row<Reachable, on::review,    has_own_call,    wake_up,       InCall>,
  Row<Reachable, on::review,    is_unrestricted, forget,        Resting>,
  Row<Reachable, on::review,    is_due_to_rest,  detach,        Resting>,
  Row<Reachable, on::review,    is_out_of_reach, attach,        Stay>,
  Row<Reachable, on::success,   otherwise,       note_attached, Stay>,
  Row<Reachable, on::failure,   otherwise,       try_later,     Stay>,
  Row<Reachable, on::power_off, otherwise,       forget,        Resting>> {};
// clang-format on

}  // namespace mayday::detail::reachability
