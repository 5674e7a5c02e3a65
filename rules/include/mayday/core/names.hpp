#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "mayday/core/ascii.hpp"

namespace mayday {

/// An enumeration gets its JSON names from an overload of names_of(), in enumerator order.
template <class... Names>
constexpr std::array<std::string_view, sizeof...(Names)> name_list(const Names&... names) {
  return {names...};
}

/// Whether the compiler spells `value` as a name, and not as a number. False where it does not say.
template <auto value>
constexpr bool is_enumerator() {
#ifdef __GNUC__
  std::string_view spelling = __PRETTY_FUNCTION__;
  spelling.remove_suffix(1);  // The closing bracket.
  while (ascii::is_digit(spelling.back())) spelling.remove_suffix(1);
  return ascii::is_letter(spelling.back()) || spelling.back() == '_';
#else
  return false;
#endif
}

template <class Enum>
constexpr auto checked_names() {
  constexpr auto names = names_of(Enum{});
  static_assert(!is_enumerator<static_cast<Enum>(names.size())>(), "an enumerator lacks its name");
  return names;
}

template <class Enum>
inline constexpr auto all_names = checked_names<Enum>();

/// Empty for a value outside the enumeration.
template <class Enum>
constexpr std::string_view name_of(Enum value) {
  const auto index = static_cast<std::size_t>(value);
  return index < all_names<Enum>.size() ? all_names<Enum>[index] : std::string_view();
}

/// Letter case does not matter.
template <class Enum>
constexpr std::optional<Enum> from_name(std::string_view name) {
  for (std::size_t i = 0; i < all_names<Enum>.size(); ++i) {
    if (ascii::equal_ignoring_case(all_names<Enum>[i], name)) return static_cast<Enum>(i);
  }
  return std::nullopt;
}

}  // namespace mayday
