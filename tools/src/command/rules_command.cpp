#include "mayday/detail/json_values.hpp"
#include "mayday/explain/rule.hpp"
#include "mayday/tools/command/common.hpp"
#include "mayday/tools/json/parser.hpp"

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

ExitCode run_rules(const Arguments& arguments, Console& console) {
  print_result(arguments, console, json_object_of(write_rule_table));
  return ExitCode::success;
}

}  // namespace

Subcommand rules_subcommand() {
  return {"rules",
          "List every rule with its clause, its reason and what it rests on",
          "--json",
          {json_option},
          run_rules};
}

}  // namespace mayday::tools
