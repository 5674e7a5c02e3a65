#include "mayday/identity/gateway_names.hpp"

#include "examples.hpp"

namespace mayday::test {

TEST_CASE("an emergency ePDG name is the ordinary one with the label sos") {
  CHECK(epdg_name(EpdgPurpose::emergency, example_plmn()).view() ==
        "sos.epdg.epc.mnc012.mcc345.pub.3gppnetwork.org");
  CHECK(epdg_name(EpdgPurpose::ordinary, example_plmn()).view() ==
        "epdg.epc.mnc012.mcc345.pub.3gppnetwork.org");
}

TEST_CASE("an area's labels come before the ePDG name, a tracking area's low byte first") {
  const auto [area, labels] = GENERATE(table<Area, std::string>({
      {Area{Area::Kind::eps_tracking, 0x0B21}, "tac-lb21.tac-hb0b.tac."},
      {Area{Area::Kind::nr_tracking, 0x0B1A21}, "tac-lb21.tac-mb1a.tac-hb0b.5gstac."},
      {Area{Area::Kind::location, 0x0B21}, "lac0b21."},
  }));
  CHECK(epdg_name(EpdgPurpose::emergency, example_plmn(), area).view() ==
        labels + "sos.epdg.epc.mnc012.mcc345.pub.3gppnetwork.org");
  CHECK(epdg_name(EpdgPurpose::ordinary, example_plmn(), area).view() ==
        labels + "epdg.epc.mnc012.mcc345.pub.3gppnetwork.org");
}

TEST_CASE("the names of a visited country hold its MCC alone") {
  const Mcc country = example_plmn().mcc();
  CHECK(visited_country_name(EpdgPurpose::emergency, country).view() ==
        "sos.epdg.epc.mcc345.visited-country.pub.3gppnetwork.org");
  CHECK(visited_country_name(EpdgPurpose::ordinary, country).view() ==
        "epdg.epc.mcc345.visited-country.pub.3gppnetwork.org");
  CHECK(emergency_numbers_name(country).view() ==
        "sos.en.epc.mcc345.visited-country.pub.3gppnetwork.org");
}

TEST_CASE("an ePDG name from DNS gives back its network") {
  CHECK(plmn_of_epdg_name(GENERATE("sos.epdg.epc.mnc012.mcc345.pub.3gppnetwork.org",
                                   "EPDG.epc.MNC012.mcc345.pub.3gppnetwork.ORG.",
                                   "epdg.epc.mnc12.mcc345.pub.3gppnetwork.org",
                                   "lac0b21.sos.epdg.epc.mnc012.mcc345.pub.3gppnetwork.org")) ==
        example_plmn());
  CHECK(plmn_of_epdg_name("epdg.epc.mnc260.mcc310.pub.3gppnetwork.org") == parsed<Plmn>("310-260"));
}

TEST_CASE("any other name gives no network") {
  CHECK_FALSE(plmn_of_epdg_name(GENERATE(
      "", "epdg.example.org", ".pub.3gppnetwork.org", "xepdg.epc.mnc012.mcc345.pub.3gppnetwork.org",
      "epdg.epc.mnc.mcc345.pub.3gppnetwork.org", "epdg.epc.mnc1012.mcc345.pub.3gppnetwork.org",
      "epdg.epc.mnc01x.mcc345.pub.3gppnetwork.org",
      "epdg.epc.mnc012.mcc345.pub.3gppnetwork.org.example")));
}

TEST_CASE("the W-APN names are those of TS 23.003 14.7") {
  CHECK(wapn_operator_id(example_plmn()).view() == "w-apn.mnc012.mcc345.pub.3gppnetwork.org");
  CHECK(wapn_operator_id(parsed<Host>("notareal.com"))->view() == "w-apn.notareal.com");
  CHECK(emergency_wapn(example_plmn()).view() == "sos.w-apn.mnc012.mcc345.pub.3gppnetwork.org");
}

TEST_CASE("a realm that no W-APN can hold is refused") {
  CHECK(wapn_operator_id(parsed<Host>(std::string(93, 'a'))));
  CHECK_FALSE(wapn_operator_id(parsed<Host>(std::string(94, 'a'))));
  CHECK_FALSE(wapn_operator_id(parsed<Host>("[::1]")));
}

TEST_CASE("an emergency tunnel's IDr is no APN") { CHECK(emergency_idr().view() == "EMERGENCY"); }

TEST_CASE(
    "an N3IWF has no emergency name of its own, and only its country query has the label sos") {
  CHECK(n3iwf_name(example_plmn()).view() == "n3iwf.5gc.mnc012.mcc345.pub.3gppnetwork.org");
  CHECK(visited_country_n3iwf_name(example_plmn().mcc()).view() ==
        "sos.n3iwf.5gc.mcc345.visited-country.pub.3gppnetwork.org");
}

TEST_CASE("an N3IWF is named after a tracking area, and never after a location area") {
  const auto [area, labels] = GENERATE(table<Area, std::string>({
      {Area{Area::Kind::eps_tracking, 0x0B21}, "tac-lb21.tac-hb0b.tac."},
      {Area{Area::Kind::nr_tracking, 0x0B1A21}, "tac-lb21.tac-mb1a.tac-hb0b.5gstac."},
      {Area{Area::Kind::location, 0x0B21}, ""},
  }));
  CHECK(n3iwf_name(example_plmn(), area).view() ==
        labels + "n3iwf.5gc.mnc012.mcc345.pub.3gppnetwork.org");
}

TEST_CASE("an N3IWF's name gives its network, with or without the label sos") {
  for (const char* name : {"n3iwf.5gc.mnc012.mcc345.pub.3gppnetwork.org",
                           "sos.n3iwf.5gc.mnc012.mcc345.pub.3gppnetwork.org.",
                           "N3IWF.5GC.MNC012.MCC345.PUB.3GPPNETWORK.ORG"}) {
    CHECK(plmn_of_n3iwf_name(name) == example_plmn());
    CHECK_FALSE(plmn_of_epdg_name(name));
  }
  for (const char* name :
       {"", "xn3iwf.5gc.mnc012.mcc345.pub.3gppnetwork.org",
        "n3iwf.5gc.mncx12.mcc345.pub.3gppnetwork.org", "n3iwf.5gc.mnc012.mcc345.example",
        "sos.epdg.epc.mnc012.mcc345.pub.3gppnetwork.org"}) {
    CHECK_FALSE(plmn_of_n3iwf_name(name));
  }
}

}  // namespace mayday::test
