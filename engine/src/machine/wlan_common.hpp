#pragma once

#include "call/after_call.hpp"
#include "machine/common.hpp"

/// Guards and effects of both WLAN machines.
namespace mayday::detail {

/// That of the attempt's slot, which is noted if it is the first.
inline Disturbance& disturbance(Step& step) {
  auto& disturbances = step.progress.disturbances;
  for (Disturbance& each : disturbances) {
    if (each.slot == step.slot()) return each;
  }
  disturbances.push_back({step.slot()});
  return disturbances.back();
}

inline void note_wlan_use(Step& step) { disturbance(step); }

inline bool wlan_is_trusted(const Step& step) {
  return step.facts.wlan.access == WlanAccess::trusted;
}

inline void choose_first_identity(Step& step) {
  step.attempt().identity_basis =
      first_identity_basis(step.subscription().card, step.facts.wlan.access);
}

inline bool uses_imsi(const Step& step) {
  return step.attempt().identity_basis == IdentityBasis::imsi;
}

/// TS 23.003 19.3.6 also serves a handset whose IMSI the network cannot authenticate.
inline bool imsi_was_refused(const Step& step) {
  return uses_imsi(step) && refuses_imsi(step.answer().cause);
}

inline WlanIdentity identity_on_wlan(Step& step) {
  WlanIdentity identity =
      wlan_identity(step.attempt().identity_basis, step.facts, step.slot(), step.policy());
  if (identity.nai.user() == "anonymous") {
    step.warn(Problem::of("there is no IMSI, IMEI, MAC or IP address to build an NAI from"));
  }
  return identity;
}

/// Ties the SIP session to the network that has just admitted the handset.
inline void note_admission(Step& step, std::optional<Plmn> plmn) {
  step.attempt().sip.plmn = plmn;
  if (!uses_imsi(step)) step.attempt().sip.caller = Caller::unauthenticated;
}

inline void note_refusal(Step& step, std::optional<Plmn> plmn) {
  if (network_refuses_imei(step.answer().cause)) {
    step.call().history.note({Refusal::Of::imei, Access::wlan, plmn});
  }
}

inline bool support_is_lacking(const Step& step) {
  return lacks_emergency_support(step.answer().done->emergency_support, step.policy(),
                                 step.call().history);
}

/// TS 23.402 7.2.5, 16.2.1a: the ordinary connection goes, and nothing waits for its release.
inline void drop_normal_bearer(Step& step, Rule rule) {
  Subscription& subscription = step.subscription();
  const bool is_registered = is_registered_over_wlan(subscription);
  if (!is_registered && !subscription.epdg.connected && !step.facts.wlan.mode) return;
  step.notify(rule, action::DropNormalBearer{});
  subscription.epdg.connected = false;
  step.facts.wlan.mode.reset();
  if (is_registered) subscription.ims.access.reset();
}

}  // namespace mayday::detail
