#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "attempt.hpp"
#include "call/redial.hpp"
#include "domain/planner.hpp"
#include "message/ways.hpp"
#include "one_at_a_time.hpp"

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
  CellId attaching_on{};  ///< Where a resting unit attaches before its test call.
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
  Time again_at = never;  ///< After every lookup has failed.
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

/// The SMS to emergency numbers. All but the queue is about its first.
struct Messages {
  /// Where a slot's next emergency connection takes up, as the next turn of a call would.
  struct NextLink {
    std::array<std::uint8_t, 2> first_pcscf{};  ///< For each access.
    GatewayMarks passed_gateways{};
  };

  /// As for a call, each round waits longer.
  Turn turn() const { return Turn::after(rounds); }

  InlineVector<Message, 16> queue;
  Ways tried;                        ///< In this round.
  Way way{};                         ///< The latest.
  RequestId over = RequestId::none;  ///< The link of the latest, if it has one.
  std::uint8_t rounds = 0;           ///< That have met silence.
  bool met_silence = false;          ///< In this round.
  Time began{};
  Time asked_at{};  ///< When the latest try began.
  Time give_up_at{};
  Time resume_at = never;
  RequestId first_request = RequestId::none;  ///< Any success from then on has sent it.
  std::array<NextLink, 2> next_links{};
  Time next_round = never;  ///< Once its pause has begun.
  bool satellite_gave_way = false;
};

/// A unit in eCall-only mode that has left its rest.
struct Wake {
  Slot slot;
  Duration after_call{};  ///< What the calls that are going on will set the timer to.
  Time until{};           ///< T3444 or T3445, whichever is later, and their twins of CS.
  RequestId attached_by = RequestId::none;
  std::optional<CellId> attached_on{};  ///< While the facts have yet to show that attach.
  std::optional<CellId> asked_on{};     ///< Where the attach for a call-back is being tried.
  Time gap_began = never;
  Time next_attach{};
  Duration attach_pause{};  ///< After the next failure.
};

struct Progress {
  bool is_connected() const { return call && reported == CallState::connected; }

  /// While it runs, the machines that get a link work on it, and `attempt` stays the call's.
  Attempt* handover() { return sideline.find<Attempt>(); }
  const Attempt* handover() const { return sideline.find<Attempt>(); }
  Lookout* lookout() { return sideline.find<Lookout>(); }
  /// What the machines that get a link take for the call, while they get one for an SMS.
  Call* messenger() { return sideline.find<Call>(); }
  const Call* messenger() const { return sideline.find<Call>(); }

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

  /// One is for a call being set up, one for a connected call, and one for when there is none.
  OneAtATime<Lookout, Attempt, Call> sideline;
  /// Requests that no machine waits for: a hold for each call, and one of each other kind.
  InlineVector<Wait, 12> errands;
  InlineVector<OtherCall, 6> other_calls;  ///< When full, the oldest goes.
  RequestId last_incoming_id = RequestId::none;
  RequestId first_id_of_call = RequestId::none;  ///< Any request from then on can name the call.

  std::optional<Time> position_asked_at;  ///< By the latest call that has waited for it.
  Messages outbox;
  std::optional<Wake> wake;
};

}  // namespace mayday::detail
