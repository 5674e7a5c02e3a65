#include "mayday/tools/verify/explorer.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>

#include "search.hpp"

namespace mayday::tools {
namespace {

using Groups = std::vector<std::vector<Start>>;

/// Calls work(group) for each group, on as many threads as there are cores.
template <class Work>
void for_each_group(const Groups& groups, const Work& work) {
  std::atomic<std::size_t> next{0};
  const auto take_groups = [&] {
    for (std::size_t index = next++; index < groups.size(); index = next++) work(groups[index]);
  };
  std::vector<std::thread> helpers;
  const std::size_t threads =
      std::min<std::size_t>(std::thread::hardware_concurrency(), groups.size());
  while (helpers.size() + 1 < threads) helpers.emplace_back(take_groups);
  take_groups();
  for (std::thread& helper : helpers) helper.join();
}

void keep_longest(std::optional<Duration>& worst, std::optional<Duration> time) {
  worst = std::max(worst, time);
}

bool rings(const Move& move) {
  const auto reply = reply_in(*move.event);
  return reply && reply->verdict == Verdict::alerting;
}

/// Walks the first round with the clock as part of the state.
WorstTimes time_group(const std::vector<Start>& starts, const Policy& policy,
                      const Repertoire& repertoire) {
  WorstTimes worst;
  Search search(policy, repertoire, {});
  const auto follow = [](const Move& move) {
    return move.kind != Move::Kind::stale_answer && !rings(move);
  };
  const auto key = [&](const Node& node) -> std::optional<std::uint64_t> {
    const Subject& subject = node.subject;
    const KnownRoutes& routes = subject.monitor().routes();
    if (subject.monitor().phase() != Monitor::Phase::setting_up) return std::nullopt;
    if (const auto domain = subject.route_started(); domain && routes.tried_in(*domain) == 1) {
      keep_longest(worst.by_domain[static_cast<std::size_t>(*domain)], subject.now());
      if (domain == Domain::wlan && !routes.can_reach_a_cell())
        keep_longest(worst.wlan_without_cell, subject.now());
    }
    return detail::Digest().add(digest_of(node), subject.now()).value();
  };
  for (const Start& start : starts) search.walk(start, 0, follow, key);
  return worst;
}

}  // namespace

Verification verify(const Policy& policy, Bounds bounds, const Wrapper& wrapper,
                    const ShowProgress& show_progress) {
  const Groups groups = starting_situations();
  const Repertoire repertoire(policy);
  std::vector<Start> all;
  for (const auto& group : groups) all.insert(all.end(), group.begin(), group.end());

  Verification result;
  result.starts = all.size();
  std::mutex mutex;
  std::size_t starts_done = 0;
  std::atomic<bool> violated{false};
  for_each_group(groups, [&](const std::vector<Start>& group) {
    Search search(policy, repertoire, wrapper);
    const auto follow = [&](const Move& /*move*/) { return !violated; };
    for (const Start& start : group) {
      const std::uint64_t states_before = search.states();
      if (search.walk(start, bounds.disturbances, follow, digest_of)) violated = true;
      const std::lock_guard<std::mutex> lock(mutex);
      result.states += search.states() - states_before;
      if (show_progress) show_progress(++starts_done, result.starts, result.states);
    }
    const std::lock_guard<std::mutex> lock(mutex);
    result.transitions += search.transitions();
    result.rows_taken.insert(search.rows_taken().begin(), search.rows_taken().end());
  });
  if (violated) {
    result.counterexample =
        shortest_counterexample(all, policy, bounds.disturbances, wrapper).value();
  }
  return result;
}

WorstTimes worst_times(const Policy& policy) {
  const Repertoire repertoire(policy);
  WorstTimes worst;
  std::mutex mutex;
  for_each_group(starting_situations(), [&](const std::vector<Start>& group) {
    const WorstTimes times = time_group(group, policy, repertoire);
    const std::lock_guard<std::mutex> lock(mutex);
    for (std::size_t domain = 0; domain < worst.by_domain.size(); ++domain) {
      keep_longest(worst.by_domain[domain], times.by_domain[domain]);
    }
    keep_longest(worst.wlan_without_cell, times.wlan_without_cell);
  });
  return worst;
}

}  // namespace mayday::tools
