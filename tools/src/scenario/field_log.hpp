#pragma once

#include <optional>

#include "input/faults.hpp"
#include "mayday/policy/policy.hpp"

namespace mayday::tools {

/// What a host fed to the pipe, as the pipe took it.
struct FieldLog {
  Document taken;  ///< A line that was refused is left blank, so the others keep their numbers.
  InputFaults refused;
};

/// Nullopt if the pipe would take no event of the text, or if it has an author, who wants to hear
/// of a slip: that is, if it has steps, a wait, a network or an expectation.
std::optional<FieldLog> as_field_log(const Document& document, const Policy& base);

}  // namespace mayday::tools
