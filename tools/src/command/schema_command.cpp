#include <ostream>

#include "command/common.hpp"
#include "scenario/schemas.hpp"

namespace mayday::tools {
namespace {

ExitCode run_schema(const Arguments& arguments, Console& console) {
  const bool is_scenario = chosen_name(arguments, "FORMAT", name_list("scenario", "policy")) == 0;
  console.out << (is_scenario ? scenario_schema() : policy_schema());
  return ExitCode::success;
}

}  // namespace

Subcommand schema_subcommand() {
  return {"schema",
          "Print the JSON Schema of a scenario or of a policy",
          "policy > policy.schema.json",
          {{"FORMAT", "", "scenario or policy", Option::Count::one},
           {json_option.name, "", "Changes nothing: a schema is JSON"}},
          run_schema};
}

}  // namespace mayday::tools
