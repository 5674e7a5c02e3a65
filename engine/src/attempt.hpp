#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

#include "domain/coverage.hpp"
#include "mayday/actions.hpp"
#include "sip/procedure.hpp"
#include "wlan/gateways.hpp"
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
  attachment
};

struct Request {
  RequestId id = RequestId::none;
  Yield yield = Yield::nothing;
  Slot slot = Slot::first;
};

inline std::uint32_t mark_of(const Host& gateway) {
  return static_cast<std::uint32_t>(std::hash<std::string_view>()(gateway));
}

struct GatewaySearch {
  Gateways left;
  std::optional<Gateway> current;
  std::optional<Host> name;
  InlineVector<Host, 8> addresses;  ///< Of the current gateway; the first is being tried.
  GatewayMarks failed;              ///< In this turn. Two names may share an address.
};

/// One turn of a route, from its choice until what it opened is released.
struct Attempt {
  Attempt(const Plan& chosen, const Situation& facts, Time now);

  /// The request that opened what SIP runs over.
  RequestId link() const { return connection.value_or(attachment.value_or(Request())).id; }

  /// emerg-reg starts with that request.
  bool has_asked_for_a_link() const { return sip.emerg_reg_ends != Time(); }

  bool is_silent(Time now) const { return now - heard_at >= telling_silence; }
  /// Any answer but a failure.
  void note_life(Time now) { heard_at = now; }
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
  Coverage coverage;
  std::optional<Imsi> imsi;  ///< Of the card that the link belongs to.
  std::optional<Request> attachment;
  std::optional<Request> connection;  ///< The bearer or the tunnel.
  RequestId call = RequestId::none;
  AttachIdentity attach_identity = AttachIdentity::imei;
  IdentityBasis identity_basis = IdentityBasis::equipment;
  GatewaySearch gateways;
  SipSession sip;
};

}  // namespace mayday::detail
