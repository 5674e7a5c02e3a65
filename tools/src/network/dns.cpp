#include <algorithm>
#include <string>

#include "elements.hpp"
#include "mayday/identity/gateway_names.hpp"
#include "text/text.hpp"

namespace mayday::tools::simulated {
namespace {

using Records = std::vector<std::string>;

// The addresses that a scenario leaves out are from the documentation prefix (RFC 3849).
constexpr std::string_view pdg_address = "2001:db8:d::1";

std::vector<Epdg>& gateways_of(GatewayNode node, Description& network) {
  return node == GatewayNode::n3iwf ? network.n3iwfs : network.epdgs;
}

std::string address_of(const Epdg& gateway, GatewayNode node, Description& network) {
  if (gateway.address) return std::string(*gateway.address);
  return concat(node == GatewayNode::n3iwf ? "2001:db8:5::" : "2001:db8:e::",
                &gateway - gateways_of(node, network).data() + 1);
}

bool is_in_zone(std::string_view name, std::string_view zone) {
  if (name.size() <= zone.size()) return ascii::equal_ignoring_case(name, zone);
  return ascii::equal_ignoring_case(name.substr(name.size() - zone.size() - 1), concat('.', zone));
}

bool goes_by(const Epdg& epdg, const Host& name) {
  if (epdg.name) return ascii::equal_ignoring_case(*epdg.name, name);
  const auto plmn = plmn_of_epdg_name(name);
  return covers(epdg.plmn, plmn ? plmn : plmn_of_n3iwf_name(name));
}

/// A name that a scenario has given is of the gateway that has it.
GatewayNode node_named(const Host& name, const Description& network) {
  const auto has_it = [&](const Epdg& each) { return each.name && goes_by(each, name); };
  const bool is_n3iwf = name.view().find("n3iwf") != std::string_view::npos ||
                        first_of(network.n3iwfs, has_it) != nullptr;
  return is_n3iwf ? GatewayNode::n3iwf : GatewayNode::epdg;
}

Records gateway_addresses(const Host& name, World& world) {
  if (world.wlan.access == WlanAccess::iwlan) return {std::string(pdg_address)};
  Records addresses;
  const GatewayNode node = node_named(name, world.network);
  for (const Epdg& gateway : gateways_of(node, world.network)) {
    if (goes_by(gateway, name)) addresses.push_back(address_of(gateway, node, world.network));
  }
  return addresses;
}

/// An ePDG of no network in particular is listed only for a handset that could name none.
std::optional<Plmn> listed_network(const Epdg& epdg, const Exchange& exchange) {
  const event::Wlan& wlan = exchange.world.wlan;
  const bool knows_one = exchange.facts().home || exchange.facts().cell.plmn || wlan.plmn;
  if (epdg.plmn || knows_one || !wlan.mcc) return epdg.plmn;
  return *Plmn::parse(concat(wlan.mcc->text(), "-01"));
}

/// TS 23.003 19.4.2.9A.5: one record for each network of the country.
Records country_records(const Host& name, const Exchange& exchange) {
  Records names;
  const GatewayNode node = node_named(name, exchange.network());
  const bool is_n3iwf = node == GatewayNode::n3iwf;
  for (const Epdg& gateway : gateways_of(node, exchange.network())) {
    const std::optional<Plmn> plmn = listed_network(gateway, exchange);
    if (!plmn || name != (is_n3iwf ? visited_country_n3iwf_name(plmn->mcc())
                                   : visited_country_name(EpdgPurpose::emergency, plmn->mcc()))) {
      continue;
    }
    std::string record(is_n3iwf ? n3iwf_name(*plmn) : epdg_name(EpdgPurpose::emergency, *plmn));
    if (std::count(names.begin(), names.end(), record) == 0) names.push_back(std::move(record));
  }
  return names;
}

Records records_for(const action::Resolve& query, const Zone& zone, const Exchange& exchange) {
  if (zone.records) return {zone.records->begin(), zone.records->end()};
  return query.type == RecordType::naptr ? country_records(query.name, exchange)
                                         : gateway_addresses(query.name, exchange.world);
}

}  // namespace

Epdg* epdg_for(const action::OpenTunnel& tunnel, Description& network) {
  std::vector<Epdg>& gateways = gateways_of(tunnel.node, network);
  Epdg* addressed = first_of(gateways, [&](const Epdg& epdg) {
    return ascii::equal_ignoring_case(address_of(epdg, tunnel.node, network), tunnel.address);
  });
  if (addressed != nullptr) return addressed;
  // The address is from a fact, a zone or the policy.
  return first_of(gateways,
                  [&](const Epdg& epdg) { return !epdg.address && goes_by(epdg, tunnel.name); });
}

void answer(const action::Resolve& query, const Exchange& exchange) {
  Zone& zone = *first_of(exchange.network().dns, [&](const Zone& each) {
    return !each.name || is_in_zone(query.name, *each.name);
  });
  if (!exchange.reply.reach(Element::dns, zone.conduct)) return;
  const Records records = records_for(query, zone, exchange);
  const std::vector<std::string_view> views(records.begin(), records.end());
  event::Done done;
  done.records = views;
  exchange.reply.succeed(done);
}

}  // namespace mayday::tools::simulated
