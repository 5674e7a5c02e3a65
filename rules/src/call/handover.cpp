#include "call/handover.hpp"

#include "cellular/cellular.hpp"
#include "domain/cell_routes.hpp"
#include "domain/preferences.hpp"
#include "wlan/wlan_access.hpp"

namespace mayday::detail {
namespace {

/// An attach to a trusted WLAN would open a new connection, and I-WLAN has no handover.
std::optional<Plan> to_wlan(Slot slot, const Planner& planner) {
  const Situation& facts = planner.facts;
  const WlanAccess access = facts.wlan.access;
  const bool can_take_it = access == WlanAccess::untrusted ||
                           (access == WlanAccess::trusted && can_share_twan_attach(facts, slot));
  if (!can_take_it || !is_wlan_usable(facts, slot, planner.policies[slot], planner.call.history)) {
    return std::nullopt;
  }
  return Plan{Route::over_wlan(slot, access), Rule::handover_on_loss};
}

/// So would an emergency attach. A call that works is not moved to a route that has failed it, nor
/// to a satellite.
std::optional<Plan> to_cell(Slot slot, Footing footing, const Planner& planner) {
  const Subscription& subscription = planner.facts[slot];
  const Cell& cell = subscription.cell;
  if (needs_attach(cell) && !can_attach_normally(cell, subscription.card, planner.policy)) {
    return std::nullopt;
  }
  for (const Plan& plan : routes_on(cell, slot, planner)) {
    if (plan.route.kind != RouteKind::packet) continue;
    if (footing == Footing::lost) return Plan{plan.route, Rule::handover_on_loss, cell};
    if (!cell.orbit && !has_failed(planner.call.history.record_of(plan.route).standing)) {
      return Plan{plan.route, Rule::handover_to_3gpp, cell};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Plan> handover_from(const Route& carrier, Footing footing, const Planner& planner) {
  const Policy& policy = planner.policies[carrier.slot];
  if (!supports(policy, HostFeature::handover) || policy.handover == Handover::never ||
      carrier.connection == Connection::ordinary) {
    return std::nullopt;
  }
  if (carrier.kind == RouteKind::packet && footing == Footing::lost) {
    return to_wlan(carrier.slot, planner);
  }
  const bool is_wanted = footing == Footing::lost || policy.handover == Handover::prefer_3gpp;
  if (carrier.kind == RouteKind::wlan && carrier.wlan != WlanAccess::iwlan && is_wanted) {
    return to_cell(carrier.slot, footing, planner);
  }
  return std::nullopt;
}

Route route_after_move(Domain domain, Slot slot, const Situation& facts) {
  if (domain == Domain::wlan) return Route::over_wlan(slot, facts.wlan.access);
  return Route::on_cell(domain == Domain::cs ? RouteKind::circuit : RouteKind::packet, slot,
                        facts[slot].cell);
}

bool has_left_for_cs_cell(const Route& carrier, const Situation& facts) {
  const Cell& cell = facts[carrier.slot].cell;
  return carrier.kind == RouteKind::packet && has_cell(cell) && is_cs_rat(cell.rat) &&
         cell.rat != carrier.cell.rat;
}

}  // namespace mayday::detail
