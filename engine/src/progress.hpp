#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "mayday/actions.hpp"
#include "mayday/detail/gateways.hpp"
#include "mayday/detail/planner.hpp"
#include "mayday/detail/sip_procedure.hpp"
#include "mayday/detail/wlan_access.hpp"

/// The data that goes with the machines' states. Facts and policy are kept elsewhere.
namespace mayday::detail {

/// What a request brings if it succeeds.
enum class Yield : std::uint8_t {
  nothing,
  release,
  registration,
  call,
  tunnel,
  bearer,
  attachment
};

struct Request {
  RequestId id = RequestId::none;
  Yield yield = Yield::nothing;
  Slot slot = Slot::first;
};

/// What a machine is waiting for: the answer to a request, or with no request just the time.
struct Wait {
  Request request;
  Time deadline;
  Rule on_expiry;

  bool is_ringing() const { return on_expiry == Rule::ringing_expired; }
};

/// The last release of an attempt, until it is answered or has had its time.
struct PendingRelease {
  Request request;
  Access access;
  Time deadline;
};

struct GatewaySearch {
  Gateways left;
  std::optional<Gateway> current;
  std::optional<Host> name;
  InlineVector<Host, 6> addresses;  ///< Of the current gateway; the first is being tried.
  InlineVector<std::size_t, 24> failed_addresses;  ///< Hashed. Two names may share an address.
};

/// One route, from its choice until what it opened is released.
struct Attempt {
  Attempt(const Plan& chosen, Time now) : plan(chosen), started(now) {
    sip.access = chosen.route.kind == RouteKind::wlan ? Access::wlan : Access::cellular;
  }

  /// The request that opened what SIP runs over.
  RequestId link() const { return connection.value_or(attachment.value_or(Request())).id; }

  Plan plan;
  Time started;
  std::optional<Request> attachment;
  std::optional<Request> connection;  ///< The bearer or the tunnel.
  RequestId call = RequestId::none;
  AttachIdentity attach_identity = AttachIdentity::imei;
  IdentityBasis identity_basis = IdentityBasis::equipment;
  GatewaySearch gateways;
  SipSession sip;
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

/// The second attempt that the caller hung up on (TS 22.101 10.1.2).
struct Interrupted {
  Domain domain;
  std::optional<FoundCell> found;
  Time remembered_until;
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
  std::optional<Interrupted> interrupted;
};

}  // namespace mayday::detail
