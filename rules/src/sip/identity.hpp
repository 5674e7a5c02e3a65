#pragma once

#include <optional>

#include "sip/procedure.hpp"

/// Who the caller is in a REGISTER or an INVITE.
namespace mayday::detail {

struct Credentials {
  Host domain;
  Uri public_identity;
  Nai private_identity;
};

/// The ISIM's, else the registered default identity, else those of the IMSI (TS 23.003 13).
/// The card must have credentials.
Credentials credentials_of(const Subscription& subscription);

/// TS 23.167 K.3: with GIBA they are all derived from the IMSI, which the card must have.
Credentials giba_credentials(const Imsi& imsi);

/// TS 23.167 6.1: an INVITE avoids the temporary identity where the network has named another.
Uri calling_identity(const Subscription& subscription, const SipSession& session);

/// TS 23.003 13.13. It names no domain for a handset without an IMSI.
std::optional<Uri> anonymous_preferred_identity(const Device& device, const Card& card);

/// TS 23.003 13.8
std::optional<Uri> instance_id(const Device& device);

/// TS 24.229 R.2.2.6.1: visited is any network but the card's own and its equivalents.
/// `cell` is the one that the attempt is on, if any.
Network network_of(std::optional<Plmn> attached, const Cell& cell, const Subscription& subscription,
                   const Policy& policy);

}  // namespace mayday::detail
