#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "mayday/core/result.hpp"
#include "mayday/numbers/short_number.hpp"

namespace mayday {

/// What goes to the network: digits, letters, "*", "#" and "+", or a SIP address. Never holds white
/// space, a control character, a quote or an angle bracket.
using CalledNumber = Text<254>;

/// What follows the first pause (",") or wait (";"), that character included.
using PostDial = Text<62>;

/// The most bytes of a dial string that are read in search of its number.
inline constexpr std::size_t max_dial_string = 1024;

/// A dial string without its separators, with every Unicode decimal digit in ASCII, and out of its
/// tel: URI if it came in one.
struct DialString {
  /// Fails on an empty string, on one that is too long, and on a character that cannot be dialled.
  /// Nothing after a pause or wait makes it fail.
  static Result<DialString> parse(std::string_view dialled);

  CalledNumber number;
  PostDial post_dial;
};

/// How many keys and pauses follow the number. A PostDial holds only the first of them.
std::size_t post_dial_length(std::string_view dialled);

/// The number of DialString::parse() if a list could hold it, without building the text. A SIP
/// address never is one.
std::optional<ShortNumber> short_number_of(std::string_view dialled);

}  // namespace mayday
