#pragma once

#include <set>
#include <string_view>

#include "mayday/explain/rule.hpp"
#include "scenario/scenario.hpp"

/// Which rules a test would miss if another took their place.
namespace mayday::tools {

/// Those that it expects by id, of the engine's actions and of the network's decisions.
std::set<Rule> rules_asserted_by(const Scenario& scenario);

/// Those that C++ source names as Rule::id inside a CHECK or REQUIRE of any kind.
std::set<Rule> rules_asserted_in(std::string_view source);

}  // namespace mayday::tools
