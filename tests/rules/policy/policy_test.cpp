#include "mayday/policy/policy.hpp"

#include "support/parsed.hpp"

using namespace mayday;

namespace {

std::string faults_in(const Policy& policy) {
  std::string text;
  for (const PolicyFault& fault : validate(policy)) text += fault.key + ": " + fault.problem + "\n";
  return text;
}

}  // namespace

TEST_CASE("the default policy is valid") { CHECK(faults_in(Policy()).empty()); }

TEST_CASE("emerg-reg is accepted outside the range of TS 24.229 table 7.8.1, with a warning") {
  Policy policy;
  for (const long long milliseconds : {3'000, 7'999, 8'000, 20'000, 20'001}) {
    policy.emerg_reg = Duration(milliseconds);
    CHECK(validate(policy).empty());
    CHECK(policy_warnings(policy).empty() == (milliseconds >= 8'000 && milliseconds <= 20'000));
  }
}

TEST_CASE("a timer given in seconds is refused, and the unit is named") {
  Policy policy;
  policy.emerg_request = Duration(10);
  CHECK(
      faults_in(policy) ==
      "emerg_request_ms: 10 is outside 2000 to 60000 ms; the unit is milliseconds, not seconds\n");
  CHECK(policy_warnings(policy).empty());
}

TEST_CASE("a policy that could make no call, or that contradicts itself, is refused") {
  const auto number = test::parsed<ShortNumber>("115");
  Policy policy;
  policy.supported_rats = {};
  policy.supported_wlan = {};
  policy.rat_order = {Rat::none};
  policy.numbers = {
      {number}, {number}, {number, test::parsed<Country>("FR"), test::parsed<Plmn>("208-10")}};
  policy.invite_remedies = {{test::parsed<StatusPattern>("503")}};
  std::vector<std::string> keys;
  for (const PolicyFault& fault : validate(policy)) keys.push_back(fault.key);
  CHECK(keys == std::vector<std::string>{"numbers[1]", "numbers[2]", "rat_order[0]",
                                         "invite_remedies[0].remedies", "supported_rats"});
}

TEST_CASE("a list of more than 4096 entries gets one fault, and not one for each entry") {
  Policy policy;
  policy.rat_order.assign(4097, Rat::lte);
  CHECK(faults_in(policy) == "rat_order: has 4097 entries; the limit is 4096\n");
  policy.rat_order.pop_back();
  CHECK(validate(policy).front().key == "rat_order[1]");
}

TEST_CASE("a status pattern is one final status, a class, or no response") {
  CHECK(test::parsed<StatusPattern>("503").matches(503));
  CHECK_FALSE(test::parsed<StatusPattern>("503").matches(500));
  CHECK(test::parsed<StatusPattern>("5XX").matches(599));
  CHECK_FALSE(test::parsed<StatusPattern>("5xx").matches(600));
  CHECK(test::parsed<StatusPattern>("no_response").matches(0));
  for (const std::string_view wrong : {"200", "403:5", "5x", "7xx", ""})
    CHECK_FALSE(StatusPattern::parse(wrong));
}
