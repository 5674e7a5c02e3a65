// Which route has the next turn.

#include "domain/planner.hpp"

#include <algorithm>

#include "domain/cell_routes.hpp"
#include "domain/options.hpp"
#include "facts/ordinary_service.hpp"

namespace mayday::detail {
namespace {

Route of_ordinary_call(Slot slot, const Situation& facts) {
  Route route{RouteKind::ordinary, slot};
  if (facts[slot].ims.access != Access::wlan) route.orbit = facts[slot].cell.orbit;
  return route;
}

/// Only ever the first attempt after a dial.
std::optional<Plan> ordinary_route(const Planner& planner) {
  const Call& call = planner.call;
  if (call.last_turn) return std::nullopt;
  if (call.intent.origin == Origin::revealed) {
    return Plan{of_ordinary_call(call.intent.slot, planner.facts), Rule::call_revealed};
  }
  if (call.intent.target.routing != Routing::ordinary_first) return std::nullopt;
  for (const Slot slot : {call.intent.slot, other(call.intent.slot)}) {
    const Route route = of_ordinary_call(slot, planner.facts);
    if (route.orbit && planner.has_fresh_alternative_to({route, Rule::ordinary_route})) continue;
    if (has_ordinary_service(planner.facts, slot) && merit_of(route, planner) == Merit::fresh) {
      return Plan{route, Rule::ordinary_route};
    }
  }
  return std::nullopt;
}

/// The first of the most promising. Null if none is open.
const Option* best_of(const Options& options) {
  const Option* best =
      std::min_element(options.begin(), options.end(),
                       [](const Option& a, const Option& b) { return a.merit < b.merit; });
  return best != options.end() && best->merit != Merit::closed ? best : nullptr;
}

/// A redial takes up the attempt that the caller broke off. If its cell has gone, TS 22.101 10.1.2
/// still asks for its domain.
const Option* resumed_of(const Options& options, const Call& call) {
  if (!call.resumed || call.last_turn) return nullptr;
  const Option* in_domain = nullptr;
  for (const Option& option : options) {
    const Route& route = option.plan.route;
    if (option.merit == Merit::closed || route.kind != call.resumed->kind) continue;
    if (route.orbit) continue;  // Whatever else there is goes first.
    if (route == *call.resumed) return &option;
    if (in_domain == nullptr) in_domain = &option;
  }
  return in_domain;
}

/// One fruitless search is all that a known route waits for, however many SIMs there are.
bool waits_for_search(const Option& option, const Planner& planner) {
  const Call& call = planner.call;
  for (const Slot slot : {Slot::first, Slot::second}) {
    const History::Record search = call.history.record_of({RouteKind::scan, slot});
    if (search.standing == Standing::spent) return false;
    if (is_silence(search.evidence) && option.merit != Merit::doubtful) return false;
  }
  const Route& route = option.plan.route;
  if (option.merit == Merit::doubtful) return true;
  if (option.plan.rule == Rule::unlisted_rat_left && option.merit == Merit::fresh) {
    return !call.searching_since || planner.now < *call.searching_since + brief_search;
  }
  if (route.kind != RouteKind::wlan) {
    return !call.last_turn && lacks_the_better_card(route.slot, planner.facts);
  }
  // TS 23.167 J.1. After a 380 over WLAN only the 3GPP access at hand goes first (TS 24.229
  // R.2.2.6.1).
  return option.plan.rule == Rule::wlan_route && !is_wlan_overdue(planner) &&
         !is_in_flight_mode(planner.facts);
}

/// A route that heals must not sit out two long waits.
bool would_neglect_routes(const Plan& search, const Planner& planner) {
  const Call& call = planner.call;
  const auto& last = call.last_turn;
  const Time search_ends = planner.now + planner.least_scan_time(search.turn);
  if (!last || search_ends < last->asked_at + longest_neglect + brief_search) return false;
  // Straight after a short turn, another would gain nothing.
  return !last->turn.is_first() || call.searching_since ||
         call.history.routes.back().route.kind == RouteKind::scan;
}

std::optional<Plan> turn_between_waits(const Options& options, const Planner& planner) {
  const Call& call = planner.call;
  for (const Option& option : options) {
    if (option.plan.route.orbit) continue;  // No turn by satellite is short.
    if (has_time_for(call.history.record_of(option.plan.route), planner)) {
      return Plan{option.plan.route, option.plan.rule, option.plan.cell, Turn::extra()};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Plan> Planner::next() const {
  if (auto ordinary = ordinary_route(*this)) return ordinary;
  const Options options = known_routes(*this);
  if (const Option* resumed = resumed_of(options, call)) return resumed->plan;

  const Option* best = best_of(options);
  if (best != nullptr && !waits_for_search(*best, *this)) return best->plan;
  const std::optional<Plan> search = open_search(*this);
  if (search && !would_neglect_routes(*search, *this)) return search;
  if (best != nullptr) return best->plan;
  return search ? turn_between_waits(options, *this).value_or(*search) : search;
}

bool Planner::has_another_round() const {
  if (now < call.give_up_at) return true;
  const auto is_owed = [&](const Route& route) {
    return has_time_for(call.history.record_of(route), *this);
  };
  const Options options = known_routes(*this);
  return is_owed({RouteKind::scan, call.lead_slot}) ||
         std::any_of(options.begin(), options.end(),
                     [&](const Option& option) { return is_owed(option.plan.route); });
}

Time Planner::next_round_at() const {
  const auto& records = call.history.routes;
  const auto is_route = [](const History::Record& record) { return domain_of(record.route.kind); };
  if (std::any_of(records.begin(), records.end(), is_route) &&
      records.back().standing == Standing::spent &&
      (is_silence(records.back().evidence) || !call.last_turn)) {
    return now;
  }
  const Time after_pause = now + policy.round_pause;
  return now < call.give_up_at ? std::min(after_pause, call.give_up_at) : after_pause;
}

bool Planner::has_use_for(const FoundCell& found) const {
  if (found.cell.orbit && is_unscanned_satellite(found.id(), found.slot)) return false;
  const auto plans = routes_on(found.cell, found.slot, *this);
  return std::any_of(plans.begin(), plans.end(), [&](const Plan& plan) {
    return merit_of(plan.route, *this) != Merit::closed;
  });
}

}  // namespace mayday::detail
