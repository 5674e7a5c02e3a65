#include "wlan/gateways.hpp"

#include <algorithm>

#include "identity/network_codes.hpp"
#include "wlan/wlan_access.hpp"

#include "facts/home.hpp"

namespace mayday::detail {
namespace {

using Kind = Gateway::Kind;

/// Builds the list of candidates in the steps of TS 23.402 4.5.4.4 and 4.5.4.5.
class Shortlist {
 public:
  Shortlist(const GatewaySelection& selection, Gateways& gateways)
      : selection_(selection),
        policy_(selection.policy),
        subscription_(selection.facts[selection.slot]),
        country_(country_of(selection.facts, selection.slot)),
        gateways_(gateways) {
    if (has_card(subscription_) && subscription_.card.imsi) home_ = subscription_.card.imsi->home();
  }

  void add_first_candidates() {
    add_epdg_in_use();
    if (!home_) {
      if (country_) add({Kind::country_query, Rule::epdg_country_query});
      add_known_networks();
    } else if (!country_) {
      if (policy_.unknown_country == UnknownCountry::home) add_home(Rule::epdg_country_unknown);
    } else if (same_country(*country_, home_->mcc())) {
      add_home(Rule::epdg_home);
    } else {
      const auto registered = registered_plmn();
      if (const EpdgSelection* entry = registered ? entry_for(*registered) : nullptr) {
        add_network(*registered, Rule::epdg_listed, entry->form);
      }
      add({Kind::country_query, Rule::epdg_country_query});
    }
  }

  /// 4.5.4.5, item 2: the country requires one of these, so the home network is left out.
  void add_mandated(Span<Plmn> listed) {
    const auto add_if_listed = [&](Plmn plmn) {
      const auto is_it = [&](Plmn each) { return same_but_for_padding(each, plmn); };
      if (std::any_of(listed.begin(), listed.end(), is_it)) add_network(plmn, Rule::epdg_mandated);
    };
    if (const auto registered = registered_plmn()) add_if_listed(*registered);
    for (const EpdgSelection& entry : policy_.epdg_selection) {
      if (home_ && entry.plmn) add_if_listed(*entry.plmn);
    }
    for (const Plmn plmn : listed) add_network(as_known(plmn), Rule::epdg_mandated);
  }

  /// 4.5.4.5, item 1: the country has no requirement.
  void add_free_choice() {
    if (!home_) return add_known_networks();
    for (const EpdgSelection& entry : policy_.epdg_selection) {
      if (entry.plmn && country_ && same_country(entry.plmn->mcc(), *country_)) {
        add_network(*entry.plmn, Rule::epdg_listed);
      }
    }
    if (policy_.emergency_epdg) return add({Kind::configured, Rule::epdg_configured, home_});
    add_network(*home_, Rule::epdg_home);
  }

  /// 4.5.4a.2, item 4: without a card, any PLMN id will do. That item sets the configured ePDG
  /// aside; it is kept here for when nothing else can be named.
  void add_known_networks() {
    if (home_) return;
    const Situation& facts = selection_.facts;
    for (const auto& plmn :
         {facts.wlan.plmn, subscription_.last_plmn, facts[other(selection_.slot)].last_plmn}) {
      if (plmn) add_network(*plmn, Rule::epdg_without_card);
    }
    if (gateways_.empty() && policy_.emergency_epdg) add({Kind::configured, Rule::epdg_configured});
  }

  void add(const Gateway& gateway) {
    const auto is_twin = [&](const Gateway& each) {
      return each.kind == gateway.kind && each.purpose == gateway.purpose && each.plmn &&
             gateway.plmn && same_but_for_padding(*each.plmn, *gateway.plmn);
    };
    if (std::any_of(gateways_.begin(), gateways_.end(), is_twin)) return;
    if (gateway.kind != Kind::country_query &&
        is_refused_over_wlan(gateway.plmn, subscription_.card, selection_.history)) {
      return;
    }
    gateways_.push_back(gateway);
  }

 private:
  void add_epdg_in_use() {
    const OrdinaryTunnel& epdg = subscription_.epdg;
    if (!epdg.connected || !epdg.emergency_support || !(epdg.name || epdg.address)) return;
    const auto plmn = epdg.plmn || !epdg.name ? epdg.plmn : plmn_of_epdg_name(*epdg.name);
    if (!plmn) return;
    const bool is_local = country_ ? same_country(plmn->mcc(), *country_)
                                   : policy_.unknown_country == UnknownCountry::home;
    if (is_local) add({Kind::in_use, Rule::epdg_reused, as_known(*plmn)});
  }

  /// 4.5.4.4, item 2
  void add_home(Rule rule) {
    const EpdgSelection* entry = entry_for(*home_);
    if (entry == nullptr && policy_.emergency_epdg) {
      return add({Kind::configured, Rule::epdg_configured, home_});
    }
    add_network(*home_, rule, entry != nullptr ? entry->form : EpdgNameForm::operator_id);
  }

  void add_network(Plmn plmn, Rule rule, EpdgNameForm form = EpdgNameForm::operator_id) {
    if (form == EpdgNameForm::area && registered_plmn() == plmn && subscription_.cell.area) {
      add({Kind::by_area, rule, plmn});
    }
    add({Kind::by_operator, rule, plmn});
    if (policy_.ordinary_epdg_fallback) {
      add({Kind::by_operator, Rule::epdg_ordinary_name, plmn, EpdgPurpose::ordinary});
    }
  }

  /// 4.5.4.3: an entry for the PLMN itself outranks "any PLMN", which never matches one at home.
  const EpdgSelection* entry_for(Plmn plmn) const {
    const EpdgSelection* any = nullptr;
    for (const EpdgSelection& entry : policy_.epdg_selection) {
      if (entry.plmn == plmn) return &entry;
      if (!entry.plmn && !(home_ && is_at_home(subscription_, plmn))) any = &entry;
    }
    return any;
  }

  /// A name makes 310-004 look like 310-04. The card, a cell or the WLAN may know better.
  Plmn as_known(Plmn named) const {
    for (const auto& known : {home_, subscription_.last_plmn, selection_.facts.wlan.plmn}) {
      if (known && same_but_for_padding(*known, named)) return *known;
    }
    return named;
  }

  std::optional<Plmn> registered_plmn() const {
    const Cell& cell = subscription_.cell;
    return has_cell(cell) && cell.service == Service::normal ? cell.plmn : std::nullopt;
  }

  const GatewaySelection& selection_;
  const Policy& policy_;
  const Subscription& subscription_;
  std::optional<Mcc> country_;
  std::optional<Plmn> home_;
  Gateways& gateways_;
};

Area area_of(const Cell& cell) {
  const auto kind = cell.rat == Rat::nr    ? Area::Kind::nr_tracking
                    : cell.rat == Rat::lte ? Area::Kind::eps_tracking
                                           : Area::Kind::location;
  return {kind, *cell.area};
}

}  // namespace

std::optional<Plmn> selected_plmn(const Situation& facts, Slot slot) {
  if (facts.wlan.plmn) return facts.wlan.plmn;
  const auto& imsi = facts[slot].card.imsi;
  return imsi ? imsi->home() : facts[slot].last_plmn;
}

Gateways GatewaySelection::first_candidates() const {
  Gateways gateways;
  Shortlist shortlist(*this, gateways);
  if (facts.wlan.access != WlanAccess::iwlan) {
    shortlist.add_first_candidates();
  } else if (const auto plmn = selected_plmn(facts, slot)) {
    shortlist.add({Kind::pdg, Rule::iwlan_wapn, plmn});
  }
  return gateways;
}

Gateways GatewaySelection::candidates_after_query(std::optional<Span<Plmn>> listed) const {
  Gateways gateways;
  Shortlist shortlist(*this, gateways);
  if (!listed) {
    shortlist.add_known_networks();  // With a card, 4.5.4.5 item 3 stops here.
  } else if (listed->empty()) {
    shortlist.add_free_choice();
  } else {
    shortlist.add_mandated(*listed);
  }
  return gateways;
}

// 4.5.4.5, item 2: any record says that the country requires one of its own ePDGs. Once a whole
// round has failed, a gateway that the country may not want is better than none.
Gateways GatewaySelection::candidates_after_unreadable_answer() const {
  return history.first_round ? candidates_after_query(std::nullopt)
                             : candidates_after_query(Span<Plmn>());
}

// A fact may have changed since the gateway was listed. Its PLMN's name then stands in.
Host GatewaySelection::name_of(const Gateway& gateway) const {
  const Subscription& subscription = facts[slot];
  switch (gateway.kind) {
    case Kind::in_use:
      if (subscription.epdg.name) return *subscription.epdg.name;
      if (subscription.epdg.address) return *subscription.epdg.address;
      break;
    case Kind::by_area:
      if (!subscription.cell.area) break;
      return epdg_name(gateway.purpose, *gateway.plmn, area_of(subscription.cell));
    case Kind::configured:
      return *policy.emergency_epdg;
    case Kind::country_query:  // Once known, a country is never forgotten.
      return visited_country_name(EpdgPurpose::emergency, *country_of(facts, slot));
    case Kind::pdg:
      return emergency_wapn(*gateway.plmn);
    case Kind::by_operator:
      break;
  }
  return epdg_name(gateway.purpose, *gateway.plmn);
}

std::optional<Host> GatewaySelection::known_address(const Gateway& gateway) const {
  if (gateway.kind == Kind::in_use) return facts[slot].epdg.address;
  if (gateway.kind == Kind::configured && IpAddress::parse(*policy.emergency_epdg)) {
    return policy.emergency_epdg;
  }
  return std::nullopt;
}

}  // namespace mayday::detail
