#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <string_view>
#include <type_traits>

#include "mayday/detail/c_twins.hpp"

/// A C struct has the member names of its C++ twin, so one Vocabulary walks both.
namespace mayday::detail {

/// Today's form of a struct that a program built with `size` bytes. A member that does not end
/// within them is zero, since half a pointer must not be followed.
template <class Struct, class Word>
Struct widened(const void* given, std::size_t size, Word& word) {
  Struct copy{};
  const std::size_t known = std::min(size, sizeof copy);
  std::memcpy(&copy, given, known);
  const void* end = reinterpret_cast<const char*>(&copy) + known;
  Vocabulary<Word>::with_twin(word, copy,
                              [end](std::string_view /*name*/, auto& /*own*/, auto& twin) {
                                if (static_cast<const void*>(&twin + 1) > end) twin = {};
                              });
  return copy;
}

/// A C member that must have exactly this type. A number or a pointer of another type would convert
/// to it without complaint.
template <class T>
struct Exactly {
  template <class Given, class = std::enable_if_t<std::is_same_v<Given, T>>>
  Exactly(Given& member) : value(member) {}

  T& value;
};

inline std::string_view text_of(const char* text) { return text != nullptr ? text : ""; }

}  // namespace mayday::detail
