#pragma once

#include <charconv>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "mayday/core/text.hpp"

/// Numbers as decimal and hex digits.
namespace mayday::detail {

inline constexpr std::string_view decimal = "0123456789";
inline constexpr std::string_view lower_hex = "0123456789abcdef";
inline constexpr std::string_view upper_hex = "0123456789ABCDEF";

/// Decimal digits and nothing else, if their value fits.
inline std::optional<std::uint32_t> whole_number(std::string_view digits) {
  std::uint32_t value = 0;
  const char* end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, value);
  if (error != std::errc() || stop != end) return std::nullopt;
  return value;
}

/// For digits that have been checked, and are at most nine. None are 0.
inline unsigned decimal_value(std::string_view digits) { return whole_number(digits).value_or(0); }

/// The lowest `width` digits of `value`, padded with zeros, in the base that `alphabet` spells.
inline void write_padded(char* digits, std::size_t width, std::size_t value,
                         std::string_view alphabet = decimal) {
  for (std::size_t i = width; i-- > 0; value /= alphabet.size()) {
    digits[i] = alphabet[value % alphabet.size()];
  }
}

template <std::size_t Width>
Text<Width> padded(std::size_t value, std::string_view alphabet = decimal) {
  char digits[Width];
  write_padded(digits, Width, value, alphabet);
  return Text<Width>::of(std::string_view(digits, Width));
}

inline Text<2> hex_of(char byte, std::string_view alphabet = lower_hex) {
  return padded<2>(static_cast<unsigned char>(byte), alphabet);
}

}  // namespace mayday::detail
