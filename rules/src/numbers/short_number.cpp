#include "mayday/numbers/short_number.hpp"

namespace mayday {

Result<ShortNumber> ShortNumber::parse(std::string_view digits) {
  if (const auto number = from_digits(digits)) return *number;
  return Problem::of("the number ", quoted_input(digits), " must be 1 to ", max_digits,
                     " of 0-9 * # a b c");
}

Text<ShortNumber::max_digits> ShortNumber::text() const {
  Text<max_digits> digits;
  for (std::size_t place = max_digits; place-- > 0;) {
    const auto code = static_cast<std::size_t>(packed_ >> (4 * place) & 0xFU);
    if (code != 0) digits.append(alphabet[code - 1]);
  }
  return digits;
}

}  // namespace mayday
