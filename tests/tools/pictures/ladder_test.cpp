#include "pictures/ladder.hpp"

#include "replay/replay.hpp"
#include "support/command.hpp"
#include "text/text.hpp"

namespace mayday::test {
namespace {

using tools::Rung;

const std::string ready_card = R"({"event": "sim", "state": "ready", "imsi": "234150999999999"})";
const std::string gsm_cell =
    R"({"event": "cellular", "rat": "gsm", "plmn": "234-15", "cs_attached": true})";
const std::string dial_for_help = R"({"event": "dial", "number": "112"})";

std::vector<Rung> rungs_of(const std::string& text) {
  tools::Ladder ladder;
  std::vector<Rung> rungs;
  tools::replay(
      accepted(tools::parse_scenario({"test", text})),
      [&](const tools::TimelineEntry& entry) { rungs.push_back(ladder.rung_for(entry)); });
  return rungs;
}

/// "kind from>to" of the last rung with this title.
std::string course_of(const std::vector<Rung>& rungs, std::string_view title) {
  for (auto rung = rungs.rbegin(); rung != rungs.rend(); ++rung) {
    if (rung->title != title) continue;
    return tools::concat(name_of(rung->kind), ' ', name_of(rung->from), '>', name_of(rung->to));
  }
  return "absent";
}

}  // namespace

TEST_CASE("a call over WLAN, cellular and WLAN again has each arrow on its own lane") {
  const auto rungs = rungs_of(project_file("fixtures/network/wlan-380-cellular-fails.json"));
  CHECK(course_of(rungs, "cellular") == "fact radio>engine");
  CHECK(course_of(rungs, "dial") == "signal user>engine");
  CHECK(course_of(rungs, "normal_call #1") == "signal engine>ims");
  CHECK(course_of(rungs, "sip_response #1") == "refusal ims>engine");
  CHECK(course_of(rungs, "cs_call #2") == "signal engine>radio");
  CHECK(course_of(rungs, "MSC") == "decision radio>radio");
  CHECK(course_of(rungs, "failed #2") == "refusal radio>engine");
  CHECK(course_of(rungs, "ePDG") == "decision wlan>wlan");
  CHECK(course_of(rungs, "P-CSCF") == "decision ims>ims");
  CHECK(course_of(rungs, "status") == "signal engine>user");
  CHECK(course_of(rungs, "end_call") == "signal engine>ims");
  CHECK(course_of(rungs, "Idle") == "state engine>engine");
}

TEST_CASE("a late result comes from the lane of its own request, not of the latest") {
  const auto rungs = rungs_of(dial_for_help + R"({"event": "hang_up"})" + ready_card +
                              R"({"event": "ims", "registered": true}
                                 {"event": "dial", "number": "5555"}
                                 {"event": "done", "id": 1} {"event": "done", "id": 77})");
  CHECK(course_of(rungs, "cancel") == "signal engine>radio");
  CHECK(course_of(rungs, "normal_call #2") == "signal engine>ims");
  CHECK(course_of(rungs, "done #1") == "result radio>engine");
  CHECK(course_of(rungs, "done #77") == "result engine>engine");
}

TEST_CASE("without a registration an ordinary call and its end are on the radio network's lane") {
  const auto rungs = rungs_of(ready_card + gsm_cell + R"({"event": "dial", "number": "5555"}
                                                         {"event": "call_ended"})");
  CHECK(course_of(rungs, "normal_call #1") == "signal engine>radio");
  CHECK(course_of(rungs, "call_ended") == "signal radio>engine");
}

TEST_CASE("a fresh engine's ladder knows no request of the one before") {
  const auto rungs = rungs_of(dial_for_help + R"({"format": 1} {"event": "done", "id": 1})");
  CHECK(course_of(rungs, "done #1") == "result engine>engine");
}

TEST_CASE("a rung has the time only where it has changed") {
  std::vector<Time> times;
  for (const Rung& rung : rungs_of(dial_for_help + R"({"event": "hang_up", "t": 1500})")) {
    if (rung.time) times.push_back(*rung.time);
  }
  CHECK(times == std::vector<Time>{Time(0), Time(1500)});
}

TEST_CASE("the Mermaid diagram has the lanes, the time, the clause and the failed step") {
  const Ran ran = command({"replay", "--format", "mermaid", "-"}, R"({"steps": [
      {"event": "dial", "number": "112", "expect": ["invite"]}, {"event": "failed", "t": 20}]})");
  CHECK(ran.code == 1);
  CHECK(ran.out.rfind("sequenceDiagram\n  participant user as User\n", 0) == 0);
  CHECK(has(ran.out, "\n  user->>engine: dial<br/>number=112\n"));
  CHECK(has(ran.out, "<br/>[TS 22.101 10.1.1: "));
  CHECK(has(ran.out, "\n  Note left of user: 0.020 s\n  radio--xengine: failed #35;1\n"));
  CHECK(has(ran.out, ")\n  Note over user,ims: Step 1 failed, at line 2<br/>wanted: invite<br/>"));
}

TEST_CASE("what Mermaid would take for syntax is written as entity codes, on one line") {
  const auto [name, label] = GENERATE(table<std::string, std::string>(
      {{"a;b #1", "a#59;b #35;1"},
       {R"(%%{init: \"x\"}%%)", "#37;#37;{init: #34;x#34;}#37;#37;"},
       {R"(one\nend)", "one#92;x0aend"},
       {"<b>&amp;", "#60;b#62;#38;amp#59;"},
       {"$$x$$ `y`", "#36;#36;x#36;#36; #96;y#96;"},
       {"\ufb02\u00b0lt\u00b6\u00df", "#64258;\u00b0lt#182;\u00df"},
       {"nowrap: style a:#1", "no#119;rap: #115;tyle a:#35;1"}}));
  const Ran ran = command({"replay", "--format", "mermaid", "-"},
                          R"({"steps": [{"wait": 1}], "name": ")" + name + "\"}");
  CHECK(has(ran.out, "\n  Note over user,ims: " + label + '\n'));
}

}  // namespace mayday::test
