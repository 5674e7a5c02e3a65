#pragma once

#include <array>
#include <string_view>

#include "mayday/numbers/short_number.hpp"

/// The numbers that every handset holds (TS 22.101 10.1.1).
namespace mayday::detail {

constexpr ShortNumber known_number(std::string_view digits) {
  return *ShortNumber::from_digits(digits);
}

inline constexpr std::array always_emergency{known_number("112"), known_number("911")};
inline constexpr std::array emergency_without_card{known_number("000"), known_number("08"),
                                                   known_number("110"), known_number("999"),
                                                   known_number("118"), known_number("119")};

}  // namespace mayday::detail
