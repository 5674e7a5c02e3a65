#include "mayday/identity/nai.hpp"

#include "examples.hpp"

namespace mayday::test {

TEST_CASE("the I-WLAN realm and NAIs are those of TS 23.003 14.2 to 14.4") {
  const Imsi imsi = example_imsi();
  CHECK(iwlan_realm(imsi.home()).view() == "wlan.mnc015.mcc234.3gppnetwork.org");
  CHECK(iwlan_root_nai(imsi, CardMethod::aka).view() ==
        "0234150999999999@wlan.mnc015.mcc234.3gppnetwork.org");
  CHECK(iwlan_root_nai(imsi, CardMethod::sim).view() ==
        "1234150999999999@wlan.mnc015.mcc234.3gppnetwork.org");
  CHECK(iwlan_decorated_nai(imsi, CardMethod::aka, parsed<Plmn>("610-71")).view() ==
        "wlan.mnc015.mcc234.3gppnetwork.org!0234150999999999@wlan.mnc071.mcc610.3gppnetwork.org");
}

TEST_CASE("with an IMSI the I-WLAN emergency NAI is in the home network's emergency realm") {
  const Imsi imsi = example_imsi();
  CHECK(iwlan_emergency_realm(imsi.home()).view() == "sos.wlan.mnc015.mcc234.3gppnetwork.org");
  CHECK(iwlan_emergency_nai(imsi, CardMethod::aka).view() ==
        "0234150999999999@sos.wlan.mnc015.mcc234.3gppnetwork.org");
  CHECK(iwlan_decorated_emergency_nai(imsi, CardMethod::aka, parsed<Plmn>("610-71")).view() ==
        "sos.wlan.mnc015.mcc234.3gppnetwork.org!0234150999999999"
        "@sos.wlan.mnc071.mcc610.3gppnetwork.org");
}

TEST_CASE("without an IMSI the I-WLAN emergency NAI is in the selected network's realm") {
  CHECK(iwlan_emergency_nai(example_imei(), example_plmn()).view() ==
        "imei219551288888888@sos.wlan.mnc012.mcc345.3gppnetwork.org");
  CHECK(iwlan_emergency_nai(example_mac(), example_plmn()).view() ==
        "mac4445535400AB@sos.wlan.mnc012.mcc345.3gppnetwork.org");
}

TEST_CASE("the EPC realm and NAIs carry the method's digit and the padded MNC") {
  const Imsi imsi = example_imsi();
  CHECK(epc_realm(imsi.home()).view() == "epc.mnc015.mcc234.3gppnetwork.org");
  CHECK(epc_root_nai(imsi, CardMethod::aka).view() ==
        "0234150999999999@nai.epc.mnc015.mcc234.3gppnetwork.org");
  CHECK(epc_root_nai(imsi, CardMethod::aka_prime).view() ==
        "6234150999999999@nai.epc.mnc015.mcc234.3gppnetwork.org");
  CHECK(epc_decorated_nai(imsi, CardMethod::aka, parsed<Plmn>("610-71")).view() ==
        "nai.epc.mnc015.mcc234.3gppnetwork.org!0234150999999999"
        "@nai.epc.mnc071.mcc610.3gppnetwork.org");
  CHECK(epc_emergency_nai(imsi, CardMethod::aka).view() ==
        "0234150999999999@sos.nai.epc.mnc015.mcc234.3gppnetwork.org");
  CHECK(epc_emergency_nai(imsi, CardMethod::aka_prime).view() ==
        "6234150999999999@sos.nai.epc.mnc015.mcc234.3gppnetwork.org");
}

TEST_CASE("the limited-service NAIs are those of TS 23.003 19.3.6 and CR 0310") {
  CHECK(limited_service_nai(example_imei()).view() == "imei219551288888888@sos.invalid");
  CHECK(limited_service_nai(example_mac()).view() == "mac4445535400AB@sos.invalid");
  CHECK(limited_service_nai(parsed<IpAddress>("129.144.52.38")).view() ==
        "ipv4129.144.52.38@sos.invalid");
  CHECK(limited_service_nai(parsed<IpAddress>("FEDC:BA98:7654:3210:FEDC:BA98:7654:3210")).view() ==
        "ipv6FEDC.BA98.7654.3210.FEDC.BA98.7654.3210@sos.invalid");
  CHECK(anonymous_limited_service_nai().view() == "anonymous@sos.invalid");
}

TEST_CASE("a compressed IPv6 address gives an NAI without empty labels") {
  const Nai nai = limited_service_nai(parsed<IpAddress>("2001:db8::1"));
  CHECK(nai.view() == "ipv62001.0DB8.0000.0000.0000.0000.0000.0001@sos.invalid");
  CHECK(Nai::parse(nai));
}

}  // namespace mayday::test
