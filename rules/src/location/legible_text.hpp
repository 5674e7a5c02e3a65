#pragma once

#include <cstddef>
#include <string_view>

#include "core/utf8.hpp"
#include "mayday/core/ascii.hpp"
#include "mayday/core/text.hpp"

/// A host's text, made fit for XML 1.0 (2.2) and for a call taker's screen.
namespace mayday::detail {

constexpr bool is_legible(const Character& character) {
  if (!character.code || *character.code == 0xFFFE || *character.code == 0xFFFF) return false;
  return !character.is_control() || ascii::is_space(character.bytes.front());
}

constexpr bool is_legible(std::string_view text) {
  while (!text.empty()) {
    if (!is_legible(take_character(text))) return false;
  }
  return true;
}

/// Calls `take` with each character of the legible form, until it returns false. White space is
/// collapsed as in an xs:token, and U+FFFD stands for whatever is not legible.
template <class Take>
void for_each_legible(std::string_view text, Take take) {
  text = ascii::trimmed(text);
  while (!text.empty()) {
    const Character character = take_character(text);
    std::string_view bytes = is_legible(character) ? character.bytes : "\xEF\xBF\xBD";
    if (ascii::is_space(bytes.front())) {
      bytes = " ";
      text = ascii::trimmed(text);
    }
    if (!take(bytes)) return;
  }
}

inline std::size_t legible_size(std::string_view text) {
  std::size_t size = 0;
  for_each_legible(text, [&size](std::string_view bytes) {
    size += bytes.size();
    return true;
  });
  return size;
}

/// As many whole characters of the legible form as fit in `room` octets.
template <std::size_t Capacity>
Text<Capacity> legible_start(std::string_view text, std::size_t room = Capacity) {
  Text<Capacity> start;
  for_each_legible(text, [&start, room](std::string_view bytes) {
    if (start.size() + bytes.size() > room) return false;
    start.append(bytes);
    return true;
  });
  return Text<Capacity>::of(ascii::trimmed(start));
}

}  // namespace mayday::detail
