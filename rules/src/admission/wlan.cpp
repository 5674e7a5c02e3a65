#include "mayday/admission/wlan.hpp"

#include "standing.hpp"

namespace mayday {
namespace {

constexpr detail::RejectCauses ike_causes{Cause::ike_plmn_not_allowed,
                                          Cause::unauthenticated_emergency_not_supported,
                                          Cause::ike_imei_not_accepted};

}  // namespace

WlanDecision epdg_admission(NetworkBehaviour behaviour, const WlanUe& ue) {
  const Admission admission = detail::by_behaviour(behaviour, ue.standing, ike_causes);
  if (!admission.admitted()) return {admission, {}};
  if (can_be_authenticated(ue.standing)) return {admission, EapMethod::aka};
  if (ue.standing == UeStanding::no_imsi) return {{Rule::epdg_imei_admitted, {}}, {}};

  WlanDecision decision{{Rule::epdg_imei_obtained, {}}, {}};
  decision.imei_requested = true;
  if (!ue.gives_imei) decision.admission = {Rule::epdg_imei_withheld, Cause::authentication_failed};
  return decision;
}

TwanDecision twan_admission(const TwanConfiguration& twan, const WlanUe& ue) {
  const auto rejected = [&twan](Rule rule) {
    return TwanDecision{{{rule, Cause::unspecified}, {}}, twan.mode};
  };
  if (!twan.emergency_support) return rejected(Rule::twan_not_configured);
  if (twan.mode == TwanMode::tscm) return rejected(Rule::twan_transparent_mode);

  const Admission admission = detail::by_behaviour(twan.behaviour, ue.standing, {});
  if (!admission.admitted()) return rejected(admission.rule);
  if (can_be_authenticated(ue.standing)) return {{admission, EapMethod::aka_prime}, twan.mode};

  const bool imei_requested = ue.standing == UeStanding::unauthenticated;
  TwanDecision decision{{{Rule::twan_limited_service, {}}, EapMethod::limited_service},
                        TwanMode::scm};
  if (imei_requested && !ue.gives_imei) decision = rejected(Rule::twan_imei_withheld);
  decision.imei_requested = imei_requested;
  return decision;
}

}  // namespace mayday
