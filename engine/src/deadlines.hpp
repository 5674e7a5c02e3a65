#pragma once

#include <algorithm>

#include "step.hpp"

namespace mayday::detail {

/// Everything that the clock can bring about next.
struct Deadlines {
  explicit Deadlines(const Step& step);

  Time first() const { return std::min({cutoff.at, wait, ordinary_call}); }

  Cutoff cutoff;  ///< Ends the attempt, whatever it is waiting for.
  Time wait = never;
  Time ordinary_call = never;
};

}  // namespace mayday::detail
