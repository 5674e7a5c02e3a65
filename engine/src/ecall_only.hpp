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
         !(wake && wake->attached_on == CellId{cell.rat, cell.plmn});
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

inline void note_normal_attach(const Request& attach, Step& step) {
  auto& wake = step.progress.wake;
  if (!wake || wake->slot != attach.slot) return;
  const Cell& cell = step.facts[attach.slot].cell;
  wake->attached_by = attach.id;
  if (!is_attached(cell)) wake->attached_on = CellId{cell.rat, cell.plmn};
}

/// Call it before `cell` is stored. TS 24.301 5.5.1.1 counts the attempts anew in another network.
inline void note_cell_for_wake(const Cell& cell, Slot slot, Step& step) {
  auto& wake = step.progress.wake;
  if (!wake || wake->slot != slot) return;
  // A gap leaves an attach as it is, but flight mode and limited service end it.
  const bool has_ended =
      !step.facts.radio_on || (has_cell(cell) && cell.service != Service::normal);
  if (is_attached(cell) || has_ended) wake->attached_on.reset();
  if (!has_cell(cell) || cell.service != Service::normal) return;
  const Subscription& before = step.facts[slot];
  if (cell.plmn != before.last_plmn || (has_cell(before.cell) && cell.rat != before.cell.rat)) {
    wake->next_attach = std::min(wake->next_attach, step.now);
    wake->attach_pause = first_reattach_pause;
  }
}

}  // namespace mayday::detail
