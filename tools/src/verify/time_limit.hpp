#pragma once

#include <chrono>

namespace mayday::tools {

/// When the verifier stops and says what it has covered. This is real time, not simulated.
class TimeLimit {
 public:
  /// No limit.
  TimeLimit() = default;
  explicit TimeLimit(std::chrono::milliseconds from_now) : ends_(Clock::now() + from_now) {}

  bool is_reached() const { return Clock::now() >= ends_; }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point ends_ = Clock::time_point::max();
};

}  // namespace mayday::tools
