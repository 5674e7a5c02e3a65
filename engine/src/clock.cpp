#include "clock.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "domain/timing.hpp"

namespace mayday::detail {
namespace {

/// Events from several threads can come this far out of order.
constexpr Duration most_disorder{5'000};
/// More than any timer, and less than lies between an uptime and a calendar.
constexpr Duration longest_rest = std::chrono::hours(24 * 365);

}  // namespace

std::optional<Problem> Clock::weigh(Time reading, Awaited awaited) {
  const Time last = on_host_clock(now_);
  const auto stays = [&](std::string_view why) {
    return Problem::of("t: ", reading.count(), why, "; the time stays ", last.count());
  };
  if (reading > latest_time) return stays(" is too large");
  if (reading < Time::zero()) return stays(" is in the past");

  Duration advance = reading - last;
  if (advance == Duration::zero()) return std::nullopt;  // It does not show that this clock runs.
  if (const auto other = std::exchange(other_offset_, std::nullopt)) {
    const Duration by_other = reading + *other - now_;
    if (by_other >= Duration::zero() && (by_other < advance || advance < Duration::zero())) {
      now_ += std::min(by_other, longest_rest);
      offset_ = now_ - reading;
      return std::nullopt;
    }
  }
  if (advance < -most_disorder) {
    other_offset_ = std::exchange(offset_, now_ - reading);
    return Problem::of("t: ", reading.count(), " is in the past; the timers go on from it");
  }
  if (advance < Duration::zero()) return stays(" is in the past");
  // A new engine's clock stands at zero, and the host's epoch is its own choice.
  if (now_ + advance - awaited.leeway > awaited.deadline ||
      (advance > longest_rest && last != Time::zero())) {
    other_offset_ = (awaited.deadline != never ? awaited.deadline : now_) - reading;
    return stays(" is far ahead");
  }
  now_ += std::min(advance, longest_rest);
  offset_ = now_ - reading;
  return std::nullopt;
}

}  // namespace mayday::detail
