#pragma once

#include "input/faults.hpp"
#include "json/value.hpp"

namespace mayday::tools {

/// A list of {file, line, column, path, problem}, without what a fault does not have.
void write_faults(JsonWriter& json, const InputFaults& faults);

}  // namespace mayday::tools
