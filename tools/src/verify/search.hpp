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
  Search(const Policy& policy, const Repertoire& repertoire, const Wrapper& wrapper)
      : policy_(policy), repertoire_(repertoire), bench_{wrapper} {}

  /// `follow(move)` says whether to make a move; `key(node)` gives the digest of the state that it
  /// leads to, or nullopt to go no further. Stops at the first violation.
  template <class Follow, class Key>
  std::optional<Violation> walk(const Start& start, unsigned disturbances, Follow&& follow,
                                Key&& key) {
    Node current{Subject(policy_), disturbances};
    for (const Event& event : start.events) {
      if (auto violation = current.subject.send(event, {}, bench_)) return violation;
    }
    std::size_t pending = 0;
    const auto keep_if_new = [&] {
      const std::optional<std::uint64_t> digest = key(stack_[pending]);
      if (digest && seen_.insert(*digest).second) ++pending;
    };
    place(pending, current);
    keep_if_new();
    while (pending != 0) {
      std::swap(current, stack_[--pending]);
      list_moves(current, repertoire_, policy_, moves_);
      for (const Move& move : moves_) {
        if (!follow(move)) continue;
        ++transitions_;
        if (auto violation = make_move(move, place(pending, current), bench_)) return violation;
        keep_if_new();
      }
      rows_taken_.insert(bench_.rows_taken.begin(), bench_.rows_taken.end());
      bench_.rows_taken.clear();
    }
    return std::nullopt;
  }

  std::uint64_t states() const { return seen_.size(); }
  std::uint64_t transitions() const { return transitions_; }
  const std::unordered_set<detail::RowId>& rows_taken() const { return rows_taken_; }

 private:
  /// Copies into a node that has been used before, which saves the engine's allocations.
  Node& place(std::size_t index, const Node& node) {
    if (index == stack_.size()) return stack_.emplace_back(node);
    return stack_[index] = node;
  }

  const Policy& policy_;
  const Repertoire& repertoire_;
  Bench bench_;
  std::deque<Node> stack_;
  std::vector<Move> moves_;
  std::unordered_set<std::uint64_t> seen_;
  std::unordered_set<detail::RowId> rows_taken_;
  std::uint64_t transitions_ = 0;
};

/// Breadth first from all of `starts`, so that no violation from them needs fewer moves.
std::optional<Counterexample> shortest_counterexample(const std::vector<Start>& starts,
                                                      const Policy& policy, unsigned disturbances,
                                                      const Wrapper& wrapper);

}  // namespace mayday::tools
