#include "mayday/identity/equipment.hpp"

#include <algorithm>

#include "core/input.hpp"
#include "ip_syntax.hpp"

namespace mayday {
namespace {

/// The type allocation code and the serial number (TS 23.003 6.2.1).
constexpr std::size_t imei_body_length = 14;
constexpr std::size_t imeisv_length = 16;

Text<39> dotted_decimal(const detail::Ipv4Octets& octets) {
  return Text<39>::of(octets[0], '.', octets[1], '.', octets[2], '.', octets[3]);
}

Text<39> all_groups(const detail::Ipv6Groups& groups) {
  Text<39> text;
  for (const std::uint16_t group : groups) {
    if (!text.empty()) text.append(':');
    text.append(detail::padded<4>(group, detail::upper_hex));
  }
  return text;
}

}  // namespace

Result<Imei> Imei::parse(std::string_view text) {
  const detail::Input input{"IMEI", text};
  const auto digits = detail::read_digits<imeisv_length>(input, detail::decimal, " -");
  if (!digits) return digits.error();
  if (digits->count == capacity) return Imei(digits->first);
  if (digits->count != imei_body_length && digits->count != imeisv_length) {
    return input.wrong_count(digits->count, "digit", "15 (or 14, or an IMEISV's 16)");
  }
  return Imei(digits->first.view().substr(0, imei_body_length), '0');
}

char Imei::check_digit() const {
  int sum = 0;
  for (std::size_t i = 0; i < imei_body_length; ++i) {
    const int weighted = (view()[i] - '0') * (i % 2 == 0 ? 1 : 2);
    sum += weighted / 10 + weighted % 10;
  }
  return static_cast<char>('0' + (10 - sum % 10) % 10);
}

Result<MacAddress> MacAddress::parse(std::string_view text) {
  const detail::Input input{"MAC address", text};
  const auto digits = detail::read_digits<capacity>(input, detail::upper_hex, "-:.");
  if (!digits) return digits.error();
  if (digits->count != capacity) return input.wrong_count(digits->count, "hex digit", "12");
  return MacAddress(digits->first);
}

Result<IpAddress> IpAddress::parse(std::string_view text) {
  const detail::Input input{"IP address", text};
  if (text.empty()) return input.problem("is empty");
  const bool bracketed = text.front() == '[';
  if (bracketed && text.back() != ']') return input.problem("does not end with \"]\"");
  if (!bracketed && text.find(':') == detail::npos) {
    const auto octets = detail::read_ipv4(input, 0, text.size());
    if (!octets) return octets.error();
    return IpAddress(dotted_decimal(*octets));
  }
  const std::size_t brackets = bracketed ? 1 : 0;
  // A zone (RFC 4007 11) has a meaning on this device alone, so it is dropped.
  const std::size_t end = std::min(text.find('%'), text.size() - brackets);
  const auto groups = detail::read_ipv6(input, brackets, end);
  if (!groups) return groups.error();
  return IpAddress(all_groups(*groups));
}

Result<Uuid> Uuid::parse(std::string_view text) {
  constexpr std::string_view shape = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";
  const detail::Input input{"UUID", text};
  if (text.size() != shape.size()) return input.wrong_count(text.size(), "character", "36");
  Text<capacity> lower;
  for (std::size_t i = 0; i < shape.size(); ++i) {
    if (shape[i] == '-' && text[i] != '-') return input.unexpected(i, "a dash");
    if (shape[i] != '-' && ascii::hex_value(text[i]) < 0) return input.unexpected(i, "a hex digit");
    lower.append(ascii::to_lower(text[i]));
  }
  return Uuid(lower);
}

}  // namespace mayday
