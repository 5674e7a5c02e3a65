#include <algorithm>
#include <filesystem>
#include <ostream>

#include "command/common.hpp"
#include "input/documents.hpp"
#include "json/parser.hpp"
#include "mayday/detail/json_values.hpp"
#include "pictures/asserted_rules.hpp"
#include "pictures/traceability.hpp"

namespace mayday::tools {
namespace {

void write_rule_table(JsonWriter& json) {
  json.key("rules").begin_list();
  for (const RuleText& rule : all_rules()) {
    json.begin_object();
    json.key("id").text(rule.id);
    detail::write_member(json, "basis", rule.basis);
    json.key("clause").text(rule.clause);
    json.key("why").text(rule.why);
    json.end_object();
  }
  json.end_list();
}

std::string confirmation_of(Basis basis) {
  if (source_of(basis) != RuleSource::specification) return "-";
  return basis == Basis::confirmed ? "yes" : concat("no, ", name_of(basis));
}

/// The reason has a line of its own, so that the table fits a terminal.
void print_rule_table(std::ostream& out) {
  std::size_t id_width = 0;
  std::size_t clause_width = 0;
  for (const RuleText& rule : all_rules()) {
    id_width = std::max(id_width, rule.id.size());
    clause_width = std::max(clause_width, rule.clause.size());
  }
  const auto print_row = [&](std::string_view id, std::string_view clause, std::string_view source,
                             std::string_view confirmed) {
    out << padded(id, id_width) << "  " << padded(clause, clause_width) << "  "
        << padded(source, name_of(RuleSource::specification).size()) << "  " << confirmed << '\n';
  };
  print_row("rule", "clause", "source", "confirmed");
  for (const RuleText& rule : all_rules()) {
    print_row(rule.id, rule.clause, name_of(source_of(rule.basis)), confirmation_of(rule.basis));
    out << "    " << rule.why << '\n';
  }
}

std::vector<std::string> cpp_files_below(const std::string& folder) {
  std::error_code error;
  const std::filesystem::recursive_directory_iterator entries(folder, error);
  if (error) throw Unusable(folder, "cannot be searched: " + error.message());
  std::vector<std::string> files;
  for (const std::filesystem::path& path : entries) {
    if (path.extension() == ".cpp" || path.extension() == ".hpp") files.push_back(path.string());
  }
  std::sort(files.begin(), files.end());
  return files;
}

Witnesses chosen_witnesses(const Arguments& arguments) {
  Witnesses witnesses;
  for (const std::string& path : arguments.values("--scenarios")) {
    for (const std::string& file : usable(scenario_files(path))) {
      const Scenario scenario = usable(parse_scenario(usable(read_file(file))));
      witnesses.scenarios.push_back({file, rules_asserted_by(scenario)});
    }
  }
  for (const std::string& folder : arguments.values("--tests")) {
    for (const std::string& file : cpp_files_below(folder)) {
      witnesses.tests.push_back({file, rules_asserted_in(usable(read_file(file)).text)});
    }
  }
  return witnesses;
}

void print_rule_page(const Arguments& arguments, Console& console) {
  const Witnesses witnesses = chosen_witnesses(arguments);
  console.out << rules_markdown(witnesses);
  for (const Rule rule : unexercised_rules(witnesses)) {
    print_warning(console, concat("no scenario or test exercises the rule ", explain(rule).id));
  }
}

ExitCode run_rules(const Arguments& arguments, Console& console) {
  const bool has_witnesses = arguments.has("--scenarios") || arguments.has("--tests");
  if (arguments.has("--markdown")) {
    if (arguments.has(json_option.name)) throw Unusable("--markdown", "does not go with --json");
    if (!has_witnesses) throw Unusable("--markdown", "needs --scenarios or --tests");
    print_rule_page(arguments, console);
  } else if (has_witnesses) {
    throw Unusable("mayday rules", "--scenarios and --tests need --markdown");
  } else if (arguments.has(json_option.name)) {
    print_json(console, json_object_of(write_rule_table));
  } else {
    print_rule_table(console.out);
  }
  return ExitCode::success;
}

}  // namespace

Subcommand rules_subcommand() {
  return {"rules",
          "List every rule with its clause, its reason and what it rests on",
          "--markdown --scenarios fixtures --tests tests",
          {{"--markdown", "", "Print a page that also says what exercises each rule"},
           {"--scenarios", "PATH", "For that page, replay these scenarios", Option::Count::any},
           {"--tests", "FOLDER", "For that page, search this C++ source", Option::Count::any},
           json_option},
          run_rules};
}

}  // namespace mayday::tools
