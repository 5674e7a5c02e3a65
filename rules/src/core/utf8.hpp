#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

/// The one reader of UTF-8 (RFC 3629).
namespace mayday::detail {

inline constexpr std::size_t max_character_size = 4;

struct Character {
  std::string_view bytes;
  std::optional<char32_t> code;  ///< Absent for a byte that is not UTF-8, which stands alone.

  /// C0, DEL or C1.
  constexpr bool is_control() const {
    return code && (*code < 0x20 || (*code >= 0x7F && *code < 0xA0));
  }
};

/// `text` is not empty.
constexpr Character first_character(std::string_view text) {
  const Character stray{text.substr(0, 1), std::nullopt};
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return {stray.bytes, lead};
  if (lead < 0xC0 || lead >= 0xF8) return stray;
  const std::size_t size = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (text.size() < size) return stray;
  char32_t code = lead & (0x7FU >> size);
  for (const char c : text.substr(1, size - 1)) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte & 0xC0U) != 0x80) return stray;
    code = code << 6U | (byte & 0x3FU);
  }
  constexpr char32_t least_of_size[] = {0, 0, 0x80, 0x800, 0x10000};
  const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < least_of_size[size] || code > 0x10FFFF || is_surrogate) return stray;
  return {text.substr(0, size), code};
}

/// Removes and returns the first character of `text`, which is not empty.
constexpr Character take_character(std::string_view& text) {
  const Character character = first_character(text);
  text.remove_prefix(character.bytes.size());
  return character;
}

constexpr bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    if (!take_character(text).code) return false;
  }
  return true;
}

inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

constexpr bool starts_with_byte_order_mark(std::string_view text) {
  return text.substr(0, byte_order_mark.size()) == byte_order_mark;
}

constexpr std::string_view without_byte_order_mark(std::string_view text) {
  return starts_with_byte_order_mark(text) ? text.substr(byte_order_mark.size()) : text;
}

}  // namespace mayday::detail
