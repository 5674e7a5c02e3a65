#include "mayday/numbers/dial_string.hpp"

#include <algorithm>

#include "core/tokens.hpp"
#include "numbers/dial_scanner.hpp"

namespace mayday {
namespace {

using detail::DialScanner;
using Kind = DialScanner::Kind;

bool is_address_character(char c) {
  return c > ' ' && c < '\x7F' && c != '"' && c != '<' && c != '>' && c != '\\';
}

// "sip:911@example.org", or the same without a scheme.
std::optional<std::string_view> sip_address_in(std::string_view dialled) {
  if (dialled.size() > max_dial_string) return std::nullopt;
  const std::string_view text = ascii::trimmed(dialled);
  std::string_view host = text;
  const bool has_scheme =
      ascii::starts_ignoring_case(text, "sip:") || ascii::starts_ignoring_case(text, "sips:");
  const std::string_view before_host = detail::take_until(host, has_scheme ? ':' : '@');
  if (before_host.empty() || host.empty() || text.size() > CalledNumber::capacity ||
      !std::all_of(text.begin(), text.end(), is_address_character)) {
    return std::nullopt;
  }
  return text;
}

/// Where the keys of a number end, and what that makes of the dial string.
struct Ending {
  DialScanner::Symbol symbol;
  std::optional<std::string_view> sip_address;

  bool completes_number() const {
    return !sip_address && (symbol.kind == Kind::end || symbol.kind == Kind::pause ||
                            symbol.kind == Kind::parameter);
  }
};

// Gives each key to `keep`, until the number ends or `keep` has no more room.
template <class Keep>
Ending scan_number(DialScanner& scanner, std::string_view dialled, Keep keep) {
  DialScanner::Symbol symbol = scanner.next();
  while (symbol.kind == Kind::key && keep(symbol.character)) symbol = scanner.next();
  if (symbol.kind == Kind::end || scanner.in_tel_uri()) return {symbol, std::nullopt};
  return {symbol, sip_address_in(dialled)};
}

// Gives each key and pause after the number to `keep`.
template <class Keep>
void scan_post_dial(DialScanner& scanner, DialScanner::Symbol symbol, Keep keep) {
  for (; symbol.kind != Kind::end && symbol.kind != Kind::too_long; symbol = scanner.next()) {
    if (symbol.kind == Kind::parameter) scanner.skip_parameter();
    if (symbol.kind == Kind::key || symbol.kind == Kind::pause) keep(symbol.character);
  }
}

Problem problem_with(std::string_view dialled, Kind ending, std::size_t offset) {
  if (ending == Kind::undiallable) {
    return Problem::of("byte ", offset + 1, " of the dial string cannot be dialled, at ",
                       quoted_input(dialled.substr(offset)));
  }
  return Problem::of("the dial string is too long: its number must have at most ",
                     CalledNumber::capacity, " characters, within ", max_dial_string, " bytes");
}

}  // namespace

Result<DialString> DialString::parse(std::string_view dialled) {
  // Most dial strings are digits alone, and need no scanner.
  if (!dialled.empty() && dialled.size() <= CalledNumber::capacity &&
      detail::first_not(ascii::is_digit, dialled) == detail::npos) {
    return DialString{CalledNumber::of(dialled), {}};
  }
  DialScanner scanner(dialled);
  CalledNumber number;
  const Ending ending = scan_number(scanner, dialled, [&number](char key) {
    if (number.size() == CalledNumber::capacity) return false;
    number.append(key);
    return true;
  });
  if (ending.sip_address) return DialString{CalledNumber::of(*ending.sip_address), {}};
  if (!ending.completes_number()) {
    return problem_with(dialled, ending.symbol.kind, scanner.symbol_offset());
  }
  if (number.empty())
    return Problem::of("the dial string ", quoted_input(dialled), " has no number");
  PostDial keys;
  scan_post_dial(scanner, ending.symbol, [&keys](char key) { keys.append(key); });
  return DialString{number, keys};
}

std::size_t post_dial_length(std::string_view dialled) {
  DialScanner scanner(dialled);
  const Ending ending = scan_number(scanner, dialled, [](char /*key*/) { return true; });
  std::size_t length = 0;
  if (ending.completes_number()) {
    scan_post_dial(scanner, ending.symbol, [&length](char /*key*/) { ++length; });
  }
  return length;
}

std::optional<ShortNumber> short_number_of(std::string_view dialled) {
  DialScanner scanner(dialled);
  char keys[ShortNumber::max_digits];
  std::size_t count = 0;
  const Ending ending = scan_number(scanner, dialled, [&](char key) {
    if (count == sizeof keys) return false;
    keys[count++] = key;
    return true;
  });
  if (!ending.completes_number()) return std::nullopt;
  return ShortNumber::from_digits({keys, count});
}

}  // namespace mayday
