#pragma once

#include <string>

#include "mayday/policy/policy.hpp"
#include "mayday/tools/json/reader.hpp"

namespace mayday::tools {

/// The version of the JSON formats, given as "format".
inline constexpr int format_version = 1;

/// Takes what the top of any file may have: "format", and "$schema" for editors.
void read_format(Members& members);

/// The keys of `object` laid over `base`. It can only be used if the reader has no fault.
Policy read_policy(JsonReader& reader, const JsonValue& object, const Policy& base);

/// A bad policy is refused whole, with every fault.
Parsed<Policy> parse_policy(const Document& document);

}  // namespace mayday::tools
