#include <pugixml.hpp>

#include "support/command.hpp"
#include "text/text.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

namespace {

const char* const passing_scenario = R"({"name": "passes", "steps": [
  {"event": "dial", "number": "112", "expect": "scan"}]})";
const char* const failing_scenario = R"({"name": "fails <&> \u001b[2J \uffff", "steps": [
  {"event": "tick"},
  {"event": "dial", "number": "112", "expect": "invite"}]})";

}  // namespace

TEST_CASE("a replay shows each decision with its clause and reason") {
  const Ran ran = command({"replay", "-"}, passing_scenario);
  CHECK(ran.code == 0);
  CHECK(has(ran.out, "0.000 > dial             number=112\n"));
  CHECK(has(ran.out, concat("TS 22.101 10.1.1: ", explain(Rule::me_number).why)));
  CHECK(lines_in(ran.out).back() == "1 passed, 0 failed");
  CHECK(ran.err.empty());
}

TEST_CASE("a failed expectation exits with 1, and shows the step, the wish and what happened") {
  const Ran ran = command({"replay", "--quiet", "-"}, failing_scenario);
  CHECK(ran.code == 1);
  CHECK(has(ran.out, "step 2 failed, at <stdin>:3"));
  CHECK(has(ran.out, "wanted    invite\n"));
  CHECK(has(ran.out, "happened  status state=recognised"));
  CHECK_FALSE(has(ran.out, "> dial"));
  CHECK(lines_in(ran.out).back() == "0 passed, 1 failed");
}

TEST_CASE("a timeline fits 100 columns, and holds no control character from its input") {
  const Scratch scratch;
  const std::string noise = R"(\u001b[2J\u009b\r\n)" + std::string(300, 'x');
  const std::string file = scratch.write(
      "\x1b\xff.json",
      concat(R"({"name": ")", noise, R"(", "steps": [{"event": "dial", "number": ")", noise,
             R"(", "comment": ")", noise, R"(", "expect_state": ")", noise, R"("}]})"));
  const Ran ran = command({"replay", file});
  CHECK(ran.code == 1);
  for (const std::string& line : lines_in(ran.out)) {
    CHECK(line.size() <= 100);
    CHECK(printable(line) == line);
  }
}

TEST_CASE("a scenario gives the same timeline however an editor has saved it") {
  const std::string clean = R"({"steps": [{"event": "cellular", "rat": "gsm", "plmn": "234-15"}]})";
  const std::string messy =
      "// saved\r\n{\"steps\": [\r\n{\"event\": \"CELLULAR\", \"rat\": \"Gsm\", \"plmn\": "
      "\"23415\"}]}\r\n";
  const std::u16string wide = u"\uFEFF" + std::u16string(messy.begin(), messy.end());
  const std::string timeline = command({"replay", "-"}, clean).out;
  REQUIRE(has(timeline, "rat=gsm plmn=234-15"));
  CHECK(command({"replay", "-"}, "\xEF\xBB\xBF" + messy).out == timeline);
  CHECK(command({"replay", "-"}, utf16_bytes(wide, Encoding::utf16_little)).out == timeline);
}

TEST_CASE("a folder is searched in order, and an unusable file does not stop the others") {
  const Scratch scratch;
  scratch.write("c/deep.jsonl", R"({"event": "tick"})");
  scratch.write("b.JSON", failing_scenario);
  scratch.write("a.json", "{");
  scratch.write("notes.txt", "{");
  scratch.write("policies/p.json", "{}");
  scratch.write("fuzz/f.json", "{");
  const Ran ran = command({"replay", "--json", scratch.folder()});
  CHECK(ran.code == 2);
  CHECK(has(ran.err, "a.json:1:2: not JSON"));
  CHECK(json_at(ran.out, {"scenarios", "0", "result"}) == R"("unusable")");
  CHECK(json_at(ran.out, {"scenarios", "0", "faults", "0", "column"}) == "2");
  CHECK(json_at(ran.out, {"scenarios", "1", "failures", "0", "wanted"}) == R"("invite")");
  CHECK(json_at(ran.out, {"scenarios", "2", "timeline", "0"}) == R"({"t": 0, "event": "tick"})");
  CHECK(json_at(ran.out, {"scenarios", "3"}).empty());
  for (const char* count : {"passed", "failed", "unusable"})
    CHECK(json_at(ran.out, {count}) == "1");
}

TEST_CASE("a folder without a scenario is unusable") {
  const Scratch scratch;
  const Ran ran = command({"replay", scratch.folder()});
  CHECK(ran.code == 2);
  CHECK(has(ran.err, "holds no scenario"));
}

TEST_CASE("the JUnit report has a case for each file, and keeps names as text") {
  const Scratch scratch;
  scratch.write("a.json", passing_scenario);
  scratch.write("b.json", failing_scenario);
  scratch.write("c.json", "<");
  const std::string report = scratch.folder() + "/report.xml";
  CHECK(command({"replay", scratch.folder(), "--junit", report}).code == 2);
  pugi::xml_document xml;
  REQUIRE(xml.load_file(report.c_str()));
  const auto value = [&](const char* path) { return pugi::xpath_query(path).evaluate_string(xml); };
  CHECK(value("concat(//testsuite/@tests, //testsuite/@failures, //testsuite/@errors)") == "311");
  CHECK(value("count(//testcase[1]/*)") == "0");
  CHECK(value("//testcase[2]/@name") == R"(fails <&> \x1b[2J \xef\xbf\xbf)");
  CHECK(has(value("//testcase[2]/failure"), "step 2 (line 3): wanted invite"));
  CHECK(has(value("//testcase[3]/error/@message"), "not JSON"));
}

TEST_CASE("a report never overwrites a scenario, and one that cannot be written is an error") {
  const Scratch scratch;
  const std::string file = scratch.write("a.json", passing_scenario);
  CHECK(command({"replay", "--junit", file, file}).code == 2);
  CHECK(accepted(read_file(file)).text == passing_scenario);
  CHECK(has(command({"replay", "--junit", scratch.folder() + "/no/r.xml", file}).err,
            "cannot be written"));
}

TEST_CASE("a policy file applies to a replay, and a bad one stops it before it starts") {
  const Scratch scratch;
  const std::string log = R"({"event": "dial", "number": "112", "expect_deadline": 7000})";
  const std::string good = scratch.write("good.json", R"({"scan_timeout_ms": 7000})");
  CHECK(command({"replay", "-"}, log).code == 1);
  CHECK(command({"replay", "--policy", good, "-"}, log).code == 0);
  const Ran refused =
      command({"replay", "--policy", scratch.write("bad.json", R"({"a": 1})"), "-"}, log);
  CHECK(refused.code == 2);
  CHECK(refused.out.empty());
}
