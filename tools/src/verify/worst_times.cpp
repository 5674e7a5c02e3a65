#include <algorithm>
#include <unordered_map>

#include "search.hpp"

namespace mayday::tools {
namespace {

/// The longest path through the first round, which has no cycle as long as nothing rings.
class LongestPaths {
 public:
  LongestPaths(const Policy& policy, TimeLimit limit)
      : policy_(policy), repertoire_(policy), limit_(limit) {}

  WorstTimes from_start(const Start& start, Bounds bounds) {
    Node node{Subject(policy_), {0, bounds.cells_found, bounds.scope}};
    enter(start, node, harness_);
    return on_arrival(node);
  }

 private:
  /// Counted from the event that has just led to `node`.
  WorstTimes on_arrival(const Node& node) {
    const Monitor& monitor = node.subject.monitor();
    if (monitor.phase() != Monitor::Phase::setting_up || node.subject.rounds_ended() != 0)
      return {};
    WorstTimes times = onward(node);
    const auto domain = node.subject.route_started();
    if (domain && monitor.routes().tried_in(*domain) == 1) {
      times.by_domain[static_cast<std::size_t>(*domain)] = Duration::zero();
      if (domain == Domain::wlan && !monitor.routes().can_reach_a_cell()) {
        times.wlan_without_cell = Duration::zero();
      }
    }
    return times;
  }

  WorstTimes onward(const Node& node) {
    const auto [known, is_new] = known_.try_emplace(digest_of(node));
    WorstTimes& worst = known->second;
    if (!is_new || limit_.is_reached()) return worst;

    std::vector<Move> moves;
    list_moves(node, repertoire_, policy_, moves);
    Node next = node;
    for (Move move : moves) {
      const auto reply = reply_in(*move.event);
      if (move.kind == Move::Kind::stale_answer || (reply && reply->verdict == Verdict::alerting))
        continue;
      for (const Time time : {move.time, node.subject.deadline().value_or(move.time)}) {
        move.time = time;
        next = node;
        make_move(move, next, harness_);
        harness_.rows_taken.clear();
        keep_worst(worst, on_arrival(next), time - node.subject.now());
      }
    }
    return worst;
  }

  const Policy& policy_;
  Repertoire repertoire_;
  TimeLimit limit_;
  Harness harness_;
  std::unordered_map<std::uint64_t, WorstTimes> known_;
};

}  // namespace

void keep_worst(WorstTimes& worst, const WorstTimes& other, Duration later) {
  const auto keep = [&](std::optional<Duration>& longest, std::optional<Duration> time) {
    if (time) longest = std::max(longest, std::optional(*time + later));
  };
  for (std::size_t domain = 0; domain < worst.by_domain.size(); ++domain) {
    keep(worst.by_domain[domain], other.by_domain[domain]);
  }
  keep(worst.wlan_without_cell, other.wlan_without_cell);
}

WorstTimes worst_times_from(const std::vector<Start>& starts, const Policy& policy, Bounds bounds,
                            TimeLimit limit) {
  LongestPaths paths(policy, limit);
  WorstTimes worst;
  for (const Start& start : starts) keep_worst(worst, paths.from_start(start, bounds));
  return worst;
}

}  // namespace mayday::tools
