#pragma once

#include <optional>

#include "mayday/access/kinds.hpp"
#include "mayday/admission/behaviour.hpp"
#include "mayday/identity/nai.hpp"

/// What an ePDG or a trusted WLAN, with its AAA server, does with an emergency attach
/// (TS 23.402 7.2.5 and 16.2.1a, TS 33.402 13).
namespace mayday {

struct WlanUe {
  UeStanding standing = UeStanding::valid;
  /// Whether it gives an IMEI when asked. A UE without an IMSI is never asked: its NAI names it.
  bool gives_imei = true;
};

struct WlanDecision {
  Admission admission;
  /// How an admitted UE got its keys. Empty at an ePDG that sends EAP-Success with no method.
  std::optional<EapMethod> method;
  /// Whether the UE is asked for its IMEI because its IMSI could not be authenticated.
  bool imei_requested = false;
};

/// The texts say when to reject but not with which IKEv2 error, so each is chosen by its name.
WlanDecision epdg_admission(NetworkBehaviour behaviour, const WlanUe& ue);

struct TwanConfiguration {
  NetworkBehaviour behaviour = NetworkBehaviour::all_ues;
  /// The mode that it agrees with an authenticated UE.
  TwanMode mode = TwanMode::scm;
  bool emergency_support = true;
};

struct TwanDecision : WlanDecision {
  TwanMode mode = TwanMode::scm;
};

/// A rejection is an EAP-Failure, which carries no cause.
TwanDecision twan_admission(const TwanConfiguration& twan, const WlanUe& ue);

}  // namespace mayday
