#pragma once

#include <algorithm>

#include "step.hpp"

namespace mayday::detail {

/// Unlike std::min() of a list, this builds no array.
template <class... Times>
Time earliest(Time first, Times... others) {
  ((first = std::min(first, others)), ...);
  return first;
}

/// Everything that the clock can bring about next.
struct Deadlines {
  explicit Deadlines(const Step& step);

  Time first() const {
    return earliest(cutoff.at, wait, ordinary_call, errand, handover, refresh, position_update,
                    no_route, review);
  }

  Cutoff cutoff;  ///< Ends the attempt, whatever it is waiting for.
  Time wait = never;
  Time ordinary_call = never;
  Time errand = never;
  Time handover = never;
  Time refresh = never;
  Time position_update = never;
  Time no_route = never;
  Time review = never;  ///< Always ahead, since the machines have just reviewed the present.
};

}  // namespace mayday::detail
