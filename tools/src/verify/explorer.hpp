#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <set>

#include "verify/subject.hpp"
#include "verify/time_limit.hpp"

namespace mayday::tools {

/// What one run may have. The second round and later calls take only plain success and plain
/// failure.
struct Bounds {
  /// Where the two bounds apply. Any other start has neither a disturbance nor a found cell.
  enum class Scope : std::uint8_t { every_start, key_starts };

  unsigned disturbances = 1;
  unsigned cells_found = 1;  ///< By scans.
  Scope scope = Scope::every_start;
};

/// The longest time from the dial until a kind of route first starts.
struct WorstTimes {
  std::array<std::optional<Duration>, 3> by_domain;
  std::optional<Duration> wlan_without_cell;
};

struct Verification {
  bool is_complete() const { return starts_explored == starts; }

  std::size_t starts = 0;
  std::size_t starts_explored = 0;  ///< To their end.
  std::uint64_t states = 0;
  std::uint64_t transitions = 0;
  std::set<detail::RowId> rows_taken;
  /// The search ends at a violation, so the other properties are then undecided.
  std::optional<Counterexample> counterexample;
};

/// Called now and then, from one thread at a time.
using ShowProgress =
    std::function<void(std::size_t starts_done, std::size_t starts, std::uint64_t states)>;

/// Follows copies of the engine from every starting situation through every answer and disturbance,
/// until no new state is left. The result does not depend on the number of threads.
Verification verify(const Policy& policy, Bounds bounds, const Wrapper& wrapper = {},
                    const ShowProgress& show_progress = {}, TimeLimit limit = {});

/// Over the first round of every start, with each answer at once, at its deadline or never. There
/// is no disturbance, and no call rings: one that does keeps its route. Nullopt if the time runs
/// out.
std::optional<WorstTimes> worst_times(const Policy& policy, Bounds bounds, TimeLimit limit = {});

}  // namespace mayday::tools
