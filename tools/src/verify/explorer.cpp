#include "verify/explorer.hpp"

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

Policy policy_for(const Start& start, const Policy& policy) {
  const Policy featured = with_features(policy, start.features);
  return start.adapt != nullptr ? start.adapt(featured) : featured;
}

}  // namespace

Verification verify(const Policy& policy, Bounds bounds, const Wrapper& wrapper,
                    const ShowProgress& show_progress, TimeLimit limit) {
  const Groups groups = starting_situations();
  std::vector<Start> all;
  for (const auto& group : groups) all.insert(all.end(), group.begin(), group.end());

  Verification result;
  result.starts = all.size();
  std::mutex mutex;
  std::atomic<const Start*> violated{nullptr};
  for_each_group(groups, [&](const std::vector<Start>& group) {
    const Policy featured = policy_for(group.front(), policy);
    Search search(featured, bounds, wrapper, limit);
    for (const Start& start : group) {
      if (violated != nullptr) break;
      const std::uint64_t states_before = search.states();
      const Search::End end = search.walk(start);
      const std::lock_guard<std::mutex> lock(mutex);
      result.states += search.states() - states_before;
      if (end == Search::End::out_of_time) break;
      if (end == Search::End::violation) {
        violated = &start;
        result.counterexample = search.counterexample(start);
        break;
      }
      ++result.starts_explored;
      if (show_progress) show_progress(result.starts_explored, result.starts, result.states);
    }
    const std::lock_guard<std::mutex> lock(mutex);
    result.transitions += search.transitions();
    result.rows_taken.insert(search.rows_taken().begin(), search.rows_taken().end());
  });
  if (const Start* culprit = violated) {
    const auto has_others = [&](const Start& start) {
      return start.features != culprit->features || start.adapt != culprit->adapt;
    };
    all.erase(std::remove_if(all.begin(), all.end(), has_others), all.end());
    auto shortest =
        shortest_counterexample(all, policy_for(*culprit, policy), bounds, wrapper, limit);
    if (shortest) result.counterexample = std::move(shortest);
    result.counterexample->features = culprit->features;
    result.counterexample->adapt = culprit->adapt;
  }
  return result;
}

std::optional<WorstTimes> worst_times(const Policy& policy, Bounds bounds, TimeLimit limit) {
  WorstTimes worst;
  std::mutex mutex;
  for_each_group(starting_situations(), [&](const std::vector<Start>& group) {
    if (!group.front().features.empty() || group.front().adapt != nullptr) return;
    const WorstTimes times = worst_times_from(group, policy, bounds, limit);
    const std::lock_guard<std::mutex> lock(mutex);
    keep_worst(worst, times);
  });
  return limit.is_reached() ? std::nullopt : std::optional(worst);
}

}  // namespace mayday::tools
