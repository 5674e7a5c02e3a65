#pragma once

#include <optional>

#include "call/call.hpp"

namespace mayday::detail {

/// When a turn must end for the sake of another route.
struct Cutoff {
  void bring_forward(Time time, Rule reason) {
    if (time < at) *this = {time, reason};
  }

  Time at = never;
  Rule rule{};
};

using Rats = InlineVector<Rat, 4>;
using CellIds = InlineVector<CellId, 24>;

/// Which route has the next turn, and for how long. It is a pure function of the facts, the policy
/// and the call's history, and every failure comes back to it. docs/routes.md explains it:
///
///   1. In a round, each route has one turn, and so has the search for other cells.
///   2. An untried route goes before a tried one. Among equals, the standards and policy decide.
///   3. A turn ends at its first silence. The next takes up what is left, and waits longer.
///   4. Only an untried route cuts a call attempt short.
struct Planner {
  // The order

  /// Nullopt when this round has nothing left.
  std::optional<Plan> next() const;
  bool has_another_round() const;
  /// The pause spares a network that refuses. After a silence the routes have waited long enough.
  Time next_round_at() const;
  /// Whether a call could use this cell in this round, were a scan to find it.
  bool has_use_for(const FoundCell& found) const;
  /// For the sake of real-time text.
  bool puts_cs_last() const {
    return call.intent.media == Media::rtt && policy.prefer_ps_for_rtt && !is_ecall(call.intent);
  }

  // The length of a turn

  Cutoff cutoff(const Plan& plan, Time started) const;
  /// When a first attempt that has had no answer at all makes way for WLAN.
  Time cutoff_without_life(const Plan& plan, Time started) const;
  /// Whether anything else could be done with the time that `plan` takes.
  bool has_alternative_to(const Plan& plan) const;
  /// Whether an untried route is at hand, which takes a long wait back to its first length. For
  /// a route by satellite, so does a route on the ground that has come back.
  bool has_fresh_alternative_to(const Plan& plan) const;
  bool owes_another_route_a_turn(const Plan& plan) const;
  /// A scan grows with its turn. Beyond its least time it does not leave the known routes unasked.
  Duration scan_time(Turn turn) const;
  Duration least_scan_time(Turn turn) const;
  /// When that time begins. A scan that has only returned the serving satellite leaves the next one
  /// the rest of its own.
  Time scan_start(Slot slot) const;

  // The search

  Rats scan_rats(Slot slot) const;
  /// Whether it is the satellite that serves, or did before a gap, and no scan of this call has
  /// returned it. It is not excluded until then, as an exclusion names no orbit and would hide the
  /// ground's cells too.
  bool is_unscanned_satellite(const CellId& cell, Slot slot) const;
  /// Those that this round has tried or found.
  CellIds cells_dealt_with(Slot slot) const;
  /// The same, and the serving cell.
  CellIds scan_exclusions(Slot slot) const;

  const Situation& facts;
  const Policy& policy;  ///< Of the SIM that leads, for what concerns the whole call.
  const Call& call;
  Time now;
  Policies policies;
};

}  // namespace mayday::detail
