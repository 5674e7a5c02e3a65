#include <algorithm>
#include <utility>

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
    rats.push_back(rat);
    for (std::size_t at = rats.size() - 1; at > 0 && goes_first(rats[at], rats[at - 1]); --at) {
      std::swap(rats[at], rats[at - 1]);
    }
  }
  return rats;
}

bool Planner::is_unscanned_satellite(const CellId& cell, Slot slot) const {
  const History& history = call.history;
  const Cell& serving = facts[slot].cell;
  // A gap may come between a scan and its answer, so the routes tried count as the facts do.
  const auto was_by_it = [&](const History::Record& record) {
    const Route& route = record.route;
    return route.orbit && route.slot == slot && route.cell == cell && has_failed(record.standing);
  };
  const bool is_known = has_cell(serving)
                            ? serving.orbit && cell == id_of(serving)
                            : std::any_of(history.routes.begin(), history.routes.end(), was_by_it);
  return is_known && history.record_of({RouteKind::scan, slot, cell}).standing == Standing::untried;
}

CellIds Planner::cells_dealt_with(Slot slot) const {
  CellIds cells;
  for (const History::Record& record : call.history.routes) {
    const Route& route = record.route;
    // A CS fallback says nothing of the cell's own domain. Silence does not depend on the SIM.
    const bool is_fallback = route.kind == RouteKind::circuit && !is_cs_rat(route.cell.rat);
    if (route.orbit && is_unscanned_satellite(route.cell, slot)) continue;
    if (route.cell.rat != Rat::none && !is_fallback && has_failed(record.standing) &&
        (route.slot == slot || is_silence(record.evidence))) {
      add_cell(cells, route.cell);
    }
  }
  for (const FoundCell& found : call.history.found) {
    if (found.slot == slot) add_cell(cells, found.id());
  }
  return cells;
}

CellIds Planner::scan_exclusions(Slot slot) const {
  CellIds cells;
  const Cell& serving = facts[slot].cell;
  const CellId id = id_of(serving);
  if (has_cell(serving) && !is_unscanned_satellite(id, slot)) cells.push_back(id);
  for (const CellId& cell : cells_dealt_with(slot)) add_cell(cells, cell);
  return cells;
}

}  // namespace mayday::detail
