#include <algorithm>

#include "domain/preferences.hpp"
#include "mayday/detail/planner.hpp"

namespace mayday::detail {
namespace {

/// Table H.1 alternates: after one domain has failed, the other is sought.
Domain domain_to_seek(const History& history, const Preferences& preferences,
                      const Policy& policy) {
  Domain wanted = preferences.first_3gpp_domain();
  for (const History::Entry& entry : history.routes) {
    if (!entry.route.is_on_a_cell() || entry.standing < Standing::spent) continue;
    const bool stays_on_ps =
        policy.other_rat_before_cs || preferences.prefers(Domain::wlan, Domain::cs);
    wanted = entry.route.kind == RouteKind::circuit || stays_on_ps ? Domain::ps : Domain::cs;
  }
  return wanted;
}

}  // namespace

Rats Planner::scan_rats(Slot slot) const {
  const Preferences preferences(facts[slot], policy);
  const bool has_voice = call.intent.media == Media::voice;
  const bool cs_first =
      has_voice && domain_to_seek(call.history, preferences, policy) == Domain::cs;
  const auto goes_first = [&](Rat a, Rat b) {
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

CellIds Planner::scan_exclusions(Slot slot) const {
  CellIds cells;
  const Cell& serving = facts[slot].cell;
  if (has_cell(serving)) cells.push_back({serving.rat, serving.plmn});
  for (const History::Entry& entry : call.history.routes) {
    const Route& route = entry.route;
    if (route.is_on_a_cell() && route.slot == slot && entry.standing >= Standing::spent &&
        !cells.contains(route.cell)) {
      cells.push_back(route.cell);
    }
  }
  return cells;
}

}  // namespace mayday::detail
