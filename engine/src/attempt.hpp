#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "domain/coverage.hpp"
#include "gateway_search.hpp"
#include "mayday/actions.hpp"
#include "sip/procedure.hpp"
#include "wlan/wlan_access.hpp"

namespace mayday::detail {

/// What a request brings if it succeeds.
enum class Yield : std::uint8_t {
  nothing,
  release,
  registration,
  call,
  tunnel,
  bearer,
  attachment,
  // Errands, which run beside the call
  radio,
  hold,
  refresh,
  early_records,
  position,
  message,
  reachability
};

struct Request {
  RequestId id = RequestId::none;
  Yield yield = Yield::nothing;
  Slot slot = Slot::first;
  std::optional<Access> hands_over_to{};  ///< If it moves the connection that the call is using.
};

/// What has become of the bearer or tunnel that an attempt has opened.
enum class LinkState : std::uint8_t {
  in_use,
  left_behind,  ///< The network has moved the call, so its loss ends nothing.
  lost          ///< The call lives only if a handover saves it.
};

/// The handover that follows a failed one at once, where a pause could lose the call.
enum class SpareTry : std::uint8_t { unused, due, used };

/// Where a call is, and what has happened to it since its route was chosen.
struct Whereabouts {
  Route carrier;
  LinkState link = LinkState::in_use;
  Time old_link_lingers_until{};  ///< Until then, a loss that names no link is the old one's.
  Time last_handover{-1};         ///< When it began.
  Time next_handover{};
  bool may_have_ended = false;  ///< An end that named no call or link was taken for another's.
  SpareTry spare_try = SpareTry::unused;
};

/// One turn of a route, from its choice until what it opened is released.
struct Attempt {
  Attempt(const Plan& chosen, const Situation& facts, Time now);

  /// The request that opened what SIP runs over.
  RequestId link() const { return connection.value_or(attachment.value_or(Request())).id; }

  /// emerg-reg starts with that request.
  bool has_asked_for_a_link() const { return sip.emerg_reg_ends != Time(); }

  const Route& carrier() const { return whereabouts.carrier; }
  /// SRVCC: what SIP says of the call no longer counts.
  bool has_moved_to_cs() const {
    return carrier().kind == RouteKind::circuit && plan.route.kind != RouteKind::circuit;
  }

  bool is_silent(Time now) const {
    return now - heard_at >= telling_silence + allowance_for(plan.route.orbit);
  }
  /// Any answer but a failure.
  void note_life(Time now) {
    heard_at = now;
    has_shown_life = true;
  }
  /// One that comes after a silence is the timeout of the host, and no sign of life.
  void note_failure(Time now);
  void note_expiry(Time now);
  /// What this turn shows of its route, if it ends now.
  Evidence evidence(const Situation& facts, Time now) const;

  Plan plan;
  Time started;
  Time asked_at;           ///< When the latest request was made.
  Time failed_request_at;  ///< The same for the latest that has come to nothing.
  Time heard_at;           ///< When the route last showed life, or the turn started.
  bool met_silence = false;
  bool has_shown_life = false;
  Coverage coverage;
  std::optional<Imsi> imsi;           ///< Of the card that the link belongs to.
  std::optional<Request> attachment;  ///< By an N3IWF, this is the tunnel.
  std::optional<Request> connection;  ///< The bearer, the tunnel, or the session in an N3IWF's.
  RequestId call = RequestId::none;
  AttachIdentity attach_identity = AttachIdentity::imei;
  IdentityBasis identity_basis = IdentityBasis::equipment;
  GatewaySearch gateways;
  SipSession sip;
  Whereabouts whereabouts;
};

}  // namespace mayday::detail
