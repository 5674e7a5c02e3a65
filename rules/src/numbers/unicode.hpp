#pragma once

#include <optional>

namespace mayday::detail {

/// The ASCII character that a code point beyond ASCII stands for in a dial string. Spaces, dashes
/// and invisible marks all give a space.
std::optional<char> ascii_equivalent(char32_t code_point);

}  // namespace mayday::detail
