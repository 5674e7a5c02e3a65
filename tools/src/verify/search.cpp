#include "search.hpp"

#include <utility>

namespace mayday::tools {

bool Search::walk(const Start& start) {
  Node current{Subject(policy_), bounds_};
  if (enter(start, current, harness_)) return false;
  if (!seen_.insert(digest_of(current)).second) return true;

  std::vector<Move> moves;
  for (std::size_t pending = 0;; std::swap(current, stack_[--pending])) {
    list_moves(current, repertoire_, policy_, moves);
    for (const Move& move : moves) {
      Node& next = place(pending, current);
      ++transitions_;
      if (make_move(move, next, harness_)) return false;
      if (!is_outdone(move, next, seen_) && seen_.insert(digest_of(next)).second) ++pending;
    }
    for (const detail::RowId row : harness_.rows_taken) rows_taken_.insert(row);
    harness_.rows_taken.clear();
    if (pending == 0) return true;
  }
}

/// Copies into a node that has been used before, which saves the engine's allocations.
Node& Search::place(std::size_t index, const Node& node) {
  if (index == stack_.size()) return stack_.emplace_back(node);
  return stack_[index] = node;
}

}  // namespace mayday::tools
