#pragma once

#include <cstdint>

#include "mayday/core/names.hpp"

/// The small vocabularies that events, actions and policy share.
namespace mayday {

/// A handset with one SIM never names a slot.
enum class Slot : std::uint8_t { first, second };
constexpr auto names_of(Slot) { return name_list("first", "second"); }

enum class CardState : std::uint8_t { absent, locked, ready, rejected };
constexpr auto names_of(CardState) { return name_list("absent", "locked", "ready", "rejected"); }

enum class Access : std::uint8_t { cellular, wlan };
constexpr auto names_of(Access) { return name_list("cellular", "wlan"); }

/// `ps` is the packet domain of a 3GPP access.
enum class Domain : std::uint8_t { ps, cs, wlan };
constexpr auto names_of(Domain) { return name_list("ps", "cs", "wlan"); }

/// `n3iwf` is an untrusted WLAN that leads into the 5G core. It names what a device can do: a WLAN
/// that is reported as such counts as `untrusted`.
enum class WlanAccess : std::uint8_t { untrusted, trusted, iwlan, n3iwf };
constexpr auto names_of(WlanAccess) { return name_list("untrusted", "trusted", "iwlan", "n3iwf"); }

/// What a tunnel over WLAN ends at: the gateway of the EPC, of the 5G core, or of an I-WLAN.
enum class GatewayNode : std::uint8_t { epdg, n3iwf, pdg };
constexpr auto names_of(GatewayNode) { return name_list("epdg", "n3iwf", "pdg"); }

/// Single-connection, multi-connection and transparent single-connection mode (TS 23.402 16.1).
enum class TwanMode : std::uint8_t { scm, mcm, tscm };
constexpr auto names_of(TwanMode) { return name_list("scm", "mcm", "tscm"); }

/// From the most to the least preferred.
enum class AttachIdentity : std::uint8_t { guti, imsi, imei };
constexpr auto names_of(AttachIdentity) { return name_list("guti", "imsi", "imei"); }

enum class Network : std::uint8_t { home, visited };
constexpr auto names_of(Network) { return name_list("home", "visited"); }

/// Whether the session includes voice (TS 23.167 table H.1). `rtt` is voice with real-time text.
enum class Media : std::uint8_t { voice, non_voice, rtt };
constexpr auto names_of(Media) { return name_list("voice", "non_voice", "rtt"); }
constexpr bool has_voice(Media media) { return media != Media::non_voice; }

/// Which cell a scan should report when it finds several.
enum class ScanPreference : std::uint8_t { any, normal_service, limited_service };
constexpr auto names_of(ScanPreference) {
  return name_list("any", "normal_service", "limited_service");
}

}  // namespace mayday
