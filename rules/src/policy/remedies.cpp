#include "mayday/policy/remedies.hpp"

namespace mayday {

Result<StatusPattern> StatusPattern::parse(std::string_view text) {
  if (ascii::equal_ignoring_case(text, "no_response")) return StatusPattern(0, 0);
  if (text.size() == 3 && text[0] >= '3' && text[0] <= '6') {
    const auto digit = [&](std::size_t at) { return static_cast<unsigned>(text[at] - '0'); };
    const unsigned hundreds = digit(0) * 100;
    if (ascii::equal_ignoring_case(text.substr(1), "xx")) {
      return StatusPattern(hundreds, hundreds + 99);
    }
    if (ascii::is_digit(text[1]) && ascii::is_digit(text[2])) {
      const unsigned status = hundreds + digit(1) * 10 + digit(2);
      return StatusPattern(status, status);
    }
  }
  return Problem::of(quoted_input(text),
                     " is not a status from 300 to 699, a class such as 5xx, or no_response");
}

Text<11> StatusPattern::text() const {
  if (first_ == 0) return Text<11>::of("no_response");
  return is_class() ? Text<11>::of(first_ / 100, "xx") : Text<11>::of(first_);
}

}  // namespace mayday
