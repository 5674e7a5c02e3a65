#include "pictures/traceability.hpp"

#include "pictures/asserted_rules.hpp"
#include "support/command.hpp"

namespace mayday::test {
namespace {

std::string line_with(const std::string& text, std::string_view part) {
  for (const std::string& line : lines_in(text)) {
    if (has(line, part)) return line;
  }
  return {};
}

/// The page's links depend on how the folders are named.
Ran project_rule_page() {
  const std::filesystem::path before = std::filesystem::current_path();
  std::filesystem::current_path(MAYDAY_FIXTURES "/..");
  Ran ran = command({"rules", "--markdown", "--scenarios", "fixtures", "--tests", "tests"});
  std::filesystem::current_path(before);
  return ran;
}

}  // namespace

TEST_CASE("every rule is exercised by a scenario or a test") {
  const Ran ran = project_rule_page();
  INFO(ran.err);
  CHECK(ran.code == 0);
  CHECK(ran.err.empty());
}

TEST_CASE("the page of rules is as the command writes it now") {
  INFO("Run scripts/regenerate");
  CHECK((project_file("docs/rules.md") == project_rule_page().out));
}

TEST_CASE("source counts for a rule only inside an assertion, and with the whole id") {
  const auto count = [](std::string_view source) {
    return tools::rules_asserted_in(source).size();
  };
  CHECK(count("CHECK(rule == Rule::search);") == 1);
  CHECK(count("REQUIRE_EQ(f(';', \"\\\";\", 1'000), Rule::search);") == 1);
  CHECK(count("CHECK(a); use(Rule::search);") == 0);
  CHECK(count("// CHECK(rule == Rule::search);") == 0);
  CHECK(count("CHECK(a /* Rule::search */);") == 0);
  CHECK(count("CHECK(a == \"Rule::search\");") == 0);
  CHECK(count("CHECK(a == R\"x(\" Rule::search)x\");") == 0);
  CHECK(count("CHECK(a == Rule::search_more);") == 0);
  CHECK(count("CHECK(a == NumberRule::search);") == 0);
  CHECK(count("CHECK(a == Rule::") == 0);
}

TEST_CASE("the page counts what exercises a rule, links the most specific, and warns of none") {
  const Scratch scratch;
  const std::string dial =
      R"({"event": "dial", "number": "112", "expect": [{"rule_id": "me_number"}]})";
  scratch.write("a.jsonl", dial + R"({"event": "hang_up", "expect": [{"rule_id": "hung_up"}]})");
  scratch.write("b (1).jsonl", dial);
  scratch.write("given but not expected.jsonl", R"({"event": "dial", "number": "112"})");
  scratch.write("c.cpp", "CHECK(a == Rule::me_number); CHECK(b == Rule::card_number);");
  const Ran ran = command(
      {"rules", "--markdown", "--scenarios", scratch.folder(), "--tests", scratch.folder()});
  CHECK(has(line_with(ran.out, "`me_number`"), "[2 scenarios]("));
  CHECK(has(line_with(ran.out, "`me_number`"), "/b%20%281%29.jsonl), [1 test file]("));
  CHECK(has(line_with(ran.out, "`hung_up`"), "[1 scenario]("));
  CHECK(has(line_with(ran.out, "`dns_expired`"), "**nothing**"));
  CHECK(has(ran.err, "exercises the rule dns_expired\n"));
  CHECK_FALSE(has(ran.err, "rule card_number\n"));
}

TEST_CASE("the table of rules gives each rule's source, and whether its text was confirmed") {
  const std::string table = command({"rules"}).out;
  CHECK(has(line_with(table, "me_number "), "specification  yes"));
  CHECK(has(line_with(table, "aaa_emergency_card "), "specification  no, recalled"));
  CHECK(has(line_with(table, "dns_expired "), "policy         -"));
  CHECK(has(line_with(table, "hung_up "), "host contract  -"));
}

}  // namespace mayday::test
