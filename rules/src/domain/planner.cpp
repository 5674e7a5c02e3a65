#include "mayday/detail/planner.hpp"

#include <algorithm>

#include "domain/cell_routes.hpp"
#include "domain/preferences.hpp"
#include "mayday/detail/wlan_access.hpp"
#include "mayday/domain/tables.hpp"

namespace mayday::detail {
namespace {

using Slots = InlineVector<Slot, 2>;

bool is_open(const Route& route, const Planner& planner) {
  const Standing standing = planner.call.history.standing(route);
  return standing == Standing::untried ||
         (standing == Standing::tried_earlier && planner.now < planner.call.give_up_at);
}

/// Keeps the first open route that it is offered, unless a later one has never been tried.
class Best {
 public:
  explicit Best(const Planner& planner) : planner_(planner) {}

  /// True if `plan` is now the best.
  bool offer(const Plan& plan) {
    if (!is_open(plan.route, planner_)) return false;
    const Standing standing = planner_.call.history.standing(plan.route);
    if (plan_ && standing >= standing_) return false;
    plan_ = plan;
    standing_ = standing;
    return true;
  }
  const std::optional<Plan>& plan() const { return plan_; }

 private:
  const Planner& planner_;
  std::optional<Plan> plan_;
  Standing standing_ = Standing::untried;
};

/// The slots whose cells count, in order.
Slots slots_in_order(const Planner& planner) {
  const Slot lead = planner.call.lead_slot;
  const Subscription& spare = planner.facts[other(lead)];
  if (!has_card(spare) && !has_cell(spare.cell)) return {lead};
  if (planner.now >= planner.call.other_sim_due) return {other(lead), lead};
  return {lead, other(lead)};
}

/// A slot without a card adds no identity, so it neither scans nor uses WLAN for itself.
bool has_own_identity(Slot slot, const Planner& planner) {
  return slot == planner.call.lead_slot || has_card(planner.facts[slot]);
}

bool has_ordinary_service(const Situation& facts, Slot slot) {
  const Subscription& subscription = facts[slot];
  if (subscription.card.state != CardState::ready) return false;
  if (subscription.ims.access == Access::wlan && facts.wlan.connected) return true;
  const Cell& cell = subscription.cell;
  return has_cell(cell) && cell.service == Service::normal &&
         (cell.cs_attached || subscription.ims.access || (cell.ps_attached && cell.ims_voice));
}

std::optional<Plan> ordinary_route(const Planner& planner) {
  const Call& call = planner.call;
  if (!call.history.routes.empty()) return std::nullopt;  // Only ever the first.
  if (call.intent.origin == Origin::revealed) {
    return Plan{{RouteKind::ordinary, call.intent.slot}, Rule::call_revealed};
  }
  if (call.intent.target.routing != Routing::ordinary_first) return std::nullopt;
  for (const Slot slot : {call.intent.slot, other(call.intent.slot)}) {
    if (has_ordinary_service(planner.facts, slot)) {
      return Plan{{RouteKind::ordinary, slot}, Rule::ordinary_route};
    }
  }
  return std::nullopt;
}

InlineVector<Plan, 8> known_cell_routes(Span<Slot> slots, const Planner& planner) {
  InlineVector<Plan, 8> plans;
  const auto& found = planner.call.found;
  for (const Slot slot : slots) {
    const Cell* cells[] = {&planner.facts[slot].cell, nullptr};
    if (found && found->slot == slot) {
      cells[1] = &found->cell;
      if (planner.call.first_domain) std::swap(cells[0], cells[1]);  // TS 22.101 10.1.2
    }
    for (const Cell* cell : cells) {
      if (cell == nullptr) continue;
      for (const Plan& plan : routes_on(*cell, slot, planner)) plans.push_back(plan);
    }
  }
  return plans;
}

std::optional<Plan> wlan_route(const Planner& planner) {
  Best best(planner);
  if (!planner.facts.wlan.connected) return std::nullopt;
  for (const Slot slot : slots_in_order(planner)) {
    if (has_own_identity(slot, planner) &&
        is_wlan_usable(planner.facts, slot, planner.policy, planner.call.history)) {
      best.offer({{RouteKind::wlan, slot, {}, planner.facts.wlan.access}, Rule::wlan_route});
    }
  }
  return best.plan();
}

std::optional<Plan> scan_route(Span<Slot> slots, const Planner& planner) {
  const auto& rats = planner.policy.supported_rats;
  const auto is_of_use = [&](Rat rat) { return can_carry(rat, planner.call.intent.media); };
  if (std::none_of(rats.begin(), rats.end(), is_of_use)) return std::nullopt;
  for (const Slot slot : slots) {
    const Route scan{RouteKind::scan, slot};
    if (has_own_identity(slot, planner) && is_open(scan, planner) &&
        !planner.scan_exclusions(slot).full()) {
      return Plan{scan, Rule::search};
    }
  }
  return std::nullopt;
}

bool has_searched(const History& history) {
  return history.standing({RouteKind::scan, Slot::first}) == Standing::spent ||
         history.standing({RouteKind::scan, Slot::second}) == Standing::spent;
}

bool has_open_route(Span<Plan> plans, const Planner& planner) {
  return std::any_of(plans.begin(), plans.end(),
                     [&](const Plan& plan) { return is_open(plan.route, planner); });
}

}  // namespace

std::optional<Plan> Planner::next() const {
  if (auto ordinary = ordinary_route(*this)) return ordinary;

  const Slots slots = slots_in_order(*this);
  const Preferences preferences(facts[slots.front()], policy);
  const auto cell_routes = known_cell_routes(slots, *this);
  const auto is_above_wlan = [&](const Plan& plan) {
    return preferences.prefers(*domain_of(plan.route.kind), Domain::wlan);
  };
  const bool wlan_leads = preferences.prefers(Domain::wlan, preferences.first_3gpp_domain());
  std::optional<Plan> wlan = wlan_route(*this);
  if (wlan && call.intent.redirected_over_wlan) wlan->rule = Rule::wlan_after_redirect;
  if (wlan && wlan_leads) wlan->rule = Rule::wlan_preferred;

  Best best(*this);
  if (wlan && (wlan_leads || now >= call.wlan_due)) best.offer(*wlan);
  for (const Plan& plan : cell_routes) {
    if (is_above_wlan(plan)) best.offer(plan);
  }
  // TS 24.229 R.2.2.6.1: after a 380 over WLAN, only 3GPP access that is at hand goes first.
  if (wlan && call.intent.redirected_over_wlan) best.offer(*wlan);

  bool waits_for_scan = !best.plan();
  if (wlan && best.offer(*wlan)) waits_for_scan = true;
  for (const Plan& plan : cell_routes) {
    if (!is_above_wlan(plan) && best.offer(plan)) waits_for_scan = false;
  }
  // One fruitless search is all that a known route waits for, however many SIMs there are.
  if (best.plan() && has_searched(call.history)) waits_for_scan = false;
  if (auto scan = waits_for_scan ? scan_route(slots, *this) : std::nullopt) return scan;
  return best.plan();
}

bool Planner::has_use_for(const FoundCell& found) const {
  return has_open_route(routes_on(found.cell, found.slot, *this), *this);
}

std::optional<Cutoff> Planner::cutoff(const Route& route, Time started) const {
  std::optional<Cutoff> first;
  const auto limit = [&](Time at, Rule rule) {
    if (!first || at < first->at) first = Cutoff{at, rule};
  };
  if (route.kind != RouteKind::wlan && wlan_route(*this)) {
    if (route.kind == RouteKind::scan)
      limit(started + policy.emerg_non3gpp, Rule::emerg_non3gpp_expired);
    if (started < call.wlan_due) limit(call.wlan_due, Rule::wlan_overdue);
  }
  if (route.kind == RouteKind::scan) return first;

  const Slot spare = other(call.lead_slot);
  if (route.slot == call.lead_slot && started < call.other_sim_due &&
      has_open_route(routes_on(facts[spare].cell, spare, *this), *this)) {
    limit(call.other_sim_due, Rule::other_sim_overdue);
  }
  if (policy.attempt_limit != Duration::zero()) {
    limit(started + policy.attempt_limit, Rule::attempt_overdue);
  }
  return first;
}

bool is_access_present(const Plan& plan, const Situation& facts) {
  const Subscription& subscription = facts[plan.route.slot];
  switch (plan.route.kind) {
    case RouteKind::wlan:
      return facts.wlan.connected && facts.wlan.access == plan.route.wlan;
    case RouteKind::packet:  // Fallback by redirection passes through no service.
      return has_cell(subscription.cell) || offers_only_fallback(plan.cell);
    case RouteKind::circuit:
      return has_cell(subscription.cell);
    case RouteKind::ordinary:  // The host chooses its access, and may move it.
      return has_cell(subscription.cell) || facts.wlan.connected;
    case RouteKind::scan:
      break;
  }
  return true;
}

}  // namespace mayday::detail
