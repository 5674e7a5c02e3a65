#pragma once

#include <vector>

#include "formats/shape.hpp"
#include "json/reader.hpp"
#include "network/description.hpp"
#include "network/observations.hpp"

/// The parts of a scenario that concern its network. After a fault, what is returned is of no use.
namespace mayday::tools::simulated {

Description read_description(JsonReader& reader, const JsonValue& value);
/// Each entry is an object, or the id of a rule.
std::vector<DecisionPattern> read_decision_patterns(JsonReader& reader, const JsonValue& value);
ExpectedOutcome read_expected_outcome(JsonReader& reader, const JsonValue& value);

Shape description_shape();
/// Of the object form.
Shape decision_pattern_shape();
Shape expected_outcome_shape();

}  // namespace mayday::tools::simulated
