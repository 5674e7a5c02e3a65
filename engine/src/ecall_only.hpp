#pragma once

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

inline Wait issue_normal_attach(Slot slot, Rule rule, Yield yield, Step& step) {
  const Cell& cell = step.facts[slot].cell;
  const Duration time = step.policies[slot].attach_timeout + allowance_for(cell.orbit);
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

}  // namespace mayday::detail
