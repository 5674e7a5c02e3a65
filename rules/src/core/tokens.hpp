#pragma once

#include <cstddef>
#include <string_view>

namespace mayday::detail {

inline constexpr std::size_t npos = std::string_view::npos;

/// Removes the text up to the first `delimiter`, and the delimiter; returns that text.
inline std::string_view take_until(std::string_view& text, char delimiter) {
  const std::size_t end = text.find(delimiter);
  const std::string_view taken = text.substr(0, end);
  text.remove_prefix(end == npos ? text.size() : end + 1);
  return taken;
}

/// Removes and returns the leading characters that pass `test`.
template <class Test>
std::string_view take_while(std::string_view& text, Test test) {
  std::size_t count = 0;
  while (count < text.size() && test(text[count])) ++count;
  const std::string_view taken(text.data(), count);
  text.remove_prefix(count);
  return taken;
}

/// The index of the first character that `allowed` refuses, or `npos`.
template <class Test>
std::size_t first_not(Test allowed, std::string_view text) {
  const std::size_t count = take_while(text, allowed).size();
  return text.empty() ? npos : count;
}

inline std::string_view unquoted(std::string_view text) {
  const bool quoted = text.size() >= 2 && text.front() == '"' && text.back() == '"';
  return quoted ? text.substr(1, text.size() - 2) : text;
}

}  // namespace mayday::detail
