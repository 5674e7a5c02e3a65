#pragma once

#include <algorithm>
#include <optional>

#include "facts/situation.hpp"

namespace mayday::detail {

/// Whether `plmn` is the card's own network or an equivalent one (TS 23.122 1.2). The modem's word
/// on that network goes first. The card must have an IMSI.
inline bool is_at_home(const Subscription& subscription, Plmn plmn) {
  const Cell& cell = subscription.cell;
  if (cell.roaming && cell.plmn == plmn) return !*cell.roaming;
  const auto is_it = [&](Plmn home) { return is_home_plmn(home, plmn); };
  const Card& card = subscription.card;
  return is_it(card.imsi->home()) ||
         std::any_of(card.equivalent_plmns.begin(), card.equivalent_plmns.end(), is_it);
}

}  // namespace mayday::detail
