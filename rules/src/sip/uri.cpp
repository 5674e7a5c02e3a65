#include "mayday/sip/uri.hpp"

#include <algorithm>

#include "core/percent_escape.hpp"
#include "core/tokens.hpp"
#include "mayday/identity/equipment.hpp"
#include "mayday/numbers/dial_string.hpp"
#include "sip/header_values.hpp"

namespace mayday {
namespace {

using detail::npos;
using detail::take_until;

// RFC 3261 19.1.1.
struct SipUri {
  std::string_view scheme;
  std::string_view user_info;
  std::string_view host;
  std::string_view port;
  std::string_view parameters;
  std::string_view headers;
};

std::optional<SipUri> split_sip_uri(std::string_view text) {
  SipUri uri;
  uri.scheme = take_until(text, ':');
  if (!ascii::equal_ignoring_case(uri.scheme, "sip") &&
      !ascii::equal_ignoring_case(uri.scheme, "sips")) {
    return std::nullopt;
  }
  if (text.find('@') != npos) uri.user_info = take_until(text, '@');
  uri.parameters = take_until(text, '?');
  uri.headers = text;
  const std::string_view host_port = take_until(uri.parameters, ';');
  const std::size_t after_ipv6 = host_port.find(']') + 1;
  uri.host = host_port.substr(0, host_port.find(':', after_ipv6));
  uri.port = host_port.substr(uri.host.size());
  return uri;
}

enum class LetterCase : std::uint8_t { matters, ignored };

// A character equals its escape unless it is reserved; such an escape gives a value of its own.
int take_uri_character(std::string_view& text, LetterCase letter_case) {
  constexpr std::string_view reserved = ";/?:@&=+$,";
  const auto escaped = detail::leading_escape(text);
  const char c = escaped.value_or(text.front());
  text.remove_prefix(escaped ? detail::escape_size : 1);
  if (escaped && reserved.find(c) != npos) return c + 0x100;
  return static_cast<unsigned char>(letter_case == LetterCase::matters ? c : ascii::to_lower(c));
}

bool same_component(std::string_view a, std::string_view b,
                    LetterCase letter_case = LetterCase::ignored) {
  while (!a.empty() && !b.empty()) {
    if (take_uri_character(a, letter_case) != take_uri_character(b, letter_case)) return false;
  }
  return a.empty() && b.empty();
}

// RFC 5954 4.2: IPv6 addresses compare by value.
bool same_uri_host(std::string_view a, std::string_view b) {
  if (ascii::equal_ignoring_case(a, b)) return true;
  if (a.substr(0, 1) != "[" || b.substr(0, 1) != "[") return false;
  const auto first = IpAddress::parse(a);
  const auto second = IpAddress::parse(b);
  return first && second && *first == *second;
}

std::optional<std::string_view> value_named(std::string_view name, std::string_view pairs,
                                            char separator) {
  while (!pairs.empty()) {
    std::string_view pair = take_until(pairs, separator);
    if (same_component(take_until(pair, '='), name)) return pair;
  }
  return std::nullopt;
}

// Whether `other` has each of `pairs` with the same value, or lacks it and may.
template <class MayLack>
bool pairs_agree(std::string_view pairs, std::string_view other, char separator, MayLack may_lack) {
  for (std::string_view rest = pairs; !rest.empty();) {
    std::string_view pair = take_until(rest, separator);
    const std::string_view name = take_until(pair, '=');
    const auto value = value_named(name, other, separator);
    if (value ? !same_component(*value, pair) : !may_lack(name)) return false;
  }
  return true;
}

bool may_lack_parameter(std::string_view name) {
  constexpr std::string_view compared_always[] = {"transport", "user", "ttl", "method", "maddr"};
  return std::none_of(std::begin(compared_always), std::end(compared_always),
                      [name](std::string_view other) { return same_component(name, other); });
}

bool options_agree(const SipUri& uri, const SipUri& other) {
  return pairs_agree(uri.parameters, other.parameters, ';', may_lack_parameter) &&
         pairs_agree(uri.headers, other.headers, '&', [](std::string_view) { return false; });
}

}  // namespace

std::string_view last_uri(Span<std::string_view> header_values) {
  std::string_view last;
  for (std::string_view value : header_values) {
    while (!value.empty()) {
      const std::string_view uri = detail::take_uri(value);
      if (!uri.empty()) last = uri;
    }
  }
  return last;
}

bool same_sip_uri(std::string_view a, std::string_view b) {
  if (a == b) return true;
  const auto first = split_sip_uri(a);
  const auto second = split_sip_uri(b);
  return first && second && ascii::equal_ignoring_case(first->scheme, second->scheme) &&
         same_component(first->user_info, second->user_info, LetterCase::matters) &&
         same_uri_host(first->host, second->host) && first->port == second->port &&
         options_agree(*first, *second) && options_agree(*second, *first);
}

std::optional<ShortNumber> number_in_uri(std::string_view uri) {
  constexpr std::string_view tel = "tel:";
  if (ascii::starts_ignoring_case(uri, tel)) return short_number_of(uri);
  auto sip = split_sip_uri(uri);
  if (!sip) return std::nullopt;
  // RFC 3261 19.1.6: such a user part is written as in a tel: URI.
  const std::string_view user = take_until(sip->user_info, ':');
  if (user.empty() || ascii::is_letter(user.front())) return std::nullopt;
  return short_number_of(Text<max_dial_string + 1>::of(tel, user));
}

}  // namespace mayday
