#pragma once

#include <algorithm>

#include "core/contains.hpp"
#include "step.hpp"

/// What the other machines know of eCall-only mode. machine/reachability.hpp runs its timer.
namespace mayday::detail {

inline std::optional<Slot> ecall_only_slot(const Situation& facts) {
  for (const Slot slot : {Slot::first, Slot::second}) {
    if (facts[slot].card.ecall_only) return slot;
  }
  return std::nullopt;
}

/// TS 23.501 5.16.4.10
inline bool may_call_ordinarily(const Intent& intent, const Situation& facts) {
  const Card& card = facts[intent.slot].card;
  return !card.ecall_only || contains(card.ecall_test_numbers, intent.dialled.number.view());
}

/// Whether the unit is camped where it could attach, and has not.
inline bool lacks_attach(Slot slot, const Step& step) {
  const Cell& cell = step.facts[slot].cell;
  const auto& wake = step.progress.wake;
  return has_cell(cell) && cell.service == Service::normal && !is_attached(cell) &&
         !(wake && wake->attached_on == id_of(cell));
}

/// A short gap leaves an attach as it is, but flight mode and limited service end it.
inline bool ends_attach(const Cell& cell, const Step& step) {
  return !step.facts.radio_on || (has_cell(cell) && cell.service != Service::normal);
}

/// After failures it waits as long as their pause has grown, since the network may only be slow.
inline Wait issue_normal_attach(Slot slot, Rule rule, Yield yield, Step& step) {
  const Cell& cell = step.facts[slot].cell;
  const auto& wake = step.progress.wake;
  const Duration grown =
      yield == Yield::reachability ? std::min(wake->attach_pause, longest_wait) : Duration();
  const Duration time =
      std::max(step.policies[slot].attach_timeout, grown) + allowance_for(cell.orbit);
  return step.issue(slot, rule, action::NormalAttach{cell.rat, cell.plmn},
                    {yield, time, Rule::attach_expired});
}

/// The handset may have left the cell of the request, or lost its service, before the answer.
inline void note_normal_attach(const Request& attach, const CellId& asked_on, Step& step) {
  auto& wake = step.progress.wake;
  if (!wake || wake->slot != attach.slot) return;
  const Cell& cell = step.facts[attach.slot].cell;
  wake->attached_by = attach.id;
  if (!is_attached(cell) && !ends_attach(cell, step)) wake->attached_on = asked_on;
}

/// The unit must attach for the call-back, whether or not the host reports the emergency detach.
inline void note_release_of_link(const Attempt& attempt, Step& step) {
  Subscription& subscription = step.facts[attempt.plan.route.slot];
  if (attempt.attachment && attempt.plan.route.is_on_a_cell() && subscription.card.ecall_only) {
    subscription.cell.ps_attached = false;
  }
}

/// Call it before `cell` is stored.
inline void note_cell_for_wake(const Cell& cell, Slot slot, Step& step) {
  auto& wake = step.progress.wake;
  if (!wake || wake->slot != slot) return;
  const bool was_long_away = step.now - longest_gap > wake->gap_began;
  wake->gap_began = has_cell(cell) ? never : std::min(wake->gap_began, step.now);
  if (is_attached(cell) || ends_attach(cell, step) || was_long_away) wake->attached_on.reset();

  // TS 24.301 5.5.1.1 counts the attempts anew in another network, and at power-on.
  if (!wake->asked_on) return;
  const CellId& asked = *wake->asked_on;
  const bool has_moved =
      has_cell(cell) && (cell.rat != asked.rat || (cell.plmn && cell.plmn != asked.plmn));
  if (!has_moved && !was_long_away && step.facts.radio_on) return;
  // An attach that the host has completed on another cell is left to be answered.
  if (!is_attached(cell)) step.cancel_errands(Yield::reachability, Rule::access_lost);
  wake->asked_on.reset();
  wake->next_attach = std::min(wake->next_attach, step.now);
  wake->attach_pause = first_reattach_pause;
}

}  // namespace mayday::detail
