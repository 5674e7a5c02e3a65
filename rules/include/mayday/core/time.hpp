#pragma once

#include <chrono>

namespace mayday {

using Duration = std::chrono::milliseconds;

/// A reading of the host's monotonic clock. Its epoch is the host's choice.
using Time = std::chrono::milliseconds;

/// Leaves room to add any timer, and is exact as a JSON number.
inline constexpr Time latest_time{(1LL << 53) - (1LL << 32)};

}  // namespace mayday
