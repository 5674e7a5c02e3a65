#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "mayday/core/ascii.hpp"

namespace mayday::detail {

inline constexpr std::size_t escape_size = 3;

/// The byte of the "%XX" that `text` starts with (RFC 3986 2.1).
constexpr std::optional<char> leading_escape(std::string_view text) {
  if (text.size() < escape_size || text[0] != '%') return std::nullopt;
  const int high = ascii::hex_value(text[1]);
  const int low = ascii::hex_value(text[2]);
  if (high < 0 || low < 0) return std::nullopt;
  return static_cast<char>(high * 16 + low);
}

}  // namespace mayday::detail
