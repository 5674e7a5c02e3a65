#pragma once

#include <optional>
#include <string>
#include <vector>

#include "network/observations.hpp"
#include "replay/timeline.hpp"

namespace mayday::tools::simulated {

struct Disappointment {
  std::string wanted;
  std::vector<std::string> happened;
};

/// The first pattern that the decisions do not match in this order. Others may lie between.
std::optional<Disappointment> missed_decision(const std::vector<DecisionPattern>& patterns,
                                              const std::vector<NetworkDecision>& decisions);

std::vector<Disappointment> unmet_outcome(const ExpectedOutcome& expected, const Outcome& outcome);

}  // namespace mayday::tools::simulated
