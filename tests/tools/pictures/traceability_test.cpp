#include "pictures/traceability.hpp"

#include "support/command.hpp"

namespace mayday::test {
namespace {

/// In two parts, so that this file does not count as a test of the rule.
std::string mention_of(const std::string& id) { return "Rule::" + id; }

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

TEST_CASE("source names a rule only with its whole id") {
  CHECK(tools::rules_named_in("(" + mention_of("search") + ")").size() == 1);
  CHECK(tools::rules_named_in(mention_of("search")).size() == 1);
  CHECK(tools::rules_named_in(mention_of("search_more")).empty());
  CHECK(tools::rules_named_in("Number" + mention_of("search")).empty());
  CHECK(tools::rules_named_in(mention_of("")).empty());
}

TEST_CASE("the page counts what exercises a rule, links the most specific, and warns of none") {
  const Scratch scratch;
  scratch.write("a.jsonl", R"({"event": "dial", "number": "112"} {"event": "hang_up"})");
  scratch.write("b (1).jsonl", R"({"event": "dial", "number": "112"})");
  scratch.write("c.cpp", mention_of("me_number") + ", " + mention_of("card_number"));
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
