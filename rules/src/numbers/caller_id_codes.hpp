#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "numbers/handset_numbers.hpp"

/// The codes that people dial before a number, to hide their own or to show it.
namespace mayday::detail {

struct CallerIdCode {
  ShortNumber code;
  /// A code that is all digits could begin an ordinary number in any other country.
  std::string_view only_in_mcc{};
};

inline constexpr CallerIdCode caller_id_codes[] = {
    {known_number("#31#")},                                        // TS 22.030 annex B
    {known_number("*31#")},        {known_number("*67")},          // North America
    {known_number("*82")},         {known_number("3651"), "208"},  // France
    {known_number("141"), "234"},                                  // The UK
    {known_number("1470"), "234"}, {known_number("184"), "440"},   // Japan
    {known_number("186"), "440"},  {known_number("1831"), "505"},  // Australia
    {known_number("1832"), "505"},
};

/// A ShortNumber has four bits for each key.
constexpr std::uint64_t first_three_keys(ShortNumber number) {
  std::uint64_t packed = number.packed();
  while (packed >> 12U != 0) packed >>= 4U;
  return packed;
}

/// A quick test, which nearly every number fails.
inline bool may_have_caller_id_code(ShortNumber number) {
  static constexpr auto starts = [] {
    std::array<std::uint64_t, 0x1000 / 64> bits{};
    for (const CallerIdCode& each : caller_id_codes) {
      const std::uint64_t start = first_three_keys(each.code);
      bits[start / 64] |= std::uint64_t{1} << start % 64;
    }
    return bits;
  }();
  const std::uint64_t start = first_three_keys(number);
  return (starts[start / 64] >> start % 64 & 1U) != 0;
}

}  // namespace mayday::detail
