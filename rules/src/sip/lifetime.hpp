#pragma once

#include <algorithm>
#include <chrono>
#include <optional>

#include "domain/timing.hpp"

namespace mayday::detail {

/// How long an emergency registration lasts, and when it is refreshed (TS 24.229 5.1.6.4).
struct RegistrationLifetime {
  using Seconds = std::chrono::seconds;

  /// Without a time from the network, the last one holds. With none at all, it outlasts the call.
  void note_grant(std::optional<Seconds> stated, Time now) {
    if (stated) granted = stated;
    ends = granted ? now + *granted : never;
    refresh_at = granted ? now + std::max(Duration(*granted) / 2, least_pause) : never;
  }

  /// Each try halves the time that is left. A registration that is over is sought now and then.
  void note_failed_refresh(Time now) {
    refresh_at = now + (now < ends ? std::max((ends - now) / 2, least_pause) : pause_when_over);
  }

  /// RFC 3261 10.2.8: whether a 423 leaves a longer time to ask for. It does so once.
  bool can_lengthen() const { return !least_wanted; }
  /// Without a Min-Expires, the time that TS 24.229 5.1.1.2.1 has a handset ask for.
  void lengthen(std::optional<Seconds> minimum) {
    least_wanted = minimum.value_or(Seconds(600'000));
  }

  static constexpr Duration least_pause{1'000};
  static constexpr Duration pause_when_over{30'000};

  Time ends = never;
  Time refresh_at = never;
  std::optional<Seconds> least_wanted{};
  std::optional<Seconds> granted{};
};

}  // namespace mayday::detail
