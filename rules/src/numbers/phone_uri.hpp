#pragma once

#include <optional>
#include <string_view>

#include "core/tokens.hpp"
#include "mayday/core/ascii.hpp"
#include "mayday/numbers/dial_string.hpp"

namespace mayday::detail {

/// The digits of a SIP URI that says it holds a telephone number: by user=phone (RFC 3261 19.1.6),
/// user=dialstring (RFC 4967) or a phone-context. Any other SIP URI names a user.
std::optional<ShortNumber> number_in_phone_uri(std::string_view dialled);

/// The number that a list could hold, whether it was dialled as digits or as such a URI.
inline std::optional<ShortNumber> dialled_number(std::string_view dialled) {
  // Most dial strings are digits alone, and need no scanner.
  if (first_not(ascii::is_digit, dialled) == npos) return ShortNumber::from_digits(dialled);
  if (const auto number = short_number_of(dialled)) return number;
  return number_in_phone_uri(dialled);
}

}  // namespace mayday::detail
