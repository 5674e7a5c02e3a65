#include "pictures/state_chart.hpp"

#include <algorithm>
#include <utility>

#include "text/text.hpp"

namespace mayday::tools {
namespace {

using detail::ChartMachine;
using detail::ChartRow;
using detail::ChartState;

constexpr std::string_view chart_introduction = R"(# State chart

`scripts/regenerate` writes this page from the Boost.MSM transition tables in
[engine/src/machine](../engine/src/machine). `mayday diagram` prints all of them as one diagram.

An arrow has the number and the signal of each of its rows in the table below the diagram. The first
row whose state, signal and guard fit is taken. A signal goes to the innermost machine first, then
to its parents, and is dropped if none has a row for it. `failure` stands for refusal, error and
silence alike.

| Drawn as | Meaning |
|---|---|
| Plain box | A state that waits for the host or the clock |
| Dashed box | A choice, which is left at once on `decide` |
| Bold box | A sub-machine, with a diagram of its own |
| Arrow to the end mark | The machine ends, and gives that signal to its parent |

`Engine::state()` gives the path of states, such as `Emergency.Wlan.Resolving`. A machine without a
parent runs beside the others that have none.
)";

constexpr std::string_view chart_start = R"(stateDiagram-v2
  direction LR
  classDef choice stroke-dasharray: 4 3
  classDef machine stroke-width: 3px, font-weight: bold
)";

bool is_sub_machine(const ChartState& state) { return state.kind == ChartState::Kind::machine; }

/// Null if the chart has no such machine.
const ChartMachine* machine_behind(const ChartState& state, const StateChart& chart) {
  const auto found = std::find_if(chart.begin(), chart.end(), [&](const ChartMachine& machine) {
    return is_sub_machine(state) && machine.name == state.name;
  });
  return found != chart.end() ? &*found : nullptr;
}

/// Null for a top machine.
const ChartMachine* parent_of(const ChartMachine& machine, const StateChart& chart) {
  for (const ChartMachine& parent : chart) {
    for (const ChartState& state : parent.states) {
      if (machine_behind(state, chart) == &machine) return &parent;
    }
  }
  return nullptr;
}

using RowLabel = std::string (*)(const ChartRow& row, std::size_t number);

std::string brief_label(const ChartRow& row, std::size_t number) {
  return concat('(', number, ") ", row.signal);
}

std::string full_label(const ChartRow& row, std::size_t number) {
  std::string label = brief_label(row, number);
  if (!row.guard.empty()) label += concat(" [", row.guard, ']');
  if (!row.action.empty()) label += concat(row.guard.empty() ? " " : "<br/>", "/ ", row.action);
  return row.to.empty() ? label + " (stays)" : label;
}

struct ChartEdge {
  std::string from;
  std::string to;
  std::vector<std::string> labels{};
};

/// Rows between the same two states share an arrow: Mermaid draws only one loop on a state.
std::vector<ChartEdge> edges_of(const ChartMachine& machine, RowLabel label) {
  std::vector<ChartEdge> edges;
  std::size_t number = 0;
  for (const ChartRow& row : machine.rows) {
    const std::string& to = row.to.empty() ? row.from : row.to;
    auto edge = std::find_if(edges.begin(), edges.end(), [&](const ChartEdge& drawn) {
      return drawn.from == row.from && drawn.to == to;
    });
    if (edge == edges.end()) edge = edges.insert(edge, {row.from, to});
    edge->labels.push_back(label(row, ++number));
  }
  return edges;
}

class ChartWriter {
 public:
  /// The machines of `opened` are drawn with their insides.
  ChartWriter(const StateChart& opened, RowLabel label) : opened_(opened), label_(label) {}

  std::string text() && { return std::move(text_); }

  void write_table(const ChartMachine& machine) {
    // Mermaid has one namespace for states, and several machines have a Starting.
    const auto id = [&](std::string_view state) { return concat(machine.name, '_', state); };
    for (const ChartState& state : machine.states) write_state(state, id(state.name));
    line("[*] --> ", id(machine.states.front().name));
    for (const ChartEdge& edge : edges_of(machine, label_)) {
      line(id(edge.from), " --> ", id(edge.to), ": ", joined(edge.labels, "<br/>"));
    }
    for (const ChartState& state : machine.states) {
      if (state.kind == ChartState::Kind::exit) line(id(state.name), " --> [*]: ", state.raises);
    }
  }

  void write_box(const ChartMachine& machine, std::string_view id) {
    line("state \"", machine.name, "\" as ", id, " {");
    ++depth_;
    write_table(machine);
    --depth_;
    line('}');
  }

 private:
  void write_state(const ChartState& state, std::string_view id) {
    if (const ChartMachine* inner = machine_behind(state, opened_)) return write_box(*inner, id);
    line("state \"", state.name, "\" as ", id);
    if (state.kind == ChartState::Kind::choice) line("class ", id, " choice");
    if (is_sub_machine(state)) line("class ", id, " machine");
  }

  template <class... Parts>
  void line(const Parts&... parts) {
    text_ += concat(std::string(2 * depth_, ' '), parts..., '\n');
  }

  const StateChart& opened_;
  RowLabel label_;
  std::string text_{chart_start};
  std::size_t depth_ = 1;
};

std::string flat_diagram(const ChartMachine& machine, RowLabel label) {
  const StateChart none;
  ChartWriter writer(none, label);
  writer.write_table(machine);
  return std::move(writer).text();
}

/// Mermaid lays long labels over one another, so the page has the guards and effects apart.
std::string table_of_rows(const ChartMachine& machine) {
  std::string table = "| Row | From | Signal | Guard | Effect | To |\n|---|---|---|---|---|---|\n";
  std::size_t number = 0;
  for (const ChartRow& row : machine.rows) {
    table += concat("| ", ++number, " | ", row.from, " | ", row.signal, " | ", row.guard, " | ",
                    row.action, " | ", row.to.empty() ? "(stays)" : row.to, " |\n");
  }
  return table;
}

std::string link_to_machine(std::string_view name) {
  std::string anchor(name);
  std::transform(anchor.begin(), anchor.end(), anchor.begin(), ascii::to_lower);
  return concat('[', name, "](#", anchor, ')');
}

std::string place_in_hierarchy(const ChartMachine& machine, const StateChart& chart) {
  const ChartMachine* parent = parent_of(machine, chart);
  std::string text =
      parent != nullptr ? concat("Inside ", link_to_machine(parent->name), '.') : "A top machine.";
  std::vector<std::string> children;
  for (const ChartState& state : machine.states) {
    if (is_sub_machine(state)) children.push_back(link_to_machine(state.name));
  }
  return children.empty() ? text : concat(text, " It holds ", joined(children, ", "), '.');
}

}  // namespace

std::string hierarchy_diagram(const StateChart& chart) {
  ChartWriter writer(chart, full_label);
  for (const ChartMachine& machine : chart) {
    if (parent_of(machine, chart) == nullptr) writer.write_box(machine, machine.name);
  }
  return std::move(writer).text();
}

std::string machine_diagram(const ChartMachine& machine) {
  return flat_diagram(machine, full_label);
}

std::string state_chart_markdown(const StateChart& chart) {
  std::string page(chart_introduction);
  for (const ChartMachine& machine : chart) {
    page += concat("\n## ", machine.name, "\n\n", place_in_hierarchy(machine, chart),
                   "\n\n```mermaid\n", flat_diagram(machine, brief_label), "```\n\n",
                   table_of_rows(machine));
  }
  return page;
}

}  // namespace mayday::tools
