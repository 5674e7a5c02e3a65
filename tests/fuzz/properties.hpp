#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>
#include <vector>

#include "mayday/core/result.hpp"

/// Unlike assert(), it also checks in a release build.
#define EXPECT(property) \
  ::mayday::test::expect(static_cast<bool>(property), #property, __FILE__, __LINE__)

/// What the fuzz targets share.
namespace mayday::test {

inline void expect(bool holds, const char* property, const char* file, int line) {
  if (holds) return;
  std::fprintf(stderr, "%s:%d: this does not hold: %s\n", file, line, property);
  std::abort();
}

inline std::string_view as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

inline std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  for (std::size_t at = 0; at < text.size(); at += lines.back().size() + 1) {
    lines.push_back(text.substr(at, text.find('\n', at) - at));
  }
  return lines;
}

inline bool is_printable(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~'; });
}

/// It cannot end a header, a quoted string or a URI in angle brackets.
inline bool is_safe_in_header(std::string_view text) {
  return is_printable(text) && text.find_first_of(" \"<>") == std::string_view::npos;
}

inline void expect_readable(const Problem& problem) {
  EXPECT(!problem.empty() && is_printable(problem));
}

inline void expect_readable(const Problems& problems) {
  for (const Problem& problem : problems) expect_readable(problem);
}

/// A refusal is readable; an accepted value is safe, and parses to itself.
template <class Checked>
void expect_stable_text(std::string_view input) {
  const auto value = Checked::parse(input);
  if (!value) return expect_readable(value.error());
  EXPECT(!value->view().empty() && is_safe_in_header(value->view()));
  const auto again = Checked::parse(value->view());
  EXPECT(again && *again == *value);
}

}  // namespace mayday::test
