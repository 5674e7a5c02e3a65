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
  enum class End : std::uint8_t { explored, violation, out_of_time };

  Search(const Policy& policy, Bounds bounds, const Wrapper& wrapper, TimeLimit limit)
      : policy_(policy), repertoire_(policy), bounds_(bounds), harness_{wrapper}, limit_(limit) {}

  End walk(const Start& start);
  /// The way to the violation that has ended the walk from `start`.
  Counterexample counterexample(const Start& start);

  std::uint64_t states() const { return seen_.size(); }
  std::uint64_t transitions() const { return transitions_; }
  const std::unordered_set<detail::RowId>& rows_taken() const { return rows_taken_; }

 private:
  Node& place(std::size_t index, const Node& node);

  const Policy& policy_;
  Repertoire repertoire_;
  Bounds bounds_;
  Harness harness_;
  TimeLimit limit_;
  std::vector<Move> trail_;  ///< To the state that is being left.
  std::deque<Node> stack_;
  std::unordered_set<std::uint64_t> seen_;
  std::unordered_set<detail::RowId> rows_taken_;
  std::uint64_t transitions_ = 0;
};

/// Breadth first from all of `starts`, so that no violation from them needs fewer events.
/// Nullopt if the time runs out.
std::optional<Counterexample> shortest_counterexample(const std::vector<Start>& starts,
                                                      const Policy& policy, Bounds bounds,
                                                      const Wrapper& wrapper, TimeLimit limit);

/// The part of worst_times() that falls to `starts`.
WorstTimes worst_times_from(const std::vector<Start>& starts, const Policy& policy, Bounds bounds,
                            TimeLimit limit);
/// Makes each time of `worst` at least that of `other`, `later` on.
void keep_worst(WorstTimes& worst, const WorstTimes& other, Duration later = {});

}  // namespace mayday::tools
