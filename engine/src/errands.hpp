#pragma once

#include "step.hpp"

/// Requests that run beside the call. No machine waits for one, so none can hold the call up.
namespace mayday::detail {

/// Null if there is none.
const Wait* find_errand(RequestId id, const Progress& progress);
const Wait* find_errand(Yield yield, const Progress& progress);
/// The one whose deadline is nearest.
const Wait* most_urgent_errand(const Progress& progress);

/// Takes it off the list, and returns its request.
Request take_errand(const Wait& errand, Progress& progress);

/// The request is never cancelled, since a radio that comes late is still wanted.
void ask_for_radio(Step& step);

}  // namespace mayday::detail
