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

}  // namespace

Verification verify(const Policy& policy, Bounds bounds, const Wrapper& wrapper,
                    const ShowProgress& show_progress) {
  const Groups groups = starting_situations();
  std::vector<Start> all;
  for (const auto& group : groups) all.insert(all.end(), group.begin(), group.end());

  Verification result;
  result.starts = all.size();
  std::mutex mutex;
  std::size_t starts_done = 0;
  std::atomic<bool> violated{false};
  for_each_group(groups, [&](const std::vector<Start>& group) {
    Search search(policy, bounds, wrapper);
    for (const Start& start : group) {
      const std::uint64_t states_before = search.states();
      if (!violated && !search.walk(start)) violated = true;
      const std::lock_guard<std::mutex> lock(mutex);
      result.states += search.states() - states_before;
      if (show_progress) show_progress(++starts_done, result.starts, result.states);
    }
    const std::lock_guard<std::mutex> lock(mutex);
    result.transitions += search.transitions();
    result.rows_taken.insert(search.rows_taken().begin(), search.rows_taken().end());
  });
  if (violated) {
    result.counterexample = shortest_counterexample(all, policy, bounds, wrapper).value();
  }
  return result;
}

WorstTimes worst_times(const Policy& policy, Bounds bounds) {
  WorstTimes worst;
  std::mutex mutex;
  for_each_group(starting_situations(), [&](const std::vector<Start>& group) {
    const WorstTimes times = worst_times_from(group, policy, bounds);
    const std::lock_guard<std::mutex> lock(mutex);
    keep_worst(worst, times);
  });
  return worst;
}

}  // namespace mayday::tools
