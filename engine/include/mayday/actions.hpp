#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <variant>

#include "mayday/access/cell.hpp"
#include "mayday/access/kinds.hpp"
#include "mayday/access/procedures.hpp"
#include "mayday/core/inline_vector.hpp"
#include "mayday/explain/rule.hpp"
#include "mayday/identity/nai.hpp"
#include "mayday/location/access_info.hpp"
#include "mayday/location/pidf_lo.hpp"
#include "mayday/numbers/classification.hpp"
#include "mayday/numbers/dial_string.hpp"
#include "mayday/request_id.hpp"

/// What the engine tells a host. An action owns its text, so it can be kept or queued.
namespace mayday {

enum class CallState : std::uint8_t {
  recognised,
  trying,
  ringing,
  connected,
  ended,
  cancelled,
  failed
};
constexpr auto names_of(CallState) {
  return name_list("recognised", "trying", "ringing", "connected", "ended", "cancelled", "failed");
}

/// Who or what ended a call.
enum class Ending : std::uint8_t { caller, far_end, dropped, power_off };
constexpr auto names_of(Ending) { return name_list("caller", "far_end", "dropped", "power_off"); }

enum class MessageState : std::uint8_t { sent, failed };
constexpr auto names_of(MessageState) { return name_list("sent", "failed"); }

/// Text that can go into a SIP header as it is.
using HeaderValue = Text<Uri::capacity + 8>;

namespace action {

// Requests. Each is answered by a result that quotes its id, or by nothing.

struct NormalCall {
  CalledNumber number;
  PostDial post_dial;
  bool emergency_number;  ///< It has emergency privileges on the handset.
  Media media = Media::voice;
  bool withhold = false;  ///< Restrict the calling line's identity.
};

struct Scan {
  InlineVector<Rat, 4> rats;  ///< Most wanted first; never empty.
  InlineVector<CellId, 24> exclude;
  ScanPreference prefer;
};

/// An emergency attach with its PDN connection, or a 5GS emergency registration with its session.
struct Attach {
  Rat rat;  ///< None over WLAN.
  std::optional<Plmn> plmn;
  AttachIdentity identity;
  Access access = Access::cellular;  ///< `wlan`: through the tunnel just opened to an N3IWF.
};

struct Fallback {};

struct OpenBearer {
  Access access;
  std::optional<Rat> rat;
  bool handover = false;  ///< Move the emergency connection here, with its IP address.
};

struct Resolve {
  Host name;
  RecordType type;
};

struct Authenticate {
  Nai nai;
  EapMethod method;
  std::optional<Imei> imei;  ///< For when the network asks for the device's identity.
};

struct OpenTunnel {
  Host name;
  Host address;
  Nai idi;
  Host idr;
  EapMethod method;
  std::optional<Imei> imei;  ///< For when the gateway asks for DEVICE_IDENTITY.
  bool request_address;      ///< Send a CFG_REQUEST for the inner address.
  bool handover = false;     ///< Move the emergency connection here, with its IP address.
  GatewayNode node = GatewayNode::epdg;
};

struct DiscoverPcscf {
  Access access;
  RequestId over;  ///< The request that opened the bearer or tunnel to use.
};

struct Register {
  Access access;
  RequestId over;
  Host pcscf;
  Network network;
  Host domain;  ///< The Request-URI is this with "sip:".
  Uri public_identity;
  Nai private_identity;
  Security security;
  Text<6> contact_uri_parameters;  ///< ";sos", inside the Contact's angle brackets.
  HeaderValue contact_parameters;  ///< ";+sip.instance=...", after them.
  bool refresh = false;            ///< Renew the registration that the call is using.
  std::optional<std::chrono::seconds> expires{};  ///< After a 423: ask for at least this long.
  AccessInfo p_access_network_info{};
  AccessInfo cellular_network_info{};  ///< Empty: no such header.
};

struct Invite {
  Access access;
  RequestId over;  ///< None: within the ordinary registration, on its connection and route.
  Host pcscf;
  Network network;
  ServiceUrn urn;  ///< The Request-URI, and To.
  bool anonymous;  ///< Outside any registration: unprotected ports, no sec-agree.
  HeaderValue from;
  HeaderValue p_preferred_identity;  ///< Empty: no such header.
  HeaderValue contact_parameters;
  bool geolocation;  ///< Add Geolocation, its body part, and Geolocation-Routing: yes.
  Media media;
  Msd msd;
  bool withhold = false;  ///< Add Privacy: id.
  AccessInfo p_access_network_info{};
  AccessInfo cellular_network_info{};       ///< Empty: no such header.
  std::optional<LocationObject> pidf_lo{};  ///< write_pidf_lo() makes the body part of it.
};

struct CsCall {
  bool emergency;  ///< False: an ordinary set-up to `number`.
  CalledNumber number;
  Categories categories;
  Rat rat;  ///< Of the cell that it starts from; on LTE that means CS fallback.
  std::optional<Plmn> plmn;
  Msd msd;
  bool withhold = false;  ///< Restrict the calling line's identity.
};

/// A release can follow an EndCall or a Cancel at once: let the BYE or CANCEL get out first.
struct ReleaseTunnel {
  RequestId opened_by;
};
struct ReleaseBearer {
  RequestId opened_by;
};
struct Detach {
  RequestId opened_by;  ///< None only for a unit in eCall-only mode that has attached by itself.
};

struct SelectNormalEpdg {};
struct OpenNormalBearer {};
struct RegisterNormal {};

/// Leave flight mode.
struct RadioOn {};

struct HoldCall {
  RequestId request;  ///< The id of the call.
};

/// An ordinary attach or 5GS registration, which is undone only in eCall-only mode.
struct NormalAttach {
  Rat rat;
  std::optional<Plmn> plmn;
};

/// Find the position, report it as event::Location, and then answer.
struct Locate {};

/// Send the SMS. Those to emergency numbers go one at a time, in the order in which they came, and
/// each is asked for again until its MessageStatus.
struct SendSms {
  CalledNumber number;
  bool emergency;
  std::optional<Domain> domain{};    ///< None for an ordinary SMS: the host chooses.
  RequestId over = RequestId::none;  ///< The request that opened the emergency connection to use.
};

// Notices. They have no id and need no answer.

/// Give the request up. A call that has been answered meanwhile is to be ended.
struct Cancel {
  RequestId request;
};

struct EndCall {
  RequestId request;  ///< The id of the call.
};

struct Warning {
  Problem message;
};

struct Status {
  CallState state;
  std::optional<Source> source{};   ///< With `recognised`.
  std::optional<ServiceUrn> urn{};  ///< With `recognised`.
  std::optional<Domain> domain{};   ///< With `trying`, when an emergency route starts.
  std::optional<Ending> ending{};   ///< With `ended` and `cancelled`.
  Msd msd = Msd::none;  ///< With `connected`: `in_band` if the MSD must be sent again that way.
  std::optional<bool> text_lost{};  ///< In a call with real-time text: whether it has voice alone.
};

/// Drop the ordinary tunnel or trusted-WLAN attach, without waiting. Until the host reports them
/// again, the engine takes it and a registration over it to be gone.
struct DropNormalBearer {};

/// Send an UPDATE in this call: with a position that has come since its INVITE, or, in an ordinary
/// call that has turned out an emergency, if the INVITE lacked the location, GRUU or protected
/// port.
struct UpdateCall {
  RequestId request;
  bool geolocation;
  std::optional<LocationObject> pidf_lo{};
};

/// The answer to event::IncomingCall. No verdict is a reason to refuse the call.
struct Callback {
  CallbackVerdict verdict;
  RequestId request = RequestId::none;  ///< The id by which the incoming call is known from now on.
};

/// What has become of the oldest SMS to an emergency number.
struct MessageStatus {
  CalledNumber number;
  MessageState state;
};

/// The call has long had nothing to try. The search goes on, and the host may offer satellite
/// messaging.
struct NoRoute {};

}  // namespace action

struct Action {
  /// Later releases add alternatives at the end, so give a visitor a catch-all.
  using What =
      std::variant<action::NormalCall, action::Scan, action::Attach, action::Fallback,
                   action::OpenBearer, action::Resolve, action::Authenticate, action::OpenTunnel,
                   action::DiscoverPcscf, action::Register, action::Invite, action::CsCall,
                   action::ReleaseTunnel, action::ReleaseBearer, action::Detach,
                   action::SelectNormalEpdg, action::OpenNormalBearer, action::RegisterNormal,
                   action::Cancel, action::EndCall, action::Warning, action::Status,
                   action::DropNormalBearer, action::UpdateCall, action::Callback, action::RadioOn,
                   action::HoldCall, action::NormalAttach, action::Locate, action::SendSms,
                   action::MessageStatus, action::NoRoute>;

  /// Null if the action is of another kind.
  template <class Kind>
  const Kind* as() const {
    return std::get_if<Kind>(&what);
  }
  bool is_request() const { return id != RequestId::none; }

  RequestId id;
  Slot slot;
  Rule rule;  ///< explain(rule) gives the clause and the reason.
  What what;
};

/// To be carried out in order.
using Actions = InlineVector<Action, 16>;

}  // namespace mayday
