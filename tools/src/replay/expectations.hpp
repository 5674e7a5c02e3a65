#pragma once

#include <cstddef>
#include <vector>

#include "mayday/engine.hpp"
#include "replay/timeline.hpp"
#include "scenario/scenario.hpp"

namespace mayday::tools {

/// What the step with this number expected in vain, given its actions and the engine after it.
std::vector<FailedExpectation> unmet_expectations(const Step& step, std::size_t number,
                                                  const std::vector<Action>& actions,
                                                  const Engine& engine);

}  // namespace mayday::tools
