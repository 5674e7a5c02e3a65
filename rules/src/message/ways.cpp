#include "message/ways.hpp"

#include "domain/preferences.hpp"
#include "mayday/domain/tables.hpp"
#include "wlan/wlan_access.hpp"

namespace mayday::detail {
namespace {

bool offers_emergency_bearer(const Cell& cell, const Policy& policy) {
  return has_cell(cell) && !is_cs_rat(cell.rat) && supports(policy, cell.rat) && !cell.barred &&
         !cell.modem_selects_domain && (cell.emergency_bearers || offers_only_fallback(cell));
}

void add_ways(Ways& ways, Routing routing, Slot slot, const Situation& facts,
              const Policy& policy) {
  const Subscription& subscription = facts[slot];
  if (subscription.card.state != CardState::ready) return;
  const Cell& cell = subscription.cell;
  const auto add_if = [&](bool is_there, Domain domain, Connection connection) {
    const Way way{domain, connection, slot};
    if (is_there && !ways.contains(way)) ways.push_back(way);
  };
  // An SMS needs a registration, so none is sent anonymously.
  const bool wants_link = policy.emergency_sms_over_ims && has_credentials(subscription.card);
  const bool has_bearer = wants_link && offers_emergency_bearer(cell, policy);
  const bool has_cs = has_cell(cell) && cell.service == Service::normal;
  if (wants_link && routing == Routing::emergency) {
    add_if(has_bearer, Domain::ps, Connection::emergency);
    add_if(has_cs, Domain::cs, Connection::ordinary);
  }
  const auto& registered_over = subscription.ims.access;
  add_if(registered_over == Access::cellular && has_cell(cell), Domain::ps, Connection::ordinary);
  add_if(registered_over == Access::wlan && facts.wlan.connected, Domain::wlan,
         Connection::ordinary);
  add_if(has_cs, Domain::cs, Connection::ordinary);
  add_if(has_bearer, Domain::ps, Connection::emergency);
  add_if(wants_link && is_wlan_usable(facts, slot, policy, History()), Domain::wlan,
         Connection::emergency);
}

/// As for a call. Both parts keep their order.
Ways with_satellites_last(const Ways& ways, const Situation& facts) {
  Ways sorted;
  for (const bool wants_satellites : {false, true}) {
    for (const Way& way : ways) {
      if (orbit_of(way, facts).has_value() == wants_satellites) sorted.push_back(way);
    }
  }
  return sorted;
}

}  // namespace

Ways ways_for(const Message& message, const Situation& facts, Policies policies) {
  Ways ways;
  for (const Slot slot : {message.slot, other(message.slot)}) {
    add_ways(ways, message.routing, slot, facts, policies[slot]);
  }
  ways = with_satellites_last(ways, facts);
  if (!ways.contains({Domain::cs, Connection::ordinary, message.slot})) {
    ways.push_back({Domain::cs, Connection::ordinary, message.slot, Way::Basis::off_chance});
  }
  return ways;
}

std::optional<Orbit> orbit_of(const Way& way, const Situation& facts) {
  return way.domain == Domain::wlan ? std::nullopt : facts[way.slot].cell.orbit;
}

bool is_on_the_ground(const Way& way, const Situation& facts) {
  return way.basis == Way::Basis::reported && !orbit_of(way, facts);
}

Plan plan_for(const Way& way, Turn turn, const Situation& facts) {
  if (way.domain == Domain::wlan)
    return {Route::over_wlan(way.slot, facts.wlan.access), rule_for(way), {}, turn};
  const Cell& cell = facts[way.slot].cell;
  return {Route::on_cell(RouteKind::packet, way.slot, cell), rule_for(way), cell, turn};
}

bool has_a_sender(const Situation& facts) {
  return facts[Slot::first].card.state == CardState::ready ||
         facts[Slot::second].card.state == CardState::ready;
}

Rule rule_for(const Way& way) {
  if (way.connection == Connection::emergency) return Rule::message_on_emergency_link;
  return way.domain == Domain::cs ? Rule::message_over_cs : Rule::message_over_ims;
}

}  // namespace mayday::detail
