#pragma once

#include <string>
#include <vector>

#include "mayday/detail/inspector.hpp"

/// The transition tables as Mermaid state diagrams.
namespace mayday::tools {

using StateChart = std::vector<detail::ChartMachine>;

/// Every machine, each inside the state that it is of its parent.
std::string hierarchy_diagram(const StateChart& chart);

/// One table, in which a sub-machine is a single state.
std::string machine_diagram(const detail::ChartMachine& machine);

/// The page docs/state-chart.md.
std::string state_chart_markdown(const StateChart& chart);

}  // namespace mayday::tools
