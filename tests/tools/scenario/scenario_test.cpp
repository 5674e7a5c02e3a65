#include "scenario/scenario.hpp"

#include "support/command.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

namespace {

Parsed<Scenario> scenario_from(const std::string& text) { return parse_scenario({"s", text}); }

Parsed<Scenario> expecting(const std::string& pattern) {
  return scenario_from(R"({"wait": 0, "expect": [)" + pattern + "]}");
}

bool pattern_matches(const std::string& pattern, const Action::What& what,
                     RequestId id = RequestId{3}) {
  const Scenario scenario = accepted(expecting(pattern));
  return scenario.sessions.at(0).steps.at(0).expected.actions.at(0).matches(
      json_of_action({id, Slot::first, Rule::me_number, what}));
}

}  // namespace

TEST_CASE("each header of JSON Lines starts a session, and each step knows its line") {
  const Scenario scenario =
      accepted(scenario_from("{\"event\": \"tick\"}\r\n\r\n// note\r\n{\"format\": 1, \"policy\": "
                             "{\"giba\": true}}\r\n{\"wait\": 1}"));
  REQUIRE(scenario.sessions.size() == 2);
  CHECK_FALSE(scenario.sessions[0].header.policy->giba);
  CHECK(scenario.sessions[1].header.policy->giba);
  CHECK(scenario.sessions[1].steps.at(0).line == 5);
  CHECK(scenario.name == "s");
}

TEST_CASE("a scenario's own policy keys lie over those of the base") {
  Policy base;
  base.giba = true;
  base.emerg_reg = Duration(8000);
  const Scenario scenario = accepted(
      parse_scenario({"s", R"({"policy": {"emerg_reg_ms": 9000}, "steps": [{"wait": 1}]})"}, base));
  CHECK(scenario.sessions.at(0).header.policy->giba);
  CHECK(scenario.sessions.at(0).header.policy->emerg_reg == Duration(9000));
}

TEST_CASE("a scenario that could check nothing, or is misspelt, is refused") {
  const auto [text, fault] = GENERATE(table<std::string, std::string>(
      {{"", "empty"},
       {R"({"name": "n"})", "has no steps"},
       {R"({"steps": []})", "has no steps"},
       {R"({"format": 1, "stesp": []})", R"(did you mean "steps"?)"},
       {R"({"steps": {}})", "steps: expected a list, found an object"},
       {R"({"steps": [{"wait": 1}, 7]})", "steps[1]: expected an object, found 7"},
       {R"({"steps": [{"wiat": 1}]})", R"(did you mean "wait"?)"},
       {R"({"steps": [{"wait": null}]})", "steps[0].wait: expected milliseconds"},
       {R"({"steps": [{"wait": 1, "expects": []}]})", R"(did you mean "expect"?)"},
       {R"({"steps": [{"wait": 1}]} {"wait": 1})", "more text after"},
       {"{\"wait\": 1}\n{\"wait\": ", "s:2:"}}));
  const std::string faults = faults_of(scenario_from(text));
  INFO(faults);
  CHECK(has(faults, fault));
}

TEST_CASE("a pattern that could never match is refused") {
  const auto [pattern, fault] = GENERATE(table<std::string, std::string>(
      {{R"("invit")", R"(expect[0]: unknown action "invit"; did you mean "invite"?)"},
       {R"({"action": "scan", "urn": "sos"})", R"(unknown key "urn")"},
       {R"({"action": "status", "state": "conected"})", R"(did you mean "connected"?)"},
       {R"({"action": "invite", "anonymous": "true"})", "expected true or false"},
       {R"({"action": "invite", "anonymous": null})", "is never absent"},
       {R"({"action": "invite", "urn": "urn:service:counseling"})", "expect[0].urn: "},
       {R"({"rule_id": "me_numbr"})", R"(did you mean "me_number"?)"},
       {R"({"rule": "TS 99.999"})", "`mayday rules` lists them all"}}));
  const std::string faults = faults_of(expecting(pattern));
  INFO(faults);
  CHECK(has(faults, fault));
}

TEST_CASE("a pattern matches on the members that it gives, in any spelling") {
  const action::CsCall call{
      true,     {}, Categories(Category::police) | Category::fire, Rat::gsm, *Plmn::parse("234-15"),
      Msd::none};
  for (const char* pattern :
       {R"("cs_call")", R"("*")",
        R"({"rule_id": "me_number", "rule": "TS 22.101 10.1.1", "id": 3})",
        R"({"action": "CS_CALL", "rat": "GSM", "plmn": "23415", "categories": ["fire", "police"]})",
        R"({"action": "cs_call", "number": null, "msd": "none", "slot": 1})",
        R"({"action": "cs_call", "number": "", "msd": null, "slot": null})"}) {
    INFO(pattern);
    CHECK(pattern_matches(pattern, call));
  }
  for (const char* pattern :
       {R"("invite")", R"({"id": 4})", R"({"id": null})", R"({"slot": 2})",
        R"({"action": "cs_call", "emergency": false})", R"({"action": "cs_call", "plmn": null})",
        R"({"action": "cs_call", "categories": ["fire"]})",
        R"({"action": "cs_call", "number": "112"})"}) {
    INFO(pattern);
    CHECK_FALSE(pattern_matches(pattern, call));
  }
}

TEST_CASE("a warning is matched on a part of its message") {
  const action::Warning warning{Problem::of("the list is cut off")};
  CHECK(pattern_matches(R"({"action": "warning", "message": "cut off", "id": null})", warning,
                        RequestId::none));
  CHECK_FALSE(
      pattern_matches(R"({"action": "warning", "message": "long"})", warning, RequestId::none));
}
