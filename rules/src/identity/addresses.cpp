#include "mayday/identity/addresses.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "core/input.hpp"
#include "ip_syntax.hpp"

namespace mayday {
namespace {

using detail::Input;
using detail::npos;

/// Empty when nothing is wrong.
using Fault = std::optional<Problem>;

/// Letters, digits and some punctuation, tested with one load.
class Alphabet {
 public:
  constexpr explicit Alphabet(std::string_view punctuation) {
    for (char c = '!'; c <= '~'; ++c) {
      members_[index(c)] = ascii::is_alphanumeric(c) || punctuation.find(c) != npos;
    }
  }

  /// The index of the first character from `begin` on that is no member, or the size of `text`.
  std::size_t skip(std::string_view text, std::size_t begin) const {
    while (begin < text.size() && members_[index(text[begin])]) ++begin;
    return begin;
  }

 private:
  static constexpr std::size_t index(char c) { return static_cast<unsigned char>(c); }
  std::array<bool, 256> members_{};
};

constexpr Alphabet label_alphabet("-_");
// RFC 4282 2.1 and RFC 3986 2, both without quotes and brackets.
constexpr Alphabet user_alphabet("!#$%&*+-/=?^_|~");
constexpr Alphabet uri_alphabet("!#$%&*+,-./:;=?@_~");

Fault size_fault(const Input& input, std::size_t capacity) {
  if (input.text.empty()) return input.problem("is empty");
  if (input.text.size() <= capacity) return std::nullopt;
  return input.wrong_count(input.text.size(), "character", Text<31>::of("at most ", capacity));
}

/// The text from `begin` up to `end` must be words of `alphabet` with single dots between them.
Fault dotted_fault(const Input& input, std::size_t begin, std::size_t end, const Alphabet& alphabet,
                   std::string_view expected) {
  const std::string_view text = input.text.substr(0, end);
  while (begin <= end) {
    const std::size_t stop = alphabet.skip(text, begin);
    if (stop < end && text[stop] != '.') return input.unexpected(stop, expected);
    if (stop == begin) return input.problem("a label is missing at character ", begin + 1);
    begin = stop + 1;
  }
  return std::nullopt;
}

Fault domain_fault(const Input& input, std::size_t begin, std::size_t end) {
  return dotted_fault(input, begin, end, label_alphabet, "a letter, digit, dash or dot");
}

template <class T>
Fault fault_of(const Result<T>& result) {
  if (result) return std::nullopt;
  return result.error();
}

/// What follows a host, from `begin` on: nothing, or a colon and a port.
Fault port_fault(const Input& input, std::size_t begin) {
  if (begin == input.text.size()) return std::nullopt;
  if (input.text[begin] != ':') return input.unexpected(begin, "a colon and a port");
  const std::string_view digits = input.text.substr(begin + 1);
  const std::size_t stray = detail::first_not(ascii::is_digit, digits);
  if (stray != npos) return input.unexpected(begin + 1 + stray, "a digit of the port");
  const unsigned port = digits.size() <= 5 ? detail::decimal_value(digits) : 0;
  if (port >= 1 && port <= 65535) return std::nullopt;
  return input.problem("the port at character ", begin + 2, " is not 1 to 65535");
}

/// The index after the IPv6 address in square brackets that starts at `open`.
Result<std::size_t> end_of_ipv6_reference(const Input& input, std::size_t open) {
  const std::size_t close = input.text.find(']', open);
  if (close == npos) return input.problem("the \"[\" at character ", open + 1, " is not closed");
  const auto groups = detail::read_ipv6(input, open + 1, close);
  if (!groups) return groups.error();
  return close + 1;
}

Fault host_fault(const Input& input) {
  const std::string_view text = input.text;
  if (text.front() == '[') {
    const auto end = end_of_ipv6_reference(input, 0);
    return end ? port_fault(input, *end) : end.error();
  }
  const auto in_ipv4 = [](char c) { return ascii::is_digit(c) || c == '.'; };
  const std::size_t numeric = std::min(detail::first_not(in_ipv4, text), text.size());
  const std::size_t end = std::min(text.find(':', numeric), text.size());
  if (text.find(':', end + 1) != npos) return fault_of(detail::read_ipv6(input, 0, text.size()));
  if (ascii::is_digit(text.front()) && numeric == end) {
    if (const auto octets = detail::read_ipv4(input, 0, end); !octets) return octets.error();
  } else if (const Fault fault = domain_fault(input, 0, end)) {
    return fault;
  }
  return port_fault(input, end);
}

Fault scheme_fault(const Input& input) {
  for (const std::string_view scheme : {"sip:", "sips:", "tel:", "urn:"}) {
    if (!ascii::starts_ignoring_case(input.text, scheme)) continue;
    if (input.text.size() == scheme.size()) return input.problem("has nothing after its scheme");
    return std::nullopt;
  }
  return input.problem("does not start with sip:, sips:, tel: or urn:");
}

Fault uri_character_fault(const Input& input) {
  std::size_t stop = uri_alphabet.skip(input.text, 0);
  while (stop < input.text.size()) {
    if (input.text[stop] != '[') return input.unexpected(stop, "a URI character or a %-escape");
    const auto end = end_of_ipv6_reference(input, stop);
    if (!end) return end.error();
    stop = uri_alphabet.skip(input.text, *end);
  }
  return std::nullopt;
}

}  // namespace

Result<Host> Host::parse(std::string_view text) {
  text = ascii::trimmed(text);
  if (text.size() > 1 && text.back() == '.') text.remove_suffix(1);
  const Input input{"host", text};
  if (const Fault fault = size_fault(input, capacity)) return *fault;
  if (const Fault fault = host_fault(input)) return *fault;
  return Host(text);
}

Result<Nai> Nai::parse(std::string_view text) {
  const Input input{"NAI", text};
  if (const Fault fault = size_fault(input, capacity)) return *fault;
  const std::size_t at = text.find('@');
  if (at == npos) return input.problem("has no \"@\" between user name and realm");
  if (const Fault fault = dotted_fault(input, 0, at, user_alphabet, "a character of a user name")) {
    return *fault;
  }
  if (const Fault fault = domain_fault(input, at + 1, text.size())) return *fault;
  return Nai(text);
}

Result<Uri> Uri::parse(std::string_view text) {
  text = ascii::trimmed(text);
  if (text.size() > 1 && text.front() == '<' && text.back() == '>') {
    text = text.substr(1, text.size() - 2);
  }
  const Input input{"URI", text};
  if (const Fault fault = size_fault(input, capacity)) return *fault;
  if (const Fault fault = scheme_fault(input)) return *fault;
  if (const Fault fault = uri_character_fault(input)) return *fault;
  return Uri(text);
}

}  // namespace mayday
