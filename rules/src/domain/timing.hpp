#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include "mayday/access/cell.hpp"
#include "mayday/core/time.hpp"

/// The times that no policy key changes. docs/routes.md gives the reason for each.
namespace mayday::detail {

/// The deadline of what has none.
inline constexpr Time never = Time::max();

/// A route that has said nothing for this long is silent, however its request then ends.
inline constexpr Duration telling_silence{5'000};
/// How long a search keeps routes waiting that have shown life.
inline constexpr Duration brief_search{5'000};
/// How long the first search keeps routes waiting that have been silent, and may only be slow.
inline constexpr Duration first_search{15'000};
/// A later search may grow this long, whatever is waiting.
inline constexpr Duration long_search{30'000};
/// No deadline grows beyond this, since the request may have been lost.
inline constexpr Duration longest_wait{45'000};
/// How long a 183 is taken on trust in a first turn, with no untried route at hand.
inline constexpr Duration progress_time{30'000};
/// A search does not grow to keep the known routes unasked for longer than this.
inline constexpr Duration longest_neglect{50'000};
/// A search makes way this long before `keep_trying_ms` is over.
inline constexpr Duration last_round_before_end{10'000};
/// How long an access may be away before its call counts as lost.
inline constexpr Duration longest_gap{35'000};
/// How long a route on the ground must last before a satellite's overdue request is given up for
/// it.
inline constexpr Duration longest_blip{1'000};
/// How long a CS call that the network has accepted may take to ring: T310 (TS 24.008 table 11.3).
inline constexpr Duration accepted_setup_time{30'000};
/// With early DNS, how long after the dial WLAN takes over from 3GPP access that shows no life.
inline constexpr Duration lifeless_cellular_time{17'000};
/// The pause between two handovers of a call that has lost its access, and after one that worked.
inline constexpr Duration handover_pause{5'000};
/// The same after a failure, if the call is well where it is.
inline constexpr Duration optional_handover_pause{30'000};
/// How long a dial builds on what the call before it has learnt.
inline constexpr Duration memory_span{60'000};
/// How long a number that was dialled without facts waits for them after its call has failed.
inline constexpr Duration wait_for_facts{30'000};

/// How long the host may look for a position.
inline constexpr Duration longest_positioning{60'000};
/// The least time between two updates of a call's position.
inline constexpr Duration position_update_pause{10'000};
/// How long a call that has not rung keeps an emergency SMS from being tried beside it.
inline constexpr Duration head_start_of_call{30'000};
/// The pause before a unit in eCall-only mode tries again to attach starts at T3411, and doubles up
/// to T3402 (TS 24.301 table 10.2.1).
inline constexpr Duration first_reattach_pause{10'000};
inline constexpr Duration longest_reattach_pause{720'000};

/// What a satellite adds to each deadline. Above the low orbits it takes the default of
/// `emerg_reg_ms` to the 85 s of T3410 (TS 24.301 table 10.2.1).
constexpr Duration allowance_for(std::optional<Orbit> orbit) {
  return Duration(!orbit ? 0 : *orbit == Orbit::leo ? 20'000 : 75'000);
}

/// A reading this far beyond both a deadline and `keep_trying_ms` is taken for another clock's.
inline constexpr Duration most_oversleep{300'000};

/// A silent route has this many turns even if `keep_trying_ms` is over, for as long again.
inline constexpr std::uint8_t turns_owed_to_silence = 3;

/// Which try of a route this is, and so how long it waits. The nth turn waits n times as long as
/// policy says. Once anything has been silent, conditions are poor, and even a first turn waits
/// half as long again.
class Turn {
 public:
  enum class Conditions : std::uint8_t { good, poor };

  constexpr Turn() = default;
  /// The turn that follows `taken` others.
  static constexpr Turn after(std::uint8_t taken, Conditions conditions = Conditions::good) {
    return {static_cast<std::uint8_t>(taken == UINT8_MAX ? taken - 1 : taken + 1), conditions};
  }

  /// A short one between two long waits. It leaves what the next turn is to try as it is.
  static constexpr Turn extra() { return {0, Conditions::good}; }

  /// The same turn, on a route by this satellite.
  constexpr Turn through(std::optional<Orbit> orbit) const {
    Turn turn = *this;
    turn.orbit_ = orbit;
    return turn;
  }

  constexpr bool is_extra() const { return number_ == 0; }
  constexpr std::uint8_t number() const { return number_; }
  constexpr bool is_first() const { return number_ <= 1; }
  constexpr Duration allowance() const { return allowance_for(orbit_); }
  constexpr Duration stretch(Duration timer) const {
    const bool is_wary = is_first() && conditions_ == Conditions::poor;
    return std::max(timer, std::min(is_wary ? timer * 3 / 2 : timer * number_, longest_wait)) +
           allowance();
  }

 private:
  constexpr Turn(std::uint8_t number, Conditions conditions)
      : number_(number), conditions_(conditions) {}
  std::uint8_t number_ = 1;
  Conditions conditions_ = Conditions::good;
  std::optional<Orbit> orbit_{};
};

}  // namespace mayday::detail
