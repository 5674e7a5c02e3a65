#pragma once

#include <string>
#include <vector>

#include "replay/replay.hpp"
#include "support/command.hpp"

namespace mayday::test {

inline const std::string ready_on_lte = R"(
    {"event": "sim", "state": "ready", "imsi": "234150999999999"},
    {"event": "cellular", "rat": "lte", "plmn": "234-15", "ps_attached": true, "ims_voice": true,
     "emergency_bearers": true},)";

inline tools::Parsed<tools::Scenario> with_network(const std::string& network,
                                                   const std::string& steps) {
  return tools::parse_scenario(
      {"s", R"({"network": )" + network + R"(, "steps": [)" + steps + "]}"});
}

/// The entries of one kind in a replay's timeline.
template <class What>
std::vector<What> timeline_of(const tools::Scenario& scenario) {
  std::vector<What> entries;
  tools::replay(scenario, [&](const tools::TimelineEntry& entry) {
    if (const auto* what = std::get_if<What>(&entry.what)) entries.push_back(*what);
  });
  return entries;
}

}  // namespace mayday::test
