#include "text/text.hpp"

#include <algorithm>

#include "mayday/detail/json_writer.hpp"

namespace mayday::tools {
namespace {

bool starts_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80; }

/// UTF-8 sorts as its code points do.
bool is_unsafe(std::string_view character) {
  const auto between = [&](std::string_view below, std::string_view above) {
    return character > below && character < above;
  };
  const bool separator_or_direction = between("\u2027", "\u202f") || between("\u2065", "\u206a");
  const bool no_character = between("\ufffd", "\U00010000");
  return detail::is_control(character) || separator_or_direction || no_character;
}

/// The bytes of the first `width` characters.
std::size_t bytes_within(std::string_view text, std::size_t width) {
  std::size_t size = 0;
  for (std::size_t count = 0; size < text.size(); ++size) {
    if (starts_character(text[size]) && count++ == width) break;
  }
  return size;
}

}  // namespace

std::string printable(std::string_view text) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string safe;
  while (!text.empty()) {
    const std::size_t length = detail::utf8_length(text);
    const std::string_view character = text.substr(0, std::max<std::size_t>(length, 1));
    if (length != 0 && !is_unsafe(character)) {
      safe += character;
    } else {
      for (const char c : character) {
        const auto byte = static_cast<unsigned char>(c);
        safe += concat("\\x", digits[byte >> 4U], digits[byte & 0xFU]);
      }
    }
    text.remove_prefix(character.size());
  }
  return safe;
}

std::size_t width_of(std::string_view text) {
  return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), starts_character));
}

std::string padded(std::string_view text, std::size_t width) {
  return std::string(text).append(width - std::min(width, width_of(text)), ' ');
}

std::vector<std::string> wrapped(std::string_view text, std::size_t width) {
  std::vector<std::string> lines;
  for (std::size_t fits = bytes_within(text, width); fits < text.size();
       fits = bytes_within(text, width)) {
    const std::size_t space = text.rfind(' ', fits);
    const bool at_space = space != std::string_view::npos;
    lines.emplace_back(text.substr(0, at_space ? space : fits));
    text.remove_prefix(at_space ? space + 1 : fits);
  }
  lines.emplace_back(text);
  return lines;
}

}  // namespace mayday::tools
