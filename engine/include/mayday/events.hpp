#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>

#include "mayday/access/cause.hpp"
#include "mayday/access/cell.hpp"
#include "mayday/access/kinds.hpp"
#include "mayday/core/span.hpp"
#include "mayday/location/place.hpp"
#include "mayday/numbers/list_decoders.hpp"
#include "mayday/policy/policy.hpp"
#include "mayday/request_id.hpp"
#include "mayday/sip/response.hpp"

/// What a host tells the engine. Text and bytes are given raw, since the engine must go on when
/// they are malformed; they are only borrowed until Engine::handle() returns. Empty is unknown.
/// Later releases add members at the end.
namespace mayday {

/// An entry of a list that the host has decoded itself.
struct ListedNumber {
  std::string_view number{};
  Categories categories{};
  std::string_view sub_services{};  ///< In an extended list, in place of categories.
};

enum class WlanNumberSource : std::uint8_t { ikev2, anqp, dns };
constexpr auto names_of(WlanNumberSource) { return name_list("ikev2", "anqp", "dns"); }

namespace event {

// Facts. Each replaces the last of its kind and slot.

struct Device {
  std::string_view imei{};
  std::string_view mac{};
  std::string_view uuid{};  ///< The instance id of a device without an IMEI.
};

struct Sim {
  CardState state = CardState::absent;
  std::string_view imsi{};
  std::optional<unsigned> mnc_length{};
  Span<Bytes> ef_ecc{};
  Bytes sim_ecc{};
  Span<ListedNumber> numbers{};
  std::string_view public_identity{};   ///< The ISIM's first, if there is an ISIM.
  std::string_view private_identity{};  ///< The ISIM's.
  std::string_view home_domain{};       ///< The ISIM's.
  Slot slot = Slot::first;
  Span<std::string_view> equivalent_plmns{};  ///< The equivalent home networks (EF_EHPLMN).
  bool ecall_only = false;  ///< The card restricts the unit to eCalls (TS 23.501 5.16.4.10).
  /// The numbers or URIs for test and reconfiguration calls, which such a unit may also call.
  Span<std::string_view> ecall_test_numbers{};
};

struct Cellular {
  Cell cell{};
  Slot slot = Slot::first;
  /// The whole EPS or 5GS network feature support IE. It takes the place of the cell's `ims_voice`,
  /// `emergency_bearers` and `emergency_fallback`.
  Bytes feature_support{};
};

struct Wlan {
  bool connected = false;
  WlanAccess access = WlanAccess::untrusted;
  std::optional<Mcc> mcc{};    ///< The country that the handset is in.
  std::optional<Plmn> plmn{};  ///< Selected over this WLAN.
  bool preferred = false;      ///< For ordinary IMS.
  std::string_view ip{};
  std::optional<TwanMode> mode{};  ///< Of the ordinary attach to a trusted WLAN, if there is one.
  bool emergency_support = false;  ///< Indicated in that attach.
  std::string_view bssid{};        ///< The MAC address of the access point.
};

/// The ePDG or N3IWF of the ordinary tunnel.
struct Epdg {
  bool connected = false;
  std::string_view name{};
  std::string_view address{};
  std::optional<Plmn> plmn{};
  bool emergency_support = false;
  Slot slot = Slot::first;
  GatewayNode node = GatewayNode::epdg;
};

/// The ordinary registration.
struct Ims {
  bool registered = false;
  Access access = Access::cellular;
  Span<std::string_view> path{};
  std::string_view public_identity{};  ///< The default one.
  Slot slot = Slot::first;
};

/// One accept message, or all or part of a +CEN report. A list that it lacks is nullopt or empty.
struct NumberLists {
  std::optional<Plmn> plmn{};
  std::optional<Bytes> enl{};
  std::optional<Bytes> eenl{};
  std::string_view cen{};
  std::optional<Span<ListedNumber>> numbers{};           ///< The ENL, decoded.
  std::optional<Span<ListedNumber>> extended_numbers{};  ///< The EENL, decoded.
  Validity validity = Validity::country;                 ///< Of `extended_numbers`.
  bool wlan_numbers_allowed = false;                     ///< N3EN (TS 24.008 10.5.5.37)
  bool unprotected = false;                              ///< It had no integrity protection.
  Slot slot = Slot::first;
  Access access = Access::cellular;  ///< `wlan` for a 5GS accept message that came by an N3IWF.
};

/// Emergency numbers learnt over WLAN. Each replaces the last from its source.
struct WlanNumbers {
  WlanNumberSource source = WlanNumberSource::ikev2;
  std::optional<Mcc> mcc{};  ///< Where they hold. ANQP text and DNS records carry their own.
  /// ANQP: after authentication, with protected management frames. DNS: from a server in this
  /// country that the ePDG named. IKEv2 always is.
  bool authenticated = false;
  Bytes entries{};                   ///< IKEv2: as in the ENL, without its first two octets.
  std::string_view anqp{};           ///< urn:3gpp:sos-anqp:...
  Span<std::string_view> records{};  ///< DNS: the replacement fields.
  Span<ListedNumber> numbers{};
};

struct Location {
  /// The host has a location, and writes the PIDF-LO itself unless it gives the `place`.
  bool available = false;
  ReportedPlace place{};
  unsigned age_ms = 0;  ///< How long ago the position was found.
};

/// Where the handset is, as the host has stored it or knows it from a position. A cell's country
/// goes before it.
struct Country {
  std::optional<Mcc> mcc{};
};

/// The cellular radio, which flight mode turns off. That of a new engine is on.
struct Radio {
  bool on = false;
};

/// It applies from the next call, and stays until the next one for that slot.
struct SimPolicy {
  Slot slot = Slot::first;
  const OperatorPolicy* policy = nullptr;  ///< Null: the engine's own keys again.
};

// What the user, the far end and the clock do.

struct Dial {
  std::string_view number{};
  std::string_view service{};  ///< For a call with no digits: "sos.police", "sos.ecall.manual".
  Media media = Media::voice;
  Slot slot = Slot::first;  ///< An emergency call may take the other.
  bool withhold = false;    ///< The caller withholds identity and location (TS 22.101 10.1).
};

/// The user sends an SMS, whose text the host keeps.
struct TextMessage {
  std::string_view number{};
  Slot slot = Slot::first;  ///< One to an emergency number may take the other.
};

struct HangUp {
  RequestId request = RequestId::none;  ///< The id of the call. None: the current call.
};

/// By the far end.
struct CallEnded {
  RequestId request = RequestId::none;  ///< The id of the call. None: the current call.
};

struct PowerOff {};
struct Tick {};

/// The network has taken away what a request opened.
struct BearerLost {
  RequestId opened_by = RequestId::none;  ///< None: whatever the call is using.
};

struct IncomingCall {
  std::string_view priority{};  ///< The value of its Priority header.
};

/// The network has moved the emergency call, which keeps its id.
struct CallMoved {
  std::optional<Domain> to{};
};

// Results.

/// Which members count depends on the request: see docs/formats.md.
struct Done {
  RequestId id = RequestId::none;
  Span<std::string_view> pcscf{};
  Span<std::string_view> records{};
  std::optional<Cell> cell{};
  std::optional<TwanMode> mode{};
  std::optional<bool> emergency_support{};  ///< Nullopt if the host cannot tell.
  bool unauthenticated = false;             ///< The network admitted the handset as such.
};

struct Failed {
  RequestId id = RequestId::none;
  Cause cause = Cause::unspecified;
};

struct Ringing {
  RequestId id = RequestId::none;
};

/// The network has accepted a CS set-up, which does not ring yet.
struct Proceeding {
  RequestId id = RequestId::none;
};

/// The raw `message`, or if that is empty the `parts`.
struct SipResponse {
  RequestId id = RequestId::none;
  std::string_view message{};
  SipParts parts{};
};

}  // namespace event

using Event =
    std::variant<event::Tick, event::Device, event::Sim, event::Cellular, event::Wlan, event::Epdg,
                 event::Ims, event::NumberLists, event::WlanNumbers, event::Location, event::Dial,
                 event::HangUp, event::CallEnded, event::PowerOff, event::BearerLost,
                 event::IncomingCall, event::Done, event::Failed, event::Ringing,
                 event::SipResponse, event::Country, event::Radio, event::CallMoved,
                 event::Proceeding, event::SimPolicy, event::TextMessage>;

}  // namespace mayday
