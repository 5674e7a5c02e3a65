#pragma once

#include <algorithm>

#include "step.hpp"

/// Requests that run beside the call. No machine waits for one, so none can hold the call up.
namespace mayday::detail {

/// Null if there is none.
inline const Wait* find_errand(RequestId id, const Progress& progress) {
  for (const Wait& errand : progress.errands) {
    if (errand.request.id == id) return &errand;
  }
  return nullptr;
}
inline const Wait* find_errand(Yield yield, const Progress& progress) {
  for (const Wait& errand : progress.errands) {
    if (errand.request.yield == yield) return &errand;
  }
  return nullptr;
}

/// The one whose deadline is nearest.
inline const Wait* most_urgent_errand(const Progress& progress) {
  const auto& errands = progress.errands;
  const auto is_sooner = [](const Wait& a, const Wait& b) { return a.deadline < b.deadline; };
  return errands.empty() ? nullptr : std::min_element(errands.begin(), errands.end(), is_sooner);
}

/// Takes it off the list, and returns its request.
Request take_errand(const Wait& errand, Progress& progress);

/// The request is never cancelled, since a radio that comes late is still wanted.
void ask_for_radio(Step& step);

}  // namespace mayday::detail
