#include "numbers/countries.hpp"

#include "mayday/identity/gateway_names.hpp"

namespace mayday::detail {

Countries likely_countries(const Situation& facts, Slot slot) {
  Countries countries;
  const auto add = [&](std::optional<Mcc> mcc) {
    if (mcc && names_a_country(*mcc) && !countries.contains(*mcc)) countries.push_back(*mcc);
  };
  const auto add_network = [&](std::optional<Plmn> plmn) {
    if (plmn) add(plmn->mcc());
  };
  // These count here only if the slot's own cell is one of no country.
  if (has_cell(facts[other(slot)].cell)) add_network(facts[other(slot)].cell.plmn);
  add(facts.wlan.mcc);
  add(facts.last_country);

  add_network(facts.wlan.plmn);
  for (const Slot each : {slot, other(slot)}) {
    const Subscription& subscription = facts[each];
    add(subscription.lists.local.country);
    const OrdinaryTunnel& epdg = subscription.epdg;
    add_network(epdg.plmn || !epdg.name ? epdg.plmn : plmn_of_epdg_name(*epdg.name));
  }
  for (const Slot each : {slot, other(slot)}) {
    if (const auto& imsi = facts[each].card.imsi) add_network(imsi->home());
  }
  return countries;
}

}  // namespace mayday::detail
