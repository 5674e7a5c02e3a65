#pragma once

#include "domain/planner.hpp"

namespace mayday::detail {

/// The routes that can start on `cell` without a scan, in the order of table H.1 or H.2.
InlineVector<Plan, 2> routes_on(const Cell& cell, Slot slot, const Planner& planner);

}  // namespace mayday::detail
