#include "fuzz/mutator.hpp"
#include "support/command.hpp"
#include "support/faulty_engines.hpp"

using namespace mayday;
using namespace mayday::tools;

namespace {

/// A call that is refused on LTE, among facts that have no part in it.
constexpr std::string_view refused_call = R"([
  {"event": "location", "available": true},
  {"event": "device", "imei": "219551288888888"},
  {"event": "cellular", "rat": "lte", "ps_attached": true, "emergency_bearers": true},
  {"event": "dial", "number": "112"},
  {"event": "done", "pcscf": ["192.0.2.1"]},
  {"event": "sip_response", "status": 403}])";

std::string sample_with_policy(std::string_view policy) {
  return R"({"policy": )" + std::string(policy) + R"(, "steps": )" + std::string(refused_call) +
         "}";
}

std::vector<Script> refused_call_scripts() {
  return scripts_of(test::accepted(parse_scenario({"sample", sample_with_policy("{}")})));
}

}  // namespace

TEST_CASE("a failure is shrunk to the events that it needs") {
  const Script script = refused_call_scripts().front();
  REQUIRE_FALSE(check_script(script));

  const Counterexample example = shrink(script, test::doubling<action::ReleaseBearer>());
  CHECK(example.violation.property == Property::s8);
  CHECK(example.events.size() == 4);  // The cell, the dial, the bearer, and the end of the INVITE.
}

TEST_CASE("mutation finds a fault that the sample does not show") {
  const Wrapper faulty = test::doubling<action::CsCall>();
  REQUIRE_FALSE(check_script(refused_call_scripts().front(), faulty));
  Mutator mutator(refused_call_scripts(), 1);
  bool found = false;
  for (int run = 0; run < 2000 && !found; ++run)
    found = check_script(mutator.next(), faulty).has_value();
  CHECK(found);
}

TEST_CASE("fuzz saves a violation as a scenario, and the same seed saves the same one") {
  const test::Scratch scratch;
  const std::string sample = scratch.write(
      "sample.json", sample_with_policy(R"({"invite_remedies": {"4xx": ["end_call"]}})"));
  std::vector<std::string> findings;
  for (const char* name : {"/first.json", "/second.json"}) {
    const std::string found = scratch.folder() + name;
    CHECK(test::command({"fuzz", "--seed", "7", "--output", found, sample}).code == 1);
    CHECK(test::command({"replay", found}).code == 1);
    findings.push_back(test::accepted(read_file(found)).text);
  }
  CHECK(findings[0] == findings[1]);
}

TEST_CASE("mutations of the fixtures keep every property") {
  const test::Scratch scratch;
  const test::Ran ran = test::command(
      {"fuzz", MAYDAY_FIXTURES, "--runs", "3000", "--output", scratch.folder() + "/found.json"});
  CHECK(test::has(ran.out, "3000 runs"));
  CHECK(ran.code == 0);
}
