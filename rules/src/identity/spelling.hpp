#pragma once

#include <cstddef>
#include <string_view>

#include "mayday/core/ascii.hpp"
#include "mayday/core/result.hpp"

/// What the parsers and builders of identities share.
namespace mayday::detail {

inline constexpr std::size_t nowhere = std::string_view::npos;

/// The index of the first character that `allowed` refuses, or `nowhere`.
template <class Predicate>
std::size_t first_not(Predicate allowed, std::string_view text) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (!allowed(text[i])) return i;
  }
  return nowhere;
}

/// `digits` holds nothing else, and at most nine.
inline unsigned decimal_value(std::string_view digits) {
  unsigned value = 0;
  for (const char digit : digits) value = value * 10 + static_cast<unsigned>(digit - '0');
  return value;
}

inline constexpr std::string_view decimal = "0123456789";
inline constexpr std::string_view lower_hex = "0123456789abcdef";
inline constexpr std::string_view upper_hex = "0123456789ABCDEF";

/// The lowest `width` digits of `value`, padded with zeros, in the base that `alphabet` spells.
inline void write_padded(char* digits, std::size_t width, std::size_t value,
                         std::string_view alphabet = decimal) {
  for (std::size_t i = width; i-- > 0; value /= alphabet.size()) {
    digits[i] = alphabet[value % alphabet.size()];
  }
}

template <std::size_t Width>
Text<Width> padded(std::size_t value, std::string_view alphabet = decimal) {
  char digits[Width];
  write_padded(digits, Width, value, alphabet);
  return Text<Width>::of(std::string_view(digits, Width));
}

/// Text that is being parsed, and the words for what is wrong with it.
struct Input {
  std::string_view kind;
  std::string_view text;

  /// `IMSI "2341": ` and then the parts.
  template <class... Parts>
  Problem problem(const Parts&... parts) const {
    return Problem::of(kind, ' ', quoted_input(text), ": ", parts...);
  }

  Problem unexpected(std::size_t index, std::string_view expected) const {
    const auto found = quoted_input(text.substr(index, 1));
    return problem("character ", index + 1, " is ", found, ", expected ", expected);
  }

  Problem wrong_count(std::size_t count, std::string_view unit, std::string_view expected) const {
    return problem("has ", count, ' ', unit, count == 1 ? "" : "s", ", expected ", expected);
  }
};

template <std::size_t Capacity>
struct Digits {
  Text<Capacity> first;
  std::size_t count = 0;
};

/// The digits of the input, spelt as `alphabet` spells them, without the `separators`.
template <std::size_t Capacity>
Result<Digits<Capacity>> read_digits(const Input& input, std::string_view alphabet,
                                     std::string_view separators = {}) {
  Digits<Capacity> digits;
  for (std::size_t i = 0; i < input.text.size(); ++i) {
    const auto value = static_cast<std::size_t>(ascii::hex_value(input.text[i]));
    if (value < alphabet.size()) {
      digits.first.append(alphabet[value]);
      ++digits.count;
    } else if (separators.find(input.text[i]) == nowhere) {
      return input.unexpected(i, alphabet == decimal ? "a digit" : "a hex digit");
    }
  }
  return digits;
}

}  // namespace mayday::detail
