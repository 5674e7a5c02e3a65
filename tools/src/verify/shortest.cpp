#include <functional>
#include <queue>
#include <unordered_map>
#include <utility>

#include "search.hpp"

namespace mayday::tools {
namespace {

/// How a state was reached. The engine is not kept: it is played there again when its turn comes.
struct Path {
  const Start* start;
  std::size_t parent;
  std::optional<Move> move;
};

class BreadthFirst {
 public:
  BreadthFirst(const Policy& policy, Bounds bounds, const Wrapper& wrapper)
      : policy_(policy), repertoire_(policy), fresh_{Subject(policy), bounds}, harness_{wrapper} {}

  std::optional<Counterexample> run(const std::vector<Start>& starts, TimeLimit limit) {
    for (const Start& start : starts) enqueue({&start, 0, std::nullopt}, start.events.size());
    while (!queue_.empty() && !limit.is_reached()) {
      const auto [length, at] = queue_.top();
      queue_.pop();
      Node node = fresh_;
      if (play(at, node, nullptr)) return example(at);
      expand(node, at, length);
    }
    return std::nullopt;
  }

 private:
  /// The number of events on a path, and its index.
  using Entry = std::pair<std::size_t, std::size_t>;

  void enqueue(const Path& path, std::size_t length) {
    queue_.emplace(length, paths_.size());
    paths_.push_back(path);
  }

  void expand(const Node& node, std::size_t at, std::size_t length) {
    std::vector<Move> moves;
    list_moves(node, repertoire_, policy_, moves);
    Node next = node;
    for (const Move& move : moves) {
      next = node;
      const bool violates = make_move(move, next, harness_).has_value();
      const std::size_t longer = length + (move.then != nullptr ? 2 : 1);
      std::size_t& shortest = shortest_.try_emplace(digest_of(next), SIZE_MAX).first->second;
      if (!violates && longer >= shortest) continue;
      if (!violates) shortest = longer;
      enqueue({paths_[at].start, at, move}, longer);
    }
    harness_.rows_taken.clear();
  }

  std::optional<Violation> play(std::size_t at, Node& node, std::vector<TimedEvent>* trail) {
    const Path path = paths_[at];
    if (path.move) {
      play(path.parent, node, trail);
      return make_move(*path.move, node, harness_, trail);
    }
    return enter(*path.start, node, harness_, trail);
  }

  Counterexample example(std::size_t at) {
    Node node = fresh_;
    std::vector<TimedEvent> trail;
    const Violation violation = play(at, node, &trail).value();
    return {violation, std::move(trail)};
  }

  const Policy& policy_;
  Repertoire repertoire_;
  Node fresh_;
  Harness harness_;
  std::vector<Path> paths_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
  std::unordered_map<std::uint64_t, std::size_t> shortest_;  ///< To each state, by its digest.
};

}  // namespace

std::optional<Counterexample> shortest_counterexample(const std::vector<Start>& starts,
                                                      const Policy& policy, Bounds bounds,
                                                      const Wrapper& wrapper, TimeLimit limit) {
  return BreadthFirst(policy, bounds, wrapper).run(starts, limit);
}

}  // namespace mayday::tools
