#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "mayday/core/span.hpp"

namespace mayday::tools {

using Names = Span<std::string_view>;

/// Letter case does not matter.
std::optional<std::size_t> find_name(std::string_view word, Names names);

/// The name that `word` is most likely a slip for. Empty if none is close.
std::string_view closest_name(std::string_view word, Names names);

/// `unknown event "dail"; did you mean "dial"? Allowed: ...`. A `listed_by` command is named in
/// place of the allowed names.
std::string unknown_name(std::string_view kind, std::string_view word, Names names,
                         std::string_view listed_by = {});

}  // namespace mayday::tools
