#pragma once

#include <cstdint>
#include <deque>
#include <unordered_set>
#include <vector>

#include "moves.hpp"

namespace mayday::tools {

/// A depth-first walk over the states that a set of starts can reach. It keeps a digest of each
/// state that it has seen, and a copy of the engine only for those that it has yet to leave.
class Search {
 public:
  Search(const Policy& policy, Bounds bounds, const Wrapper& wrapper)
      : policy_(policy), repertoire_(policy), bounds_(bounds), harness_{wrapper} {}

  /// False at the first violation.
  bool walk(const Start& start);

  std::uint64_t states() const { return seen_.size(); }
  std::uint64_t transitions() const { return transitions_; }
  const std::unordered_set<detail::RowId>& rows_taken() const { return rows_taken_; }

 private:
  Node& place(std::size_t index, const Node& node);

  const Policy& policy_;
  Repertoire repertoire_;
  Bounds bounds_;
  Harness harness_;
  std::deque<Node> stack_;
  std::unordered_set<std::uint64_t> seen_;
  std::unordered_set<detail::RowId> rows_taken_;
  std::uint64_t transitions_ = 0;
};

/// Breadth first from all of `starts`, so that no violation from them needs fewer events.
std::optional<Counterexample> shortest_counterexample(const std::vector<Start>& starts,
                                                      const Policy& policy, Bounds bounds,
                                                      const Wrapper& wrapper);

/// The part of worst_times() that falls to `starts`.
WorstTimes worst_times_from(const std::vector<Start>& starts, const Policy& policy, Bounds bounds);
/// Makes each time of `worst` at least that of `other`, `later` on.
void keep_worst(WorstTimes& worst, const WorstTimes& other, Duration later = {});

}  // namespace mayday::tools
