#include "mayday/explain/rule.hpp"
#include "support/command.hpp"
#include "text/text.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

namespace {

std::string classified(std::vector<std::string> words, const std::string& member) {
  words.insert(words.begin(), {"classify", "--json"});
  const Ran ran = command(words);
  CHECK(ran.code == 0);
  return json_at(ran.out, {member});
}

const char* const police_997 = "3404030199f7";
const char* const gas_1234 = "7a00080102214303e7f01c";

}  // namespace

TEST_CASE("classify names the source of each kind of list") {
  CHECK(classified({"1 1 2"}, "source") == R"("me")");
  CHECK(classified({"0800123456"}, "emergency") == "false");
  CHECK(classified({"08"}, "emergency") == "false");
  CHECK(classified({"08", "--card", "Absent"}, "emergency") == "true");
  CHECK(classified({"192", "--plmn", "724-05"}, "source") == R"("national")");
  CHECK(classified({"913", "--ef-ecc", "11f2ff00", "--ef-ecc", "19f3ff02"}, "categories") ==
        R"(["ambulance"])");
  CHECK(classified({"888", "--sim-ecc", "88f8ff"}, "source") == R"("card")");
  CHECK(classified({"997", "--enl", police_997}, "urn") == R"("urn:service:sos.police")");
  CHECK(classified({"1234", "--plmn", "26001", "--eenl", gas_1234}, "urn") ==
        R"("urn:service:sos.gas")");
  CHECK(classified({"7777", "--cen", "+CEN1: 0,286\n+CEN2: 1,7777"}, "source") ==
        R"("local_list")");
}

TEST_CASE("classify warns of a broken list, and uses its good entries") {
  const Ran ran = command({"classify", "110", "--plmn", "234-15", "--enl", "3408030111f0"});
  CHECK(ran.code == 0);
  CHECK(has(ran.out, "urn:service:sos.police"));
  CHECK(has(ran.err, "warning: "));
}

TEST_CASE("decode takes an argument, several, a file or standard input") {
  const Scratch scratch;
  const std::string table =
      "number  urn                     categories\n997     urn:service:sos.police  police\n";
  CHECK(command({"decode", "enl", police_997}).out == table);
  CHECK(command({"decode", "ENL", "34", "04", "03", "01", "99", "f7"}).out == table);
  CHECK(command({"decode", "enl", scratch.write("list", police_997)}).out == table);
  CHECK(command({"decode", "enl", "-"}, police_997).out == table);
  CHECK(command({"decode", "enl"}, police_997).out == table);
}

TEST_CASE("decode reads each kind of list") {
  const auto decoded = [](const char* kind, const char* input,
                          const std::vector<std::string>& path) {
    const Ran ran = command({"decode", "--json", kind, input});
    CHECK(ran.code == 0);
    return json_at(ran.out, path);
  };
  CHECK(decoded("eenl", gas_1234, {"validity"}) == R"("plmn")");
  CHECK(decoded("eenl", gas_1234, {"numbers", "0", "urn"}) == R"("urn:service:sos.gas")");
  CHECK(decoded("ef-ecc", "11f2ff00\n19f3ff02", {"numbers", "1", "number"}) == R"("913")");
  CHECK(decoded("sim-ecc", "00f0ffffffff", {"numbers", "0", "number"}) == R"("000")");
  CHECK(decoded("cen", "+CEN1: 0,286\n+CEN2: 4,110", {"numbers", "0", "categories"}) ==
        R"(["fire"])");
}

TEST_CASE("decode reads the feature support of EPS and of 5GS") {
  const Ran eps = command({"decode", "feature-support", "--json", "64 01 02"});
  CHECK(json_at(eps.out, {"ims_voice"}) == "false");
  CHECK(json_at(eps.out, {"emergency_bearers"}) == "true");
  const Ran fivegs = command({"decode", "feature-support", "--json", "21 01 19"});
  CHECK(json_at(fivegs.out, {"core"}) == R"("5gs")");
  CHECK(json_at(fivegs.out, {"emergency_bearers"}) == "false");
  CHECK(json_at(fivegs.out, {"emergency_bearers_on"}) == R"("lte")");
  CHECK(json_at(fivegs.out, {"emergency_fallback"}) == "true");
  CHECK(command({"decode", "feature-support", "34 01 03"}).code == 1);
}

TEST_CASE("classify takes a country without a network") {
  const Ran ran = command({"classify", "091", "--mcc", "214", "--json"});
  CHECK(json_at(ran.out, {"urn"}) == R"("urn:service:sos.police")");
}

TEST_CASE("decode shows the problems of a broken list beside its good entries, and exits with 1") {
  const Ran ran = command({"decode", "enl", "3408030111f0", "--json"});
  CHECK(ran.code == 1);
  CHECK(json_at(ran.out, {"numbers", "0", "number"}) == R"("110")");
  CHECK_FALSE(json_at(ran.out, {"problems", "0"}).empty());
  CHECK(has(ran.err, "warning: "));
}

TEST_CASE("decode judges a pasted 380 against the Path") {
  const std::string pasted =
      "  SIP/2.0 380 Alternative Service\n  Contact: <urn:service:sos.fire>\n"
      "  P-Asserted-Identity: <sip:p.example;lr>\n  Content-Length: 0\n\n";
  const Ran trusted = command({"decode", "sip", "--json", "--path", "<sip:p.example;lr>"}, pasted);
  CHECK(json_at(trusted.out, {"urn"}) == R"("urn:service:sos.fire")");
  const Ran other = command({"decode", "sip", "--json", "--path", "<sip:other.example>"}, pasted);
  CHECK(json_at(other.out, {"verdict"}) == R"("untrusted")");
  CHECK(json_at(other.out, {"emergency"}) == "false");
}

TEST_CASE("identity prints the names that its options allow, each with its clause") {
  const Ran all =
      command({"identity", "--imsi", "234150999999999", "--imei", "219551288888888", "--mac",
               "44-45-53-54-00-AB", "--ip", "192.0.2.1", "--plmn", "345-12", "--tac", "2849"});
  CHECK(all.code == 0);
  for (const char* name :
       {" 0234150999999999@sos.wlan.mnc015.mcc234.3gppnetwork.org\n",
        " imei219551288888888@sos.wlan.mnc012.mcc345.3gppnetwork.org\n",
        " mac4445535400AB@sos.invalid\n",
        " tac-lb21.tac-hb0b.tac.sos.epdg.epc.mnc012.mcc345.pub.3gppnetwork.org\n"}) {
    CHECK(has(all.out, name));
  }
  CHECK(
      json_at(command({"identity", "--json", "--mac", "4445535400ab"}).out, {"identities"}) ==
      R"([{"name": "mac_limited_service_nai", "clause": "TS 23.003 19.3.6", "value": "mac4445535400AB@sos.invalid"}])");
}

TEST_CASE("identity prints the names of an N3IWF, and marks those that are only recalled") {
  const Ran all = command({"identity", "--json", "--imsi", "234150999999999", "--plmn", "345-12",
                           "--lac", "1", "--tac", "2849", "--nr-tac", "727585"});
  const std::string rows = json_at(all.out, {"identities"});
  const auto has_row = [&](const std::string& name, const std::string& mark,
                           const std::string& labels) {
    return has(rows, R"({"name": ")" + name + R"(", "clause": "TS 23.003 28.3.2.2)" + mark +
                         R"(", "value": ")" + labels + R"(.pub.3gppnetwork.org"})");
  };
  CHECK(has_row("home_n3iwf", "", "n3iwf.5gc.mnc015.mcc234"));
  CHECK(has_row("n3iwf", "", "n3iwf.5gc.mnc012.mcc345"));
  CHECK(has_row("nr_tac_n3iwf", "", "tac-lb21.tac-mb1a.tac-hb0b.5gstac.n3iwf.5gc.mnc012.mcc345"));
  CHECK(has_row("tac_n3iwf", " (recalled)", "tac-lb21.tac-hb0b.tac.n3iwf.5gc.mnc012.mcc345"));
  CHECK(has_row("visited_country_emergency_n3iwf", " (recalled)",
                "sos.n3iwf.5gc.mcc345.visited-country"));
  CHECK_FALSE(has(rows, "lac_n3iwf"));
}

TEST_CASE("identity takes the length of the MNC, and decorates no NAI at home") {
  CHECK(has(command({"identity", "--imsi", "234150999999999", "--mnc-length", "3"}).out,
            "ims.mnc150.mcc234"));
  CHECK_FALSE(has(command({"identity", "--imsi", "234150999999999", "--plmn", "234-15"}).out, "!"));
}

TEST_CASE("the defaults that policy prints are a policy file that changes nothing") {
  const Ran defaults = command({"policy"});
  CHECK(json_at(defaults.out, {"emerg_reg_ms"}) == "10000");
  const Ran checked = command({"policy", "-"}, defaults.out);
  CHECK(checked.code == 0);
  CHECK(checked.out == "<stdin> is valid. It changes no default.\n");
}

TEST_CASE("policy gives its verdict on a file as JSON too") {
  CHECK(json_at(command({"policy", "--json", "-"}, R"({"giba": true})").out, {}) ==
        R"({"valid": true, "faults": [], "changed": {"giba": true}})");
  const Ran bad = command({"policy", "--json", "-"}, R"({"giba": 1, "emerg_reg_ms": 1})");
  CHECK(bad.code == 2);
  CHECK(json_at(bad.out, {"valid"}) == "false");
  CHECK(json_at(bad.out, {"faults", "1", "path"}) == R"("emerg_reg_ms")");
  CHECK(lines_in(bad.err).size() == 2);
}

TEST_CASE("what import-ecc writes is a policy that routes by network") {
  const Scratch scratch;
  const Ran ran = command({"import-ecc", MAYDAY_FIXTURES "/fuzz/eccdata/three_countries"});
  CHECK(ran.code == 0);
  CHECK(has(ran.err, "ecc_fallback"));
  const std::string policy = scratch.write("p.json", ran.out);
  CHECK(classified({"986", "--policy", policy, "--plmn", "260-02"}, "routing") ==
        R"("ordinary_first")");
  CHECK(classified({"986", "--policy", policy, "--plmn", "260-03"}, "routing") == R"("emergency")");
  CHECK(classified({"986", "--policy", policy, "--plmn", "234-15"}, "emergency") == "false");
}

TEST_CASE("rules lists every rule") {
  CHECK(lines_in(command({"rules"}).out).size() == 1 + 2 * all_rules().size());
  CHECK(has(command({"rules", "--json"}).out,
            R"({"id": "me_number", "basis": "confirmed", "clause": "TS 22.101 10.1.1", "why": ")"));
}
