#include <ostream>

#include "command/common.hpp"
#include "formats/policy_file.hpp"
#include "formats/policy_reference.hpp"
#include "json/parser.hpp"
#include "output/faults_json.hpp"

namespace mayday::tools {
namespace {

void write_verdict(JsonWriter& json, const Parsed<PolicyFile>& policy) {
  json.key("valid").boolean(static_cast<bool>(policy));
  write_faults(json.key("faults"), policy ? InputFaults() : policy.error());
  if (!policy) return;
  if (!policy->warnings.empty()) write_faults(json.key("warnings"), policy->warnings);
  json.key("changed").begin_object();
  detail::write_policy_keys(json, policy->given.policy, detail::Keys::changed);
  json.end_object();
}

ExitCode check_policy(const Arguments& arguments, Console& console) {
  const Parsed<Document> document = read_input(concat(arguments.value("FILE")), console);
  const Parsed<PolicyFile> policy = document ? parse_policy_file(*document) : document.error();
  const JsonValue verdict = json_object_of([&](JsonWriter& json) { write_verdict(json, policy); });
  if (arguments.has(json_option.name)) print_json(console, verdict);
  if (!policy) throw Unusable(policy.error());
  print_warnings(console, policy->warnings);
  if (!arguments.has(json_option.name)) {
    std::vector<std::string_view> changed;
    for (const JsonValue& key : verdict.find("changed")->items) changed.emplace_back(key.key);
    console.out << printable(document->name) << " is valid. It changes "
                << (changed.empty() ? "no default" : joined(changed, ", ")) << ".\n";
  }
  return ExitCode::success;
}

ExitCode run_policy(const Arguments& arguments, Console& console) {
  if (arguments.has("--markdown")) {
    if (arguments.has("FILE") || arguments.has(json_option.name)) {
      throw Unusable("--markdown", "goes with neither a file nor --json");
    }
    console.out << policy_markdown();
  } else if (arguments.has("FILE")) {
    return check_policy(arguments, console);
  } else {
    console.out << policy_file_text(Policy(), detail::Keys::all, "The defaults");
  }
  return ExitCode::success;
}

}  // namespace

Subcommand policy_subcommand() {
  return {"policy",
          "Print the default policy, or check a policy file",
          "operator.json",
          {{"FILE", "", "The policy to check, or - for standard input"},
           {"--markdown", "", "Print the reference of all keys"},
           json_option},
          run_policy};
}

}  // namespace mayday::tools
