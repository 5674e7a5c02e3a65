#pragma once

#include "facts/situation.hpp"
#include "identity/network_codes.hpp"
#include "mayday/core/inline_vector.hpp"

/// Whose national numbers count.
namespace mayday::detail {

using Countries = InlineVector<Mcc, 12>;

/// Every country that some fact hints at, the likeliest first. They serve only to recognise a
/// number: ePDG selection must know where the handset is (TS 23.402 4.5.4.4).
Countries likely_countries(const Situation& facts, Slot slot);

/// The first true result of `find` among the countries that the handset is in: two, if its SIMs are
/// on either side of a border. While it does not know, every likely one counts.
template <class Find>
auto find_by_country(const Situation& facts, Slot slot, const Find& find) {
  const auto country = country_of(facts, slot);
  if (country && names_a_country(*country)) {
    const auto found = find(*country);
    const Cell& across = facts[other(slot)].cell;
    const bool is_border = across.plmn && across.plmn->mcc() != *country && has_cell(across);
    return !found && is_border ? find(across.plmn->mcc()) : found;
  }
  for (const Mcc likely : likely_countries(facts, slot)) {
    if (const auto found = find(likely)) return found;
  }
  return decltype(find(*country)){};
}

}  // namespace mayday::detail
