#include "formats/policy_file.hpp"

#include "support/command.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

TEST_CASE("each kind of policy key is read, and the others keep their defaults") {
  const Policy policy = accepted(parse_policy({"p", R"({
    "format": 1, "description": "text", "giba": true, "emerg_reg_ms": 8000,
    "registration": "SKIP", "rat_order": ["nr", "lte"], "emergency_epdg": "epdg.example",
    "numbers": [{"number": "08", "country": "pl", "routing": "emergency", "urn": "sos.gas"}],
    "epdg_selection": [{"plmn": "23415", "form": "area"}],
    "invite_remedies": {"5xx": ["retry_after", "next_pcscf"]}})"}));
  CHECK(policy.giba);
  CHECK(policy.emerg_reg == Duration(8000));
  CHECK(policy.emerg_request == Duration(10'000));
  CHECK(policy.registration == Registration::skip);
  CHECK(policy.rat_order == std::vector<Rat>{Rat::nr, Rat::lte});
  CHECK(policy.emergency_epdg->view() == "epdg.example");
  CHECK(
      detail::json_of(policy.numbers) ==
      R"([{"number": "08", "country": "PL", "routing": "emergency", "urn": "urn:service:sos.gas"}])");
  CHECK(detail::json_of(policy.epdg_selection) == R"([{"plmn": "234-15", "form": "area"}])");
  CHECK(detail::json_of(policy.invite_remedies) == R"({"5xx": ["retry_after", "next_pcscf"]})");

  const std::string file = policy_file_text(policy, detail::Keys::all, "");
  CHECK(policy_file_text(accepted(parse_policy({"p", file})), detail::Keys::all, "") == file);
}

TEST_CASE("a bad policy is refused with every fault, each at its line") {
  const std::vector<std::string> faults = lines_in(faults_of(parse_policy({"p", R"({
"emerg_reg_s": 10,
"emerg_request": 10,
"wlan_after_ms": 30,
"bare_380": "emergncy",
"rat_order": ["lte", "lte"],
"numbers": [{"country": "PL"}],
"invite_remedies": {"200": ["next_route"]},
"giba": true, "giba": false})"})));
  REQUIRE(faults.size() == 8);
  CHECK(has(
      faults[0],
      R"(p:2:1: emerg_reg_s: unknown key "emerg_reg_s"; did you mean "emerg_reg_ms", in milliseconds?)"));
  CHECK(has(faults[1], R"(did you mean "emerg_request_ms", in milliseconds?)"));
  CHECK(has(faults[2], "p:4:1: wlan_after_ms: 30 is outside 5000 to 300000 ms"));
  CHECK(has(faults[3], R"(did you mean "emergency"? Allowed: ordinary, emergency)"));
  CHECK(has(faults[4], "p:6:22: rat_order[1]: repeats entry 0"));
  CHECK(has(faults[5], R"(numbers[0]: needs "number")"));
  CHECK(has(faults[6], "invite_remedies.200: "));
  CHECK(has(faults[7], "giba: duplicate key"));
}

TEST_CASE("a value of the wrong kind is refused with the form that is wanted") {
  CHECK(has(faults_of(parse_policy({"p", R"({"invite_remedies": ["next_pcscf"]})"})),
            R"(an object such as {"503": ["next_pcscf"]})"));
  CHECK(has(faults_of(parse_policy({"p", R"({"emergency_epdg": true})"})), "text in quotes"));
}

TEST_CASE("a header that makes a key of the policy file wrong is refused, and the key is named") {
  const Scratch scratch;
  const std::string wlan_only = scratch.write("p.json", R"({"supported_rats": []})");
  const Ran ran = command({"pipe", "--policy", wlan_only},
                          R"({"format": 1, "policy": {"supported_wlan": []}})");
  CHECK(has(json_at(ran.out, {"error"}), "policy: supported_rats is empty"));
}
