#include <algorithm>

#include "domain/planner.hpp"
#include "domain/preferences.hpp"

namespace mayday::detail {
namespace {

/// Table H.1 alternates: after one domain has failed, the other is sought.
Domain domain_to_seek(const History& history, const Preferences& preferences,
                      const Policy& policy) {
  Domain wanted = preferences.first_3gpp_domain();
  for (const History::Record& record : history.routes) {
    if (!record.route.is_on_a_cell() || !has_failed(record.standing)) continue;
    const bool stays_on_ps =
        policy.other_rat_before_cs || preferences.prefers(Domain::wlan, Domain::cs);
    wanted = record.route.kind == RouteKind::circuit || stays_on_ps ? Domain::ps : Domain::cs;
  }
  return wanted;
}

void add_cell(CellIds& cells, const CellId& cell) {
  if (!cells.contains(cell)) cells.push_back(cell);
}

}  // namespace

Rats Planner::scan_rats(Slot slot) const {
  const Preferences preferences(facts[slot], policies[slot]);
  const bool cs_first = has_voice(call.intent.media) && !puts_cs_last() &&
                        domain_to_seek(call.history, preferences, policies[slot]) == Domain::cs;
  const auto goes_first = [&](Rat a, Rat b) {
    if (preferences.lists(a) != preferences.lists(b)) return preferences.lists(a);
    return is_cs_rat(a) != is_cs_rat(b) ? is_cs_rat(a) == cs_first : preferences.prefers(a, b);
  };

  Rats rats;
  for (const Rat rat : policy.supported_rats) {
    if (!can_carry(rat, call.intent.media)) continue;
    Rat* place = std::upper_bound(rats.begin(), rats.end(), rat, goes_first);
    rats.push_back(rat);
    std::rotate(place, &rats.back(), rats.end());
  }
  return rats;
}

CellIds Planner::cells_dealt_with(Slot slot) const {
  CellIds cells;
  for (const History::Record& record : call.history.routes) {
    const Route& route = record.route;
    // A CS fallback says nothing of the cell's own domain. Silence does not depend on the SIM.
    const bool is_fallback = route.kind == RouteKind::circuit && !is_cs_rat(route.cell.rat);
    if (route.cell.rat != Rat::none && !is_fallback && !route.orbit &&
        has_failed(record.standing) && (route.slot == slot || is_silence(record.evidence))) {
      add_cell(cells, route.cell);
    }
  }
  for (const FoundCell& found : call.history.found) {
    if (found.slot == slot) add_cell(cells, found.id());
  }
  return cells;
}

bool Planner::is_failed_satellite(const FoundCell& found) const {
  const auto& records = call.history.routes;
  return found.cell.orbit &&
         std::any_of(records.begin(), records.end(), [&](const History::Record& record) {
           const Route& route = record.route;
           return route.orbit && route.cell == found.id() && has_failed(record.standing) &&
                  (route.slot == found.slot || is_silence(record.evidence));
         });
}

CellIds Planner::scan_exclusions(Slot slot) const {
  CellIds cells;
  const Cell& serving = facts[slot].cell;
  if (has_cell(serving) && !serving.orbit) cells.push_back({serving.rat, serving.plmn});
  for (const CellId& cell : cells_dealt_with(slot)) add_cell(cells, cell);
  return cells;
}

}  // namespace mayday::detail
