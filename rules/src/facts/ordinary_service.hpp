#pragma once

#include "facts/situation.hpp"

namespace mayday::detail {

/// Whether an ordinary call from this slot can work: it needs CS or an IMS registration.
inline bool has_ordinary_service(const Situation& facts, Slot slot) {
  const Subscription& subscription = facts[slot];
  if (subscription.card.state != CardState::ready) return false;
  const OrdinaryRegistration& ims = subscription.ims;
  if (ims.access == Access::wlan && facts.wlan.connected) return true;
  const Cell& cell = subscription.cell;
  if (!has_cell(cell) || cell.service != Service::normal) return false;
  return cell.cs_attached || cell.modem_selects_domain ||
         (ims.is_reported ? ims.access == Access::cellular : cell.ps_attached && cell.ims_voice);
}

}  // namespace mayday::detail
