#include "text/text.hpp"

#include <algorithm>

#include "core/digits.hpp"
#include "core/utf8.hpp"

namespace mayday::tools {
namespace {

bool is_safe(const detail::Character& character) {
  if (!character.code || character.is_control()) return false;
  const auto within = [&](char32_t first, char32_t last) {
    return *character.code >= first && *character.code <= last;
  };
  const bool separator_or_direction = within(0x2028, 0x202E) || within(0x2066, 0x2069);
  const bool no_character = within(0xFFFE, 0xFFFF);
  return !separator_or_direction && !no_character;
}

/// The bytes of the first `width` characters.
std::size_t bytes_within(std::string_view text, std::size_t width) {
  std::string_view rest = text;
  for (; width > 0 && !rest.empty(); --width) detail::take_character(rest);
  return text.size() - rest.size();
}

}  // namespace

std::string printable(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const detail::Character character = detail::take_character(text);
    if (is_safe(character)) {
      safe += character.bytes;
    } else {
      for (const char byte : character.bytes) safe += concat("\\x", detail::hex_of(byte));
    }
  }
  return safe;
}

std::size_t width_of(std::string_view text) {
  std::size_t width = 0;
  for (; !text.empty(); ++width) detail::take_character(text);
  return width;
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
