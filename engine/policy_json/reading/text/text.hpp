#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace mayday::tools {

/// The parts, joined: anything that converts to a string_view, a char, or an integer.
template <class... Parts>
std::string concat(const Parts&... parts) {
  std::string text;
  const auto append = [&](const auto& part) {
    using Part = std::decay_t<decltype(part)>;
    if constexpr (std::is_same_v<Part, char>) {
      text += part;
    } else if constexpr (std::is_integral_v<Part>) {
      text += std::to_string(part);
    } else {
      text += std::string_view(part);
    }
  };
  (append(parts), ...);
  return text;
}

template <class Texts>
std::string joined(const Texts& texts, std::string_view separator) {
  std::string all;
  std::string_view before;
  for (const auto& text : texts) {
    all += before;
    all += std::string_view(text);
    before = separator;
  }
  return all;
}

/// Safe on a terminal and in XML: each byte of a control character, of one that changes the
/// direction of writing, and of what is not UTF-8 becomes \xNN.
std::string printable(std::string_view text);

/// In characters of UTF-8.
std::size_t width_of(std::string_view text);

/// With spaces after it, up to `width`.
std::string padded(std::string_view text, std::size_t width);

/// At least one line, none wider than `width`, broken at spaces where there are any.
std::vector<std::string> wrapped(std::string_view text, std::size_t width);

}  // namespace mayday::tools
