#pragma once

#include <cstdint>
#include <optional>

#include "mayday/access/cause.hpp"
#include "mayday/core/names.hpp"
#include "mayday/explain/rule.hpp"

/// Whom a network admits for an emergency, on any access.
namespace mayday {

/// Behaviours a to d of TS 23.401 4.3.12.1, which TS 23.402 4.5.7.2.1 applies to WLAN as well.
enum class NetworkBehaviour : std::uint8_t {
  valid_ues_only,
  authenticated_only,
  imsi_required,
  all_ues
};
constexpr auto names_of(NetworkBehaviour) {
  return name_list("valid_ues_only", "authenticated_only", "imsi_required", "all_ues");
}

/// What the network would find if it checked the UE.
enum class UeStanding : std::uint8_t {
  valid,            ///< Authenticated, subscribed, and allowed in this place.
  restricted,       ///< Authenticated, but in limited service.
  unauthenticated,  ///< Its IMSI fails authentication.
  no_imsi           ///< It has only the device's own identity.
};
constexpr auto names_of(UeStanding) {
  return name_list("valid", "restricted", "unauthenticated", "no_imsi");
}

constexpr bool can_be_authenticated(UeStanding standing) {
  return standing == UeStanding::valid || standing == UeStanding::restricted;
}

/// Each behaviour admits one more standing than the behaviour before it.
constexpr bool admits(NetworkBehaviour behaviour, UeStanding standing) {
  return static_cast<unsigned>(standing) <= static_cast<unsigned>(behaviour);
}

/// A network element's answer, and the rule behind it.
struct Admission {
  Rule rule;
  /// Empty for a UE that is admitted. Cause::unspecified where the protocol carries no cause.
  std::optional<Cause> rejection;

  constexpr bool admitted() const { return !rejection; }
};

}  // namespace mayday
