#include "mayday/admission/wlan.hpp"

#include "admission_table.hpp"

namespace mayday::test {

TEST_CASE("the ePDG and the trusted WLAN follow the 4 x 4 table") {
  const AdmissionCell cell = each_admission_cell();
  CAPTURE(name_of(cell.behaviour), name_of(cell.standing));
  const Admission epdg = epdg_admission(cell.behaviour, {cell.standing}).admission;
  const Admission twan = twan_admission({cell.behaviour}, {cell.standing}).admission;
  for (const Admission& admission : {epdg, twan}) {
    CHECK(admission.admitted() == cell.admitted);
    if (!cell.admitted) CHECK(admission.rule == cell.rule);
  }
}

TEST_CASE("the ePDG's error says which kind of UE it will not admit") {
  const auto cause = [](UeStanding standing) {
    return epdg_admission(NetworkBehaviour::valid_ues_only, {standing}).admission.rejection;
  };
  CHECK(cause(UeStanding::restricted) == Cause::ike_plmn_not_allowed);
  CHECK(cause(UeStanding::unauthenticated) == Cause::unauthenticated_emergency_not_supported);
  CHECK(cause(UeStanding::no_imsi) == Cause::ike_imei_not_accepted);
}

TEST_CASE("the ePDG runs EAP-AKA with a card, and no method for an NAI without an IMSI") {
  CHECK(epdg_admission(NetworkBehaviour::all_ues, {UeStanding::valid}).method == EapMethod::aka);
  const WlanDecision decision = epdg_admission(NetworkBehaviour::all_ues, {UeStanding::no_imsi});
  CHECK(decision.admission.rule == Rule::epdg_imei_admitted);
  CHECK_FALSE(decision.method);
  CHECK_FALSE(decision.imei_requested);
}

TEST_CASE("an IMSI that fails authentication on WLAN is admitted only with an IMEI") {
  const WlanUe ue{UeStanding::unauthenticated, GENERATE(true, false)};
  const WlanDecision epdg = epdg_admission(NetworkBehaviour::imsi_required, ue);
  CHECK(epdg.imei_requested);
  CHECK(epdg.admission.admitted() == ue.gives_imei);
  CHECK(epdg.admission.rule ==
        (ue.gives_imei ? Rule::epdg_imei_obtained : Rule::epdg_imei_withheld));

  const TwanDecision twan = twan_admission({NetworkBehaviour::imsi_required}, ue);
  CHECK(twan.imei_requested);
  CHECK(twan.admission.admitted() == ue.gives_imei);
  CHECK(twan.admission.rule ==
        (ue.gives_imei ? Rule::twan_limited_service : Rule::twan_imei_withheld));
}

TEST_CASE("a trusted WLAN keeps multi-connection mode for authenticated UEs") {
  const TwanConfiguration twan{NetworkBehaviour::all_ues, TwanMode::mcm};
  const TwanDecision authenticated = twan_admission(twan, {UeStanding::restricted});
  CHECK(authenticated.mode == TwanMode::mcm);
  CHECK(authenticated.method == EapMethod::aka_prime);

  const TwanDecision other =
      twan_admission(twan, {GENERATE(UeStanding::unauthenticated, UeStanding::no_imsi)});
  CHECK(other.mode == TwanMode::scm);
  CHECK(other.method == EapMethod::limited_service);
  CHECK(other.admission.rule == Rule::twan_limited_service);
}

TEST_CASE("a trusted WLAN without support, or in transparent mode, rejects even a valid UE") {
  TwanConfiguration twan;
  twan.mode = TwanMode::tscm;
  CHECK_FALSE(twan_admission(twan, {}).admission.admitted());
  CHECK(twan_admission(twan, {}).admission.rule == Rule::twan_transparent_mode);
  twan.mode = TwanMode::scm;
  twan.emergency_support = false;
  CHECK_FALSE(twan_admission(twan, {}).admission.admitted());
  CHECK(twan_admission(twan, {}).admission.rule == Rule::twan_not_configured);
}

}  // namespace mayday::test
