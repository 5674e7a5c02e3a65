#include "mayday/admission/iwlan.hpp"

#include "mayday/identity/gateway_names.hpp"
#include "rules/identity/examples.hpp"

namespace mayday::test {
namespace {

AaaDecision open_aaa(UeStanding standing, const Nai& identity) {
  return aaa_admission(NetworkBehaviour::all_ues, standing, identity);
}

PdgRequest emergency_pdg_request() {
  return {emergency_wapn(example_plmn()), EmergencyAccess::set};
}

}  // namespace

TEST_CASE("the emergency realm sets the flag, and a UE without a card gets EAP-TLS") {
  const Nai identity = GENERATE(iwlan_emergency_nai(example_imei(), example_plmn()),
                                iwlan_emergency_nai(example_mac(), example_plmn()),
                                parsed<Nai>("imei1@SOS.WLAN.mnc012.mcc345.3gppnetwork.org"));
  const AaaDecision decision = open_aaa(UeStanding::no_imsi, identity);
  CHECK(decision.admission.admitted());
  CHECK(decision.admission.rule == Rule::aaa_emergency_tls);
  CHECK(decision.flag == EmergencyAccess::set);
  CHECK(decision.method == EapMethod::tls);
}

TEST_CASE("an AAA server that requires an IMSI rejects a UE without a card") {
  const AaaDecision decision = aaa_admission(NetworkBehaviour::imsi_required, UeStanding::no_imsi,
                                             iwlan_emergency_nai(example_imei(), example_plmn()));
  CHECK_FALSE(decision.admission.admitted());
  CHECK(decision.admission.rule == Rule::ue_without_imsi_rejected);
  CHECK(decision.flag == EmergencyAccess::not_set);
}

TEST_CASE("a card in the emergency realm is authenticated by the method that its NAI names") {
  const Nai root = iwlan_emergency_nai(example_imsi(), CardMethod::aka);
  const AaaDecision decision = open_aaa(UeStanding::restricted, root);
  CHECK(decision.admission.rule == Rule::aaa_emergency_card);
  CHECK(decision.flag == EmergencyAccess::set);
  CHECK(decision.method == EapMethod::aka);

  const Nai decorated =
      iwlan_decorated_emergency_nai(example_imsi(), CardMethod::sim, example_plmn());
  CHECK(open_aaa(UeStanding::valid, decorated).method == EapMethod::sim);

  const Admission failed = open_aaa(UeStanding::unauthenticated, root).admission;
  CHECK_FALSE(failed.admitted());
  CHECK(failed.rule == Rule::aaa_authentication_failed);
}

TEST_CASE("outside the emergency realm only a subscriber gets in, without the flag") {
  const Nai identity =
      GENERATE(iwlan_root_nai(example_imsi(), CardMethod::aka), limited_service_nai(example_imei()),
               parsed<Nai>("imei1@sos.wlan.mnc012.mcc345.3gppnetwork.org.example"));
  const AaaDecision subscriber = open_aaa(UeStanding::valid, identity);
  CHECK(subscriber.admission.admitted());
  CHECK(subscriber.admission.rule == Rule::aaa_ordinary_realm);
  CHECK(subscriber.flag == EmergencyAccess::not_set);
  CHECK_FALSE(open_aaa(UeStanding::no_imsi, identity).admission.admitted());
}

TEST_CASE("a tunnel without the flag gets DIAMETER_AUTHORIZATION_REJECTED") {
  const auto answer =
      aaa_tunnel_authorization(EmergencyAccess::not_set, emergency_wapn(example_plmn()));
  CHECK(result_code(answer.result) == 5003);
  CHECK(answer.rule == Rule::aaa_flag_not_set);
}

TEST_CASE(
    "a tunnel to another W-APN gets DIAMETER_AUTHORIZATION_REJECTED, and the PDG rejects it") {
  const auto wapn = parsed<Host>(GENERATE("internet.w-apn.mnc012.mcc345.pub.3gppnetwork.org",
                                          "sos.other.w-apn.notareal.com", "sosa"));
  const PdgDecision decision = pdg_admission({wapn, EmergencyAccess::set});
  CHECK(decision.admission.rejection == Cause::authentication_failed);
  CHECK(decision.admission.rule == Rule::aaa_wrong_wapn);
  CHECK((decision.authorization &&
         decision.authorization->result == DiameterResult::authorization_rejected));
}

TEST_CASE("the flag and any operator's emergency W-APN authorize a tunnel") {
  const Host wapn = GENERATE(emergency_wapn(example_plmn()), parsed<Host>("SOS.w-apn.notareal.com"),
                             parsed<Host>("sos"));
  const auto answer = aaa_tunnel_authorization(EmergencyAccess::set, wapn);
  CHECK(result_code(answer.result) == 2001);
  CHECK(answer.rule == Rule::aaa_tunnel_authorized);
}

TEST_CASE("the PDG assigns an address only when asked for one") {
  PdgRequest request = emergency_pdg_request();
  request.requests_address = GENERATE(true, false);
  const PdgDecision decision = pdg_admission(request);
  CHECK(decision.admission.admitted());
  CHECK(decision.admission.rule == Rule::pdg_tunnel_opened);
  CHECK(decision.assigns_address == request.requests_address);
}

TEST_CASE("the PDG refuses a second IKE_SA without asking the AAA server") {
  PdgRequest request = emergency_pdg_request();
  request.has_ike_sa = true;
  const PdgDecision decision = pdg_admission(request);
  CHECK(decision.admission.rejection == Cause{8193});
  CHECK(decision.admission.rule == Rule::pdg_second_ike_sa);
  CHECK_FALSE(decision.authorization);
}

}  // namespace mayday::test
