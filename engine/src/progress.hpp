#pragma once

#include <cstdint>
#include <optional>

#include "attempt.hpp"
#include "call/redial.hpp"
#include "domain/planner.hpp"

/// The data that goes with the machines' states. Facts and policy are kept elsewhere.
namespace mayday::detail {

/// What a machine is waiting for: the answer to a request, or with no request just the time.
struct Wait {
  Request request;
  Time deadline;
  Rule on_expiry;
  Time yields_at = never;  ///< The deadline while an untried route is at hand.

  bool is_ringing() const { return on_expiry == Rule::ringing_expired; }
};

/// The last release of an attempt, until it is answered or has had its time.
struct PendingRelease {
  Request request;
  Access access;
  Time deadline;
};

struct OrdinaryCall {
  Intent intent;
  RequestId id = RequestId::none;  ///< None for an incoming call.
  std::optional<Wait> wait;
};

/// What an emergency call on WLAN has done to ordinary service there.
struct Disturbance {
  Slot slot;
  bool epdg_replaced = false;
};

/// A number that left as an ordinary call before the facts that could make it an emergency number.
struct EarlyDial {
  Intent intent;
  Time at;
};

struct Progress {
  std::uint64_t last_id = 0;
  std::optional<Wait> wait;
  std::optional<PendingRelease> release;
  /// Cancelled requests that may still bring something to release. When full, the oldest goes.
  InlineVector<Request, 64> abandoned;

  std::optional<Call> call;
  CallState reported = CallState::recognised;
  std::optional<Attempt> attempt;
  std::optional<OrdinaryCall> ordinary;

  std::optional<Time> held_until;  ///< While the attempt's link outlives its call.
  Time callback_window_ends{};
  InlineVector<Disturbance, 2> disturbances;  ///< At most one for each slot.
  std::optional<Lessons> lessons;
  std::optional<EarlyDial> early_dial;
};

}  // namespace mayday::detail
