// How long a turn may last.

#include <algorithm>

#include "domain/options.hpp"
#include "domain/preferences.hpp"

namespace mayday::detail {
namespace {

template <class Predicate>
bool knows_route(const Planner& planner, const Predicate& is_it) {
  const Options options = known_routes(planner);
  return std::any_of(options.begin(), options.end(), is_it);
}

bool is_part_of(const Plan& plan, const Route& route) {
  return route == plan.route || route == plan.fell_back_from;
}

bool is_wlan_waiting(const Planner& planner) {
  return planner.facts.wlan.connected && is_wlan_untried(planner.call.history) &&
         knows_route(planner, [](const Option& each) {
           return each.plan.route.kind == RouteKind::wlan && each.merit == Merit::fresh;
         });
}

bool is_other_sim_waiting(const Planner& planner) {
  const Slot spare = other(planner.call.lead_slot);
  const auto& records = planner.call.history.routes;
  const auto was_its_turn = [&](const History::Record& record) {
    return record.route.slot == spare && record.route.is_on_a_cell();
  };
  return has_cell(planner.facts[spare].cell) &&
         std::none_of(records.begin(), records.end(), was_its_turn) &&
         knows_route(planner, [&](const Option& each) {
           const Route& route = each.plan.route;
           return route.slot == spare && route.is_on_a_cell() && !route.orbit;
         });
}

/// Whether `ground` was out of reach in its last turn, or has taken the satellite's place as the
/// serving cell.
bool has_come_back(const Route& ground, const Plan& satellite, const Planner& planner) {
  const History& history = planner.call.history;
  const History::Record record = history.record_of(ground);
  if (record.evidence == Evidence::out_of_reach && has_time_for(record, planner)) return true;
  const Slot slot = satellite.route.slot;
  const Cell& serving = planner.facts[slot].cell;
  const bool was_serving =
      !satellite.fell_back_from &&
      std::none_of(history.found.begin(), history.found.end(), [&](const FoundCell& each) {
        return each.slot == slot && each.cell.orbit && each.id() == satellite.route.cell;
      });
  return was_serving && !serving.orbit && ground.is_on_a_cell() && ground.slot == slot &&
         ground.cell == id_of(serving) && record.standing != Standing::abandoned;
}

/// How long the routes that have failed in this round can wait for their next turn.
std::optional<Duration> patience_of_failed_routes(Turn search, const History& history) {
  const auto has_spent = [&](const auto& is_it) {
    return std::any_of(history.routes.begin(), history.routes.end(), [&](const auto& record) {
      return record.has_had_its_turn() && domain_of(record.route.kind) && is_it(record.evidence);
    });
  };
  const auto is_alive = [](Evidence evidence) { return evidence == Evidence::answered; };
  if (has_spent(is_silence)) return search.is_first() ? std::optional(first_search) : std::nullopt;
  // Every other search runs its full time, so that a slow one still finds its cell.
  if (has_spent(is_alive) && search.number() % 2 == 1) return brief_search;
  return std::nullopt;
}

/// A cell that is of no use does not start these timers again (TS 24.229 W.2.2.6.1).
Cutoff cutoff_of_search(const Plan& search, Time started, const Planner& planner) {
  Cutoff cutoff;
  const Call& call = planner.call;
  const Time since = call.searching_since.value_or(started);
  const Options options = known_routes(planner);
  const auto is_fresh = [](const Option& each) { return each.merit == Merit::fresh; };
  const Option* waiting = std::find_if(options.begin(), options.end(), is_fresh);
  if (waiting != options.end() && waiting->plan.route.kind == RouteKind::wlan) {
    cutoff.bring_forward(since + planner.policy.emerg_non3gpp, Rule::emerg_non3gpp_expired);
    const Cutoff takeover = wlan_takeover(planner);
    if (started < takeover.at && is_wlan_untried(call.history)) {
      cutoff.bring_forward(takeover.at, takeover.rule);
    }
  } else if (waiting != options.end()) {
    cutoff.bring_forward(since + brief_search, Rule::search_paused);
  } else if (const auto patience = patience_of_failed_routes(search.turn, call.history);
             patience && planner.now < call.give_up_at) {
    cutoff.bring_forward((patience == brief_search ? since : started) + *patience,
                         Rule::search_paused);
  }
  // A route may have healed, so the call does not fail at the end of a long search.
  const Time last_round = call.give_up_at - last_round_before_end;
  const bool has_overtime = search.turn.number() <= turns_owed_to_silence;
  if (call.last_turn && !has_overtime && started < last_round)
    cutoff.bring_forward(last_round, Rule::search_paused);
  return cutoff;
}

}  // namespace

Cutoff Planner::cutoff(const Plan& plan, Time started) const {
  const Route& route = plan.route;
  if (route.kind == RouteKind::scan) return cutoff_of_search(plan, started, *this);
  Cutoff cutoff;
  if (route.kind != RouteKind::wlan && started < call.wlan_due && is_wlan_waiting(*this)) {
    cutoff.bring_forward(call.wlan_due, Rule::wlan_overdue);
  }
  if (route.slot == call.lead_slot && started < call.other_sim_due && is_other_sim_waiting(*this)) {
    cutoff.bring_forward(call.other_sim_due, Rule::other_sim_overdue);
  }
  const Duration attempt_limit = policies[route.slot].attempt_limit;
  if (attempt_limit != Duration::zero() && plan.turn.number() == 1) {
    cutoff.bring_forward(started + attempt_limit + allowance_for(route.orbit),
                         Rule::attempt_overdue);
  }
  return cutoff;
}

Time Planner::cutoff_without_life(const Plan& plan, Time started) const {
  const Time due = call.dialled_at + lifeless_cellular_time;
  const RouteKind kind = plan.route.kind;
  const bool applies = supports(policy, HostFeature::early_dns) && !call.last_turn &&
                       kind != RouteKind::wlan && kind != RouteKind::scan &&
                       started + telling_silence <= due && is_wlan_waiting(*this);
  return applies ? due : never;
}

bool Planner::has_alternative_to(const Plan& plan) const {
  return open_search(*this) || knows_route(*this, [&](const Option& each) {
           return !is_part_of(plan, each.plan.route) &&
                  (each.merit != Merit::closed ||
                   has_time_for(call.history.record_of(each.plan.route), *this));
         });
}

bool Planner::has_fresh_alternative_to(const Plan& plan) const {
  const Route& route = plan.route;
  return knows_route(*this, [&](const Option& each) {
    // Another cell of the same domain and network may be where this very attempt has moved.
    const Route& other = each.plan.route;
    const bool may_be_the_same = other.kind == route.kind && other.slot == route.slot &&
                                 other.cell.plmn == route.cell.plmn && !route.orbit;
    // No satellite is quicker than a wait for what has been asked already.
    if (is_part_of(plan, other) || may_be_the_same || other.orbit) return false;
    return each.merit == Merit::fresh || (route.orbit && has_come_back(other, plan, *this));
  });
}

bool Planner::owes_another_route_a_turn(const Plan& plan) const {
  const auto& records = call.history.routes;
  return std::any_of(records.begin(), records.end(), [&](const History::Record& record) {
    return record.is_owed_a_turn() && !is_part_of(plan, record.route);
  });
}

Duration Planner::least_scan_time(Turn turn) const {
  return std::min(turn.stretch(policy.scan_timeout), std::max(policy.scan_timeout, long_search));
}

Time Planner::scan_start(Slot slot) const {
  const Cell& serving = facts[slot].cell;
  const auto& records = call.history.routes;
  const bool follows_satellite =
      serving.orbit && !records.empty() &&
      records.back().route == Route{RouteKind::scan, slot, id_of(serving)};
  return follows_satellite ? call.searching_since.value_or(now) : now;
}

Duration Planner::scan_time(Turn turn) const {
  const Duration wanted = turn.stretch(policy.scan_timeout);
  const auto& last = call.last_turn;
  const Duration left =
      last ? last->asked_at + last->turn.allowance() + longest_neglect - now : Duration();
  return left > Duration::zero() ? std::clamp(left, least_scan_time(turn), wanted) : wanted;
}

}  // namespace mayday::detail
