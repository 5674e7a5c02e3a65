#pragma once

#include <cstdint>
#include <optional>

#include "domain/history.hpp"
#include "facts/situation.hpp"
#include "mayday/access/cause.hpp"
#include "mayday/explain/rule.hpp"
#include "mayday/identity/nai.hpp"
#include "mayday/policy/policy.hpp"

/// Whether a WLAN can carry the call, and under which identity.
namespace mayday::detail {

enum class IdentityBasis : std::uint8_t { imsi, equipment };

struct WlanIdentity {
  Nai nai;
  EapMethod method;
};

bool is_wlan_usable(const Situation& facts, Slot slot, const Policy& policy,
                    const History& history);

/// Whether the WLAN would be usable, if only the handset knew of a network to ask for.
bool lacks_gateway_name(const Situation& facts, Slot slot, const Policy& policy);

/// Whether `plmn` has refused the only identity that this handset could offer it.
bool is_refused_over_wlan(std::optional<Plmn> plmn, const Card& card, const History& history,
                          GatewayNode node = GatewayNode::epdg);

/// TS 24.302 4.4.1: a handset that has an IMSI offers it, even if it may fail authentication.
IdentityBasis first_identity_basis(const Card& card, WlanAccess access);

/// For the equipment: the IMEI, else the MAC address, else the IP address (TS 23.003 19.3.6, 14.8).
WlanIdentity wlan_identity(IdentityBasis basis, const Situation& facts, Slot slot,
                           const Policy& policy);

/// Whether the network could not authenticate or authorise the IMSI, and so may take the IMEI.
bool refuses_imsi(Cause cause);

/// Whether the gateway takes no handset like this one, at any of its addresses.
bool refuses_equipment(Cause cause);

/// Whether the whole network refuses this IMEI (TS 24.302 7.2.5).
bool network_refuses_imei(Cause cause);

/// TS 24.229 R.2.2.6.1: whether to pass over a gateway or trusted WLAN for what it has indicated.
bool lacks_emergency_support(std::optional<bool> indicated, const Policy& policy,
                             const History& history);

/// TS 23.402 16.8.1: whether the ordinary attach to a trusted WLAN can carry the emergency too.
bool can_share_twan_attach(const Situation& facts, Slot slot);

}  // namespace mayday::detail
