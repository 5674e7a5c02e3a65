#pragma once

#include <cstddef>
#include <string_view>

#include "core/digits.hpp"
#include "core/tokens.hpp"
#include "mayday/core/ascii.hpp"
#include "mayday/core/result.hpp"

/// What the parsers of values share, to name a fault and its place.
namespace mayday::detail {

/// Text that is being parsed, and the words for what is wrong with it. They are marked cold, which
/// keeps their code out of the way of good input.
struct Input {
  std::string_view kind;
  std::string_view text;

  /// `IMSI "2341": ` and then the parts.
  template <class... Parts>
  [[gnu::cold]] Problem problem(const Parts&... parts) const {
    return Problem::of(kind, ' ', quoted_input(text), ": ", parts...);
  }

  [[gnu::cold]] Problem unexpected(std::size_t index, std::string_view expected) const {
    const auto found = quoted_input(text.substr(index, 1));
    return problem("character ", index + 1, " is ", found, ", expected ", expected);
  }

  [[gnu::cold]] Problem wrong_count(std::size_t count, std::string_view unit,
                                    std::string_view expected) const {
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
    } else if (separators.find(input.text[i]) == npos) {
      return input.unexpected(i, alphabet == decimal ? "a digit" : "a hex digit");
    }
  }
  return digits;
}

}  // namespace mayday::detail
