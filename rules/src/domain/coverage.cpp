#include "domain/coverage.hpp"

#include "domain/preferences.hpp"

namespace mayday::detail {
namespace {

/// Any cell will do, since a call follows the handset from one to the next. A modem that selects
/// the domain may call on a cell that it does not report, so only its word ends the call.
bool shows_access_for(const Route& route, const Situation& facts) {
  const Cell& cell = facts[route.slot].cell;
  const bool has_a_cell = has_cell(cell) || cell.modem_selects_domain;
  switch (route.connection == Connection::ordinary ? RouteKind::ordinary : route.kind) {
    case RouteKind::wlan:
      return facts.wlan.connected && facts.wlan.access == route.wlan;
    case RouteKind::ordinary:  // The host chooses its access, and may move it.
      return has_a_cell || facts.wlan.connected;
    case RouteKind::circuit:
    case RouteKind::packet:
      return has_a_cell;
    case RouteKind::scan:
      break;
  }
  return false;
}

bool shows_start_of(const Route& route, const Situation& facts) {
  const Cell& cell = facts[route.slot].cell;
  return shows_access_for(route, facts) && (!route.is_on_a_cell() || route.cell == id_of(cell));
}

}  // namespace

Coverage::Coverage(const Route& route, const Situation& facts)
    : state_(shows_start_of(route, facts) ? State::present : State::unreported) {}

Coverage Coverage::after_move(const Route& route, const Situation& facts) {
  Coverage coverage(route, facts);
  coverage.state_ = shows_access_for(route, facts) ? State::present : State::disproved;
  return coverage;
}

void Coverage::note_facts(const Route& route, const Situation& facts, Time now) {
  if (state_ == State::unreported) {
    const bool has_fallen_back =
        !is_cs_rat(route.cell.rat) && is_on_cs_cell(route, facts[route.slot].cell);
    if (shows_start_of(route, facts) || has_fallen_back) state_ = State::present;
  } else if (shows_access_for(route, facts)) {
    state_ = State::present;
  } else if (state_ == State::present) {
    state_ = State::away;
    since_ = now;
  }
}

bool is_replaced(const Route& route, const Situation& facts) {
  return route.kind == RouteKind::wlan && route.connection == Connection::emergency &&
         facts.wlan.connected && facts.wlan.access != route.wlan;
}

bool is_on_cs_cell(const Route& route, const Cell& serving) {
  return route.kind == RouteKind::circuit && has_cell(serving) && is_cs_rat(serving.rat) &&
         serving.plmn == route.cell.plmn;
}

}  // namespace mayday::detail
