#include "search.hpp"

#include <algorithm>
#include <utility>

namespace mayday::tools {

Search::End Search::walk(const Start& start) {
  trail_.clear();
  Node current{Subject(policy_), bounds_};
  if (enter(start, current, harness_)) return End::violation;
  if (!seen_.insert(digest_of(current)).second) return End::explored;

  std::vector<Move> moves;
  for (std::size_t pending = 0;; std::swap(current, stack_[--pending])) {
    if (limit_.is_reached()) return End::out_of_time;
    if (current.depth != 0) {
      trail_.resize(current.depth - 1, current.reached_by);
      trail_.push_back(current.reached_by);
    }
    list_moves(current, repertoire_, policy_, moves);
    for (const Move& move : moves) {
      Node& next = place(pending, current);
      ++transitions_;
      if (make_move(move, next, harness_)) {
        trail_.push_back(move);
        return End::violation;
      }
      if (!is_outdone(move, current, next, seen_) && seen_.insert(digest_of(next)).second)
        ++pending;
    }
    for (const detail::RowId row : harness_.rows_taken) rows_taken_.insert(row);
    harness_.rows_taken.clear();
    if (pending == 0) return End::explored;
  }
}

Counterexample Search::counterexample(const Start& start) {
  Node node{Subject(policy_), bounds_};
  std::vector<TimedEvent> events;
  std::optional<Violation> violation = enter(start, node, harness_, &events);
  for (const Move& move : trail_) violation = make_move(move, node, harness_, &events);
  return {violation.value(), std::move(events)};
}

/// Copies into a node that has been used before, which saves the engine's allocations.
Node& Search::place(std::size_t index, const Node& node) {
  if (index == stack_.size()) return stack_.emplace_back(node);
  return stack_[index] = node;
}

}  // namespace mayday::tools
