#include "wlan/gateways.hpp"

#include <algorithm>

#include "identity/network_codes.hpp"
#include "wlan/wlan_access.hpp"

#include "core/contains.hpp"
#include "facts/home.hpp"

namespace mayday::detail {
namespace {

using Kind = Gateway::Kind;

const std::optional<Host>& configured_name(GatewayNode node, const Policy& policy) {
  return node == GatewayNode::n3iwf ? policy.home_n3iwf : policy.emergency_epdg;
}

/// Builds the list of candidates in the steps of TS 23.402 4.5.4.4 and 4.5.4.5. TS 23.501
/// 6.3.6.4 takes the same steps, with two kinds of gateway for each network.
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
    add_gateway_in_use();
    if (!home_) {
      if (country_) add_country_queries();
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
      add_country_queries();
    }
  }

  /// 4.5.4.5, item 2: the country requires one of these, so the home network is left out.
  void add_mandated(Span<CountryAnswers::Listed> listed) {
    const auto add_if_listed = [&](Plmn plmn) {
      const auto is_listed = [&](GatewayNode node) {
        return std::any_of(listed.begin(), listed.end(), [&](const auto& each) {
          return each.node == node && same_but_for_padding(each.plmn, plmn);
        });
      };
      const Nodes nodes = nodes_of(plmn);
      if (std::none_of(nodes.begin(), nodes.end(), is_listed)) return;
      // The kind that DNS has not listed is still tried, after the other.
      for (const GatewayNode node : nodes) {
        if (is_listed(node)) add_node(node, plmn, Rule::epdg_mandated);
      }
      add_network(plmn, Rule::epdg_mandated);
    };
    if (const auto registered = registered_plmn()) add_if_listed(*registered);
    for (const EpdgSelection& entry : policy_.epdg_selection) {
      if (home_ && entry.plmn) add_if_listed(*entry.plmn);
    }
    for (const auto& each : listed) add_if_listed(as_known(each.plmn));
  }

  /// 4.5.4.5, item 1: the country has no requirement.
  void add_free_choice() {
    if (!home_) return add_known_networks();
    for (const EpdgSelection& entry : policy_.epdg_selection) {
      if (entry.plmn && country_ && same_country(entry.plmn->mcc(), *country_)) {
        add_network(*entry.plmn, Rule::epdg_listed);
      }
    }
    add_home_gateways(Rule::epdg_home, nullptr);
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
    if (!gateways_.empty()) return;
    for (const GatewayNode node : nodes_of(std::nullopt)) add_configured(node);
  }

  void add(const Gateway& gateway) {
    const auto is_twin = [&](const Gateway& each) {
      return each.kind == gateway.kind && each.purpose == gateway.purpose &&
             each.node == gateway.node && each.plmn && gateway.plmn &&
             same_but_for_padding(*each.plmn, *gateway.plmn);
    };
    if (std::any_of(gateways_.begin(), gateways_.end(), is_twin)) return;
    if (gateway.kind != Kind::country_query &&
        is_refused_over_wlan(gateway.plmn, subscription_.card, selection_.history, gateway.node)) {
      return;
    }
    gateways_.push_back(gateway);
  }

 private:
  using Nodes = InlineVector<GatewayNode, 2>;

  /// TS 23.501 6.3.6.4.3: without a preference, or a card, the N3IWF goes first.
  Nodes nodes_of(std::optional<Plmn> plmn) const {
    Nodes nodes;
    for (const GatewayNode node : {GatewayNode::n3iwf, GatewayNode::epdg}) {
      if (supports(policy_, node)) nodes.push_back(node);
    }
    const auto& reversed = policy_.epdg_before_n3iwf;
    if (home_ && contains(reversed, plmn)) {
      std::reverse(nodes.begin(), nodes.end());
    }
    return nodes;
  }

  void add_country_queries() {
    for (const GatewayNode node : nodes_of(std::nullopt)) {
      const Rule rule =
          node == GatewayNode::epdg ? Rule::epdg_country_query : Rule::n3iwf_country_query;
      add({Kind::country_query, rule, std::nullopt, EpdgPurpose::emergency, node});
    }
  }

  /// False if the policy names none.
  bool add_configured(GatewayNode node) {
    if (!configured_name(node, policy_)) return false;
    const Rule rule = node == GatewayNode::epdg ? Rule::epdg_configured : Rule::n3iwf_configured;
    add({Kind::configured, rule, home_, EpdgPurpose::emergency, node});
    return true;
  }

  void add_gateway_in_use() {
    const OrdinaryTunnel& epdg = subscription_.epdg;
    const bool can_be_reached = epdg.node == GatewayNode::n3iwf || epdg.name || epdg.address;
    if (!epdg.connected || !epdg.emergency_support || !can_be_reached) return;
    const auto plmn = epdg.plmn || !epdg.name ? epdg.plmn : plmn_of_name(epdg.node, *epdg.name);
    if (!plmn || !supports(policy_, epdg.node)) return;
    const bool is_local = country_ ? same_country(plmn->mcc(), *country_)
                                   : policy_.unknown_country == UnknownCountry::home;
    const Rule rule = epdg.node == GatewayNode::epdg ? Rule::epdg_reused : Rule::n3iwf_reused;
    if (is_local) add({Kind::in_use, rule, as_known(*plmn), EpdgPurpose::emergency, epdg.node});
  }

  /// 4.5.4.4, item 2
  void add_home(Rule rule) { add_home_gateways(rule, entry_for(*home_)); }

  /// An entry of the selection list outranks a configured name in TS 23.402, but not in TS 23.501.
  void add_home_gateways(Rule rule, const EpdgSelection* entry) {
    const bool is_configured_first = entry == nullptr || supports(policy_, GatewayNode::n3iwf);
    for (const GatewayNode node : nodes_of(home_)) {
      if (is_configured_first && add_configured(node)) continue;
      add_node(node, *home_, rule, entry != nullptr ? entry->form : EpdgNameForm::operator_id);
    }
  }

  void add_network(Plmn plmn, Rule rule, EpdgNameForm form = EpdgNameForm::operator_id) {
    for (const GatewayNode node : nodes_of(plmn)) add_node(node, plmn, rule, form);
  }

  void add_node(GatewayNode node, Plmn plmn, Rule rule,
                EpdgNameForm form = EpdgNameForm::operator_id) {
    if (node == GatewayNode::n3iwf) rule = rule_for_n3iwf(plmn);
    if (form == EpdgNameForm::area && registered_plmn() == plmn && subscription_.cell.area) {
      add({Kind::by_area, rule, plmn, EpdgPurpose::emergency, node});
    }
    add({Kind::by_operator, rule, plmn, EpdgPurpose::emergency, node});
    if (node == GatewayNode::epdg && policy_.ordinary_epdg_fallback) {
      add({Kind::by_operator, Rule::epdg_ordinary_name, plmn, EpdgPurpose::ordinary});
    }
  }

  Rule rule_for_n3iwf(Plmn plmn) const {
    if (!country_ || !same_country(*country_, plmn.mcc())) return Rule::n3iwf_last_try;
    return plmn == home_ ? Rule::n3iwf_home : Rule::n3iwf_selected;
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

bool supports(const Policy& policy, GatewayNode node) {
  const WlanAccess access = node == GatewayNode::epdg    ? WlanAccess::untrusted
                            : node == GatewayNode::n3iwf ? WlanAccess::n3iwf
                                                         : WlanAccess::iwlan;
  const auto& supported = policy.supported_wlan;
  return contains(supported, access);
}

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
    shortlist.add(
        {Kind::by_operator, Rule::iwlan_wapn, plmn, EpdgPurpose::emergency, GatewayNode::pdg});
  }
  return gateways;
}

Gateways GatewaySelection::candidates_after(const CountryAnswers& answers) const {
  using Outcome = CountryAnswers::Outcome;
  Gateways gateways;
  Shortlist shortlist(*this, gateways);
  // 4.5.4.5, item 2: any record says that the country requires one of its own gateways. Once a
  // whole round has failed, a gateway that the country may not want is better than none.
  if (answers.outcome == Outcome::listed) {
    shortlist.add_mandated(answers.listed);
  } else if (answers.outcome == Outcome::empty ||
             (answers.outcome == Outcome::unreadable && !history.first_round)) {
    shortlist.add_free_choice();
  } else {
    shortlist.add_known_networks();  // With a card, 4.5.4.5 item 3 stops here.
  }
  return gateways;
}

// A fact may have changed since the gateway was listed. Its PLMN's name then stands in.
Host GatewaySelection::name_of(const Gateway& gateway) const {
  const Subscription& subscription = facts[slot];
  const bool is_n3iwf = gateway.node == GatewayNode::n3iwf;
  switch (gateway.kind) {
    case Kind::in_use:
      if (subscription.epdg.name) return *subscription.epdg.name;
      if (subscription.epdg.address) return *subscription.epdg.address;
      break;
    case Kind::by_area:
      if (!subscription.cell.area) break;
      return is_n3iwf ? n3iwf_name(*gateway.plmn, area_of(subscription.cell))
                      : epdg_name(gateway.purpose, *gateway.plmn, area_of(subscription.cell));
    case Kind::configured:
      return *configured_name(gateway.node, policy);
    case Kind::country_query:  // Once known, a country is never forgotten.
      return is_n3iwf ? visited_country_n3iwf_name(*country_of(facts, slot))
                      : visited_country_name(EpdgPurpose::emergency, *country_of(facts, slot));
    case Kind::by_operator:
      break;
  }
  if (gateway.node == GatewayNode::pdg) return emergency_wapn(*gateway.plmn);
  return is_n3iwf ? n3iwf_name(*gateway.plmn) : epdg_name(gateway.purpose, *gateway.plmn);
}

std::optional<Host> GatewaySelection::known_address(const Gateway& gateway) const {
  if (gateway.kind == Kind::in_use) {
    // The tunnel to an N3IWF is used as it is, so nothing need be looked up.
    return gateway.node == GatewayNode::n3iwf ? name_of(gateway) : facts[slot].epdg.address;
  }
  if (gateway.kind != Kind::configured || !IpAddress::parse(name_of(gateway))) return std::nullopt;
  return name_of(gateway);
}

}  // namespace mayday::detail
