#pragma once

#include "mayday/detail/planner.hpp"

namespace mayday::detail {

/// The routes that can start on `cell` without a scan, in the order of table H.1 or H.2.
InlineVector<Plan, 2> routes_on(const Cell& cell, Slot slot, const Planner& planner);

inline Domain domain_of(const Route& route) {
  return route.kind == RouteKind::circuit ? Domain::cs : Domain::ps;
}

}  // namespace mayday::detail
