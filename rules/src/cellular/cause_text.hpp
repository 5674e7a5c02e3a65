#pragma once

#include <algorithm>
#include <charconv>
#include <string_view>

#include "mayday/access/cause.hpp"
#include "mayday/core/ascii.hpp"

namespace mayday::detail {

/// From its digits, or its name with '_', '-' or ' ' between the words. Other text is unspecified.
inline Cause cause_from(std::string_view text) {
  std::uint16_t number = 0;
  const auto digits = std::from_chars(text.data(), text.data() + text.size(), number);
  if (digits.ptr == text.data() + text.size()) return static_cast<Cause>(number);
  const auto is_alike = [](char in_name, char given) {
    return in_name == (given == ' ' || given == '-' ? '_' : ascii::to_lower(given));
  };
  for (const auto& [cause, name] : cause_names) {
    if (std::equal(name.begin(), name.end(), text.begin(), text.end(), is_alike)) return cause;
  }
  return Cause::unspecified;
}

}  // namespace mayday::detail
