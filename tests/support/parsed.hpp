#pragma once

#include <string>
#include <string_view>

#include "support/catch.hpp"

namespace mayday::test {

/// The value that `text` spells. The test stops, with the parser's words, if there is none.
template <class T>
T parsed(std::string_view text) {
  const auto result = T::parse(text);
  if (!result) FAIL(result.error().view());
  return *result;
}

/// Why `text` is refused, or "accepted".
template <class T>
std::string refusal(std::string_view text) {
  const auto result = T::parse(text);
  return std::string(result ? "accepted" : result.error().view());
}

}  // namespace mayday::test
