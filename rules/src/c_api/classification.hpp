#pragma once

#include <cstddef>

#include "mayday/c/classification.h"
#include "mayday/core/span.hpp"
#include "mayday/numbers/emergency_number.hpp"

/// What the C APIs of the classifier and the engine answer alike.
namespace mayday::detail {

/// Sets the three members that an action and a classification explain themselves with.
template <class Struct>
void set_rule(Struct& to, Rule rule) {
  const RuleText& text = explain(rule);
  to.rule_id = text.id.data();
  to.rule = text.clause.data();
  to.why = text.why.data();
}

/// Fills as much of `to` as its size says that it has.
mayday_result give_classification(const Classification& found, mayday_classification* to);

mayday_result give_numbers(Span<EmergencyNumber> found, mayday_emergency_number* numbers,
                           std::size_t capacity, std::size_t* count);

}  // namespace mayday::detail
