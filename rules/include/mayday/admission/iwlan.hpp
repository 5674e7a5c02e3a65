#pragma once

#include <cstdint>
#include <optional>

#include "mayday/admission/behaviour.hpp"
#include "mayday/identity/nai.hpp"

/// The AAA server and the PDG of an I-WLAN (TS 33.234 7.1).
///
///     UE --- EAP identity -------------> AAA   aaa_admission             steps 3 to 12
///     UE --- IKE_AUTH --> PDG                  pdg_admission             steps 13 to 18
///                         PDG --- Wm --> AAA   aaa_tunnel_authorization  steps 15 and 16
namespace mayday {

/// The AAA server's Emergency_Access flag, which the caller keeps from access to tunnel.
enum class EmergencyAccess : std::uint8_t { not_set, set };
constexpr auto names_of(EmergencyAccess) { return name_list("not_set", "set"); }

struct AaaDecision {
  Admission admission;
  EmergencyAccess flag = EmergencyAccess::not_set;
  /// Empty for a UE that is rejected.
  std::optional<EapMethod> method;
};

/// An IMSI that fails authentication is rejected under every behaviour, since I-WLAN has no way to
/// make keys for it. Its UE can come back with an NAI from its IMEI.
AaaDecision aaa_admission(NetworkBehaviour behaviour, UeStanding standing, const Nai& identity);

enum class DiameterResult : std::uint8_t { success, authorization_rejected };
constexpr auto names_of(DiameterResult) {
  return name_list("diameter_success", "diameter_authorization_rejected");
}

/// The value of the Result-Code AVP (RFC 6733 7.1).
constexpr unsigned result_code(DiameterResult result) {
  return result == DiameterResult::success ? 2001 : 5003;
}

struct TunnelAuthorization {
  DiameterResult result;
  Rule rule;
};

TunnelAuthorization aaa_tunnel_authorization(EmergencyAccess flag, const Host& wapn);

struct PdgRequest {
  Host wapn;  ///< From IDr.
  EmergencyAccess flag = EmergencyAccess::not_set;
  bool has_ike_sa = false;
  bool requests_address = false;  ///< CFG_REQUEST
};

struct PdgDecision {
  Admission admission;
  /// Empty when the PDG rejects without asking the AAA server.
  std::optional<TunnelAuthorization> authorization;
  bool assigns_address = false;  ///< CFG_REPLY
};

/// A second IKE_SA gets notify 8193, which TS 24.234 B.1 calls UNABLE_TO_COMPLY and `Cause` calls
/// `max_connection_reached` after TS 24.302.
PdgDecision pdg_admission(const PdgRequest& request);

}  // namespace mayday
