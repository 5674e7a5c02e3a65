#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "mayday/core/result.hpp"

namespace mayday {

/// A number that a list can hold: 1 to 16 of the digits 0-9 * # a b c (TS 24.008 table 10.5.118).
/// It is packed into one word, so that comparing two is one instruction.
class ShortNumber {
 public:
  static constexpr std::size_t max_digits = 16;

  /// The digits alone, with no separator.
  static constexpr std::optional<ShortNumber> from_digits(std::string_view digits) {
    if (digits.empty() || digits.size() > max_digits) return std::nullopt;
    std::uint64_t packed = 0;
    for (const char digit : digits) {
      const std::size_t code = digit >= '0' && digit <= '9' ? static_cast<std::size_t>(digit - '0')
                                                            : alphabet.find(digit);
      if (code == std::string_view::npos) return std::nullopt;
      packed = packed << 4U | (code + 1);  // 0 stays free to mark the length.
    }
    return ShortNumber(packed);
  }
  /// The same, saying what is wrong.
  static Result<ShortNumber> parse(std::string_view digits);

  Text<max_digits> text() const;
  constexpr std::uint64_t packed() const { return packed_; }

  friend constexpr bool operator==(ShortNumber a, ShortNumber b) { return a.packed_ == b.packed_; }
  friend constexpr bool operator!=(ShortNumber a, ShortNumber b) { return !(a == b); }
  friend constexpr bool operator<(ShortNumber a, ShortNumber b) { return a.packed_ < b.packed_; }

 private:
  static constexpr std::string_view alphabet = "0123456789*#abc";
  constexpr explicit ShortNumber(std::uint64_t packed) : packed_(packed) {}
  std::uint64_t packed_;
};

}  // namespace mayday
