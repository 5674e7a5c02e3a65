#include "domain/history.hpp"

#include <algorithm>

namespace mayday::detail {
namespace {

template <class List>
void append_over_oldest(List& list, const typename List::value_type& item) {
  if (list.full()) list.erase(list.begin());
  list.push_back(item);
}

template <class List, class Predicate>
void erase_each(List& list, const Predicate& goes) {
  for (std::size_t at = list.size(); at-- > 0;) {
    if (goes(list[at])) list.erase(&list[at]);
  }
}

/// A cell that was too slow is asked again without the scan, which can take longer than the call.
/// Any other must be found anew, as the handset may have moved.
bool is_worth_remembering(const FoundCell& found, const History& history) {
  return std::any_of(history.routes.begin(), history.routes.end(), [&](const auto& record) {
    return record.route.is_on_a_cell() && record.route.slot == found.slot &&
           record.route.cell == found.id() && record.is_owed_a_turn();
  });
}

}  // namespace

History::Record History::record_of(const Route& route) const {
  for (const Record& record : routes) {
    if (record.route == route) return record;
  }
  return {route};
}

bool History::has_met_silence() const {
  return std::any_of(routes.begin(), routes.end(),
                     [](const Record& record) { return is_silence(record.evidence); });
}

void History::keep(const Record& record) {
  erase_each(routes, [&](const Record& old) { return old.route == record.route; });
  append_over_oldest(routes, record);
}

void History::end_turn(const Plan& plan, Evidence evidence, Approach approach) {
  if (plan.fell_back_from)
    end_turn({*plan.fell_back_from, plan.rule, {}, plan.turn}, evidence, approach);
  Record record = record_of(plan.route);
  if (evidence == Evidence::out_of_reach && record.evidence == evidence) {
    evidence = Evidence::answered;
  }
  const bool keeps_turn = evidence == Evidence::out_of_reach || evidence == Evidence::interrupted;
  // A satellite's silence is so long that its other servers wait for the next round.
  const bool goes_on = is_silence(evidence) && plan.turn.number() == 1 &&
                       approach.has_untried_server && !plan.route.orbit;
  if (record.standing != Standing::abandoned) {
    record.standing = keeps_turn ? Standing::due_again
                      : goes_on  ? Standing::unfinished
                                 : Standing::spent;
  }
  if (!keeps_turn && !goes_on) record.turns = std::max(record.turns, plan.turn.number());
  approach.has_untried_server = false;
  record.evidence = evidence;
  if (!plan.turn.is_extra()) record.approach = approach;
  keep(record);
}

void History::start_round() {
  first_round = false;
  for (Record& record : routes) {
    if (record.has_had_its_turn()) record.standing = Standing::due_again;
  }
  erase_each(found, [&](const FoundCell& cell) { return !is_worth_remembering(cell, *this); });
  leave_found_cells();
}

void History::forget_searches() {
  erase_each(routes, [](const Record& record) { return record.route.kind == RouteKind::scan; });
  found.clear();
}

void History::note(const FoundCell& cell) {
  erase_each(found,
             [&](const FoundCell& old) { return old.slot == cell.slot && old.id() == cell.id(); });
  append_over_oldest(found, cell);
}

void History::leave_found_cells(const std::optional<Route>& but_for) {
  for (FoundCell& each : found) {
    if (!but_for || (each.slot == but_for->slot && !(each.id() == but_for->cell))) {
      each.cell.ps_attached = false;
    }
  }
  // Fallback from 5GS needs the registration, so such a cell must be found again.
  erase_each(found, [](const FoundCell& each) {
    return each.cell.rat == Rat::nr && !each.cell.ps_attached && !each.cell.emergency_bearers;
  });
}

void History::pass_over(Slot slot, std::uint32_t gateway) {
  append_over_oldest(passed_gateways[slot == Slot::first ? 0 : 1], gateway);
}

void History::note(const Refusal& refusal) {
  if (!has(refusal)) append_over_oldest(refusals, refusal);
}

bool History::has(const Refusal& refusal) const {
  // TS 23.167 7.4 speaks of the network, whatever the access to it.
  const bool on_any_access = refusal.what == Refusal::Of::anonymous_call && refusal.plmn;
  return std::any_of(refusals.begin(), refusals.end(), [&](const Refusal& known) {
    return known.what == refusal.what && known.plmn == refusal.plmn &&
           (on_any_access || known.access == refusal.access);
  });
}

}  // namespace mayday::detail
