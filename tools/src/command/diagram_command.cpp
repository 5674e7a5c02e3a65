#include <ostream>

#include "command/common.hpp"
#include "json/parser.hpp"
#include "pictures/state_chart.hpp"

namespace mayday::tools {
namespace {

void write_chart_rows(JsonWriter& json, const StateChart& chart) {
  const auto write_optional = [&](std::string_view key, std::string_view name) {
    name.empty() ? json.key(key).null() : json.key(key).text(name);
  };
  json.key("rows").begin_list();
  for (const detail::ChartMachine& machine : chart) {
    for (const detail::ChartRow& row : machine.rows) {
      json.begin_object();
      json.key("machine").text(machine.name);
      json.key("from").text(row.from);
      json.key("signal").text(row.signal);
      write_optional("guard", row.guard);
      write_optional("effect", row.action);
      write_optional("to", row.to);
      json.end_object();
    }
  }
  json.end_list();
}

StateChart chosen_machines(const Arguments& arguments) {
  StateChart chart = detail::Inspector::chart();
  if (!arguments.has("--machine")) return chart;
  std::vector<std::string_view> names;
  for (const detail::ChartMachine& machine : chart) names.emplace_back(machine.name);
  return {chart[chosen_name(arguments, "--machine", names)]};
}

ExitCode run_diagram(const Arguments& arguments, Console& console) {
  const StateChart chart = chosen_machines(arguments);
  if (arguments.has("--markdown")) {
    if (arguments.has("--machine") || arguments.has(json_option.name)) {
      throw Unusable("--markdown", "goes with neither --machine nor --json");
    }
    console.out << state_chart_markdown(chart);
  } else if (arguments.has(json_option.name)) {
    print_json(console, json_object_of([&](JsonWriter& json) { write_chart_rows(json, chart); }));
  } else {
    console.out << (arguments.has("--machine") ? machine_diagram(chart.front())
                                               : hierarchy_diagram(chart));
  }
  return ExitCode::success;
}

}  // namespace

Subcommand diagram_subcommand() {
  return {"diagram",
          "Print the state chart as Mermaid, from the engine's transition tables",
          "--machine Wlan",
          {{"--machine", "NAME", "Only this machine's table"},
           {"--markdown", "", "Print a page with a diagram for each machine"},
           json_option},
          run_diagram};
}

}  // namespace mayday::tools
