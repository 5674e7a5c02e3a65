#include "support/command.hpp"
#include "command/subcommand.hpp"
#include "formats/shape.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

TEST_CASE("the command and each subcommand have help with an example") {
  const Ran help = command({"--help"});
  CHECK(help.code == 0);
  for (const Subcommand& subcommand : all_subcommands()) {
    const Ran own = command({concat(subcommand.name), "--help"});
    CHECK(has(help.out, subcommand.name));
    CHECK(own.code == 0);
    CHECK(has(own.out, concat("Example:\n  mayday ", subcommand.name)));
  }
}

TEST_CASE("the option --version names the command and its version") {
  const Ran ran = command({"--version"});
  CHECK(ran.code == 0);
  CHECK(ran.out.rfind("mayday 1.", 0) == 0);
}

TEST_CASE("a wrong command line exits with 2, and says why on standard error alone") {
  using Words = std::vector<std::string>;
  const auto [words, problem] = GENERATE(table<Words, std::string>(
      {{Words{}, "subcommand is required"},
       {Words{"repaly"}, R"(did you mean "replay"?)"},
       {Words{"replay"}, "see `mayday replay --help`"},
       {Words{"rules", "--\x1b[2J"}, R"(--\x1b[2J)"},
       {Words{"pipe", "--policy", "/no/such/file"}, "/no/such/file: cannot be read"},
       {Words{"classify", "112", "--card", "redy"},
        R"(--card: unknown value "redy"; did you mean "ready"?)"},
       {Words{"classify", "112", "--plmn", "2"}, "--plmn: "},
       {Words{"classify", "112", "--imsi", "23x"}, "--imsi: "},
       {Words{"classify", "112", "--enl", "3"}, "--enl: "},
       {Words{"classify", "112", "--enl", "34", "--cen", "x"}, "--cen: "},
       {Words{"classify", ""}, "NUMBER: "},
       {Words{"decode", "nel", "34"}, R"(did you mean "enl"?)"},
       {Words{"decode", "enl", "3x"}, "is not a hex digit"},
       {Words{"decode", "enl"}, "<stdin>: is empty"},
       {Words{"decode", "sip", "no/such.sip"}, "cannot be read"},
       {Words{"decode", "enl", "34", "--path", "<sip:p>"}, "only for sip"},
       {Words{"identity"}, "at least one of"},
       {Words{"identity", "--imei", "123"}, "--imei: "},
       {Words{"identity", "--mac", "44-45"}, "--mac: "},
       {Words{"identity", "--ip", "1.2.3"}, "--ip: "},
       {Words{"identity", "--imsi", "234150999999999", "--mnc-length", "4"}, "from 2 to 3"},
       {Words{"identity", "--tac", "1"}, "needs --plmn"},
       {Words{"policy", "--markdown", "--json"}, "--markdown: "},
       {Words{"replay", "-", "--format", "mermad"}, R"(did you mean "mermaid"?)"},
       {Words{"replay", "-", "--format", "mermaid", "--json"}, "--format: "},
       {Words{"replay", "-", "--format", "mermaid", "--quiet"}, "--quiet: "},
       {Words{"replay", "--format", "mermaid", "--html", "a.json", "-"}, "named like a scenario"},
       {Words{"diagram", "--machine", "Wlam"}, R"(did you mean "Wlan"?)"},
       {Words{"diagram", "--markdown", "--json"}, "--markdown: "},
       {Words{"rules", "--markdown"}, "needs --scenarios or --tests"},
       {Words{"rules", "--tests", "tests"}, "need --markdown"},
       {Words{"rules", "--markdown", "--tests", "no/such"}, "no/such: cannot be searched"},
       {Words{"import-ecc", "-"}, "holds no emergency number"},
       {Words{"schema", "network"}, "Allowed: scenario, policy"}}));
  const Ran ran = command(words);
  INFO(ran.err);
  CHECK(ran.code == 2);
  CHECK(has(ran.err, problem));
  CHECK(ran.out.empty());
}

TEST_CASE("output that cannot be written is no success") {
  std::istringstream in;
  std::ostream closed(nullptr);
  std::ostringstream err;
  Console console{in, closed, err};
  CHECK(run({"rules"}, console) == ExitCode::unusable);
  CHECK(has(err.str(), "standard output cannot be written"));
}

TEST_CASE("the generated files are as the command writes them now") {
  INFO("Run scripts/regenerate");
  CHECK((project_file("schemas/scenario.schema.json") == command({"schema", "scenario"}).out));
  CHECK((project_file("schemas/policy.schema.json") == command({"schema", "policy"}).out));
  CHECK((project_file("docs/policy.md") == command({"policy", "--markdown"}).out));
  CHECK((project_file("docs/state-chart.md") == command({"diagram", "--markdown"}).out));
}

TEST_CASE("the page on formats has a row for every event and action, with each member") {
  const std::string page = project_file("docs/formats.md");
  const auto row_of = [&](std::string_view name) {
    const std::size_t start = page.find(concat("\n| `", name, "` |"));
    return start == std::string::npos ? "" : page.substr(start, page.find('\n', start + 1) - start);
  };
  for (const auto& words : {word_shapes<Event>(), word_shapes<Action::What>()}) {
    for (const Shape& word : words) {
      INFO(word.key);
      CHECK_FALSE(row_of(word.key).empty());
      for (const Shape& member : word.parts)
        CHECK(has(row_of(word.key), concat('`', member.key, '`')));
    }
  }
}
