#pragma once

#include <optional>
#include <string_view>

#include "input/faults.hpp"
#include "json/value.hpp"

namespace mayday::tools {

/// Protocol-buffer text, read without its schema. A message becomes an object in which a repeated
/// field repeats its key, and every scalar becomes text. Nullopt after a fault.
std::optional<JsonValue> parse_protobuf_text(std::string_view text, FaultList& faults);

}  // namespace mayday::tools
