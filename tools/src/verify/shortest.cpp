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

  std::optional<Counterexample> run(const std::vector<Start>& starts) {
    for (const Start& start : starts) paths_.push_back({&start, 0, std::nullopt});
    std::vector<Move> moves;
    for (std::size_t at = 0; at < paths_.size(); ++at) {
      Node node = fresh_;
      if (play(at, node, nullptr)) return example(at);
      list_moves(node, repertoire_, policy_, moves);
      for (const Move& move : moves) {
        Node next = node;
        const bool violates = make_move(move, next, harness_).has_value();
        if (violates || seen_.insert(digest_of(next)).second)
          paths_.push_back({paths_[at].start, at, move});
        if (violates) return example(paths_.size() - 1);
      }
      harness_.rows_taken.clear();
    }
    return std::nullopt;
  }

 private:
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
  std::unordered_set<std::uint64_t> seen_;
};

}  // namespace

std::optional<Counterexample> shortest_counterexample(const std::vector<Start>& starts,
                                                      const Policy& policy, Bounds bounds,
                                                      const Wrapper& wrapper) {
  return BreadthFirst(policy, bounds, wrapper).run(starts);
}

}  // namespace mayday::tools
