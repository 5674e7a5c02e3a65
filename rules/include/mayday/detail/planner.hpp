#pragma once

#include <optional>

#include "mayday/detail/call.hpp"

namespace mayday::detail {

/// A route, the cell that it starts on, and why it is taken.
struct Plan {
  Route route;
  Rule rule;
  Cell cell{};
};

/// When an attempt that is not ringing must make way for another route.
struct Cutoff {
  Time at;
  Rule rule;
};

using Rats = InlineVector<Rat, 4>;
using CellIds = InlineVector<CellId, 24>;

/// Which route comes next, from the facts, the policy and what the call has tried. Every failure,
/// early or late, comes back here. The order is:
///
///   1. the ordinary call, for a number that is routed as one;
///   2. WLAN, if its time has come;
///   3. the known cells of each SIM, by table H.1 or H.2;
///   4. a scan for other cells;
///   5. WLAN, and then the domains that policy ranks below it.
///
/// A route that has never been tried goes before one that has.
struct Planner {
  /// Nullopt when this round has nothing left.
  std::optional<Plan> next() const;
  /// Whether `next()` would use this cell, were a scan to find it.
  bool has_use_for(const FoundCell& found) const;
  std::optional<Cutoff> cutoff(const Route& route, Time started) const;

  Rats scan_rats(Slot slot) const;
  CellIds scan_exclusions(Slot slot) const;

  const Situation& facts;
  const Policy& policy;
  const Call& call;
  Time now;
};

/// Whether the facts still show the access that `plan` runs on.
bool is_access_present(const Plan& plan, const Situation& facts);

}  // namespace mayday::detail
