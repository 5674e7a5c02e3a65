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

/// An ordinary call that is being set up.
struct OrdinaryCall {
  Intent intent;
  RequestId id = RequestId::none;
  std::optional<Wait> wait;
};

/// An ordinary call that has been answered, or an incoming one.
struct OtherCall {
  enum class Standing : std::uint8_t {
    current,
    waiting,  ///< It came in during another call.
    held,     ///< For an emergency call.
    kept      ///< Left to the host, beside an emergency call.
  };

  RequestId id;
  Slot slot;
  Standing standing;
  Time since{};
  RequestId hold = RequestId::none;  ///< The request that holds it.
};

/// The ePDG lookups that run while 3GPP access is tried.
struct Lookout {
  std::uint32_t mark;  ///< Of the first candidates, to notice when facts have changed them.
  GatewaySearch search{};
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
  bool is_connected() const { return call && reported == CallState::connected; }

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

  /// While it runs, the machines that get a link work on it, and `attempt` stays the call's.
  std::optional<Attempt> handover;
  /// Requests that no machine waits for: the radio, a refresh, a lookup, and a hold for each call.
  InlineVector<Wait, 9> errands;
  std::optional<Lookout> lookout;
  InlineVector<OtherCall, 6> other_calls;  ///< When full, the oldest goes.
  RequestId last_incoming_id = RequestId::none;
  RequestId first_id_of_call = RequestId::none;  ///< Any request from then on can name the call.
};

}  // namespace mayday::detail
