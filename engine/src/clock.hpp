#pragma once

#include <algorithm>
#include <optional>

#include "mayday/core/result.hpp"
#include "mayday/core/time.hpp"

namespace mayday::detail {

/// The engine's own time, which never runs backwards or leaps, whatever the host's readings do.
///
/// After a reading from another clock it is not known which of the two is right. Deadlines are then
/// given on the clock that reads lower: if that is the wrong one, the host finds the deadline past,
/// and its tick settles the question.
class Clock {
 public:
  Time now() const { return now_; }
  Time on_host_clock(Time time) const { return time - offset_; }

  /// The deadline of a call that is being set up, which no host sleeps through for long.
  struct Awaited {
    Time deadline;  ///< `never` if there is none.
    Duration leeway;
  };
  /// False, and nothing changes, unless the reading simply follows the last.
  bool advance(Time reading, Awaited awaited) {
    const Time last = on_host_clock(now_);
    const bool follows = !other_offset_ && reading >= last &&
                         reading <= std::min(last + awaited.leeway, latest_time);
    if (follows) now_ += reading - last;
    return follows;
  }
  /// Takes any other reading.
  [[gnu::cold]] std::optional<Problem> weigh(Time reading, Awaited awaited);

 private:
  Time now_{};
  Duration offset_{};                     // The engine's time less the host's.
  std::optional<Duration> other_offset_;  // That of the other clock, until the next reading.
};

}  // namespace mayday::detail
