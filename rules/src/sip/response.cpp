#include "mayday/sip/response.hpp"

#include "core/digits.hpp"
#include "core/tokens.hpp"
#include "core/utf8.hpp"
#include "sip/body.hpp"
#include "sip/expiry.hpp"
#include "sip/header_reader.hpp"
#include "sip/header_values.hpp"

namespace mayday {
namespace {

using detail::take_until;
using detail::take_while;

bool is_sip_status(unsigned status) { return status >= 100 && status <= 699; }

// RFC 3261 7.2. Zero for any other line.
unsigned status_in(std::string_view line) {
  constexpr std::string_view version = "SIP/2.0";
  if (!ascii::starts_ignoring_case(line, version)) return 0;
  line.remove_prefix(version.size());
  if (take_while(line, ascii::is_space).empty()) return 0;
  const unsigned status = detail::whole_number(take_while(line, ascii::is_digit)).value_or(0);
  return is_sip_status(status) ? status : 0;
}

std::string_view within_size_limit(std::string_view text, Problems& problems) {
  if (text.size() > max_sip_message) {
    problems.push_back(Problem::of("the SIP message is too long: only ", max_sip_message, " of ",
                                   text.size(), " bytes are read"));
  }
  return text.substr(0, max_sip_message);
}

/// Builds a reading from header values, whether they come from raw text or from the host's stack.
class ValueReader {
 public:
  ValueReader(SipReading& reading, Problems& problems) : reading_(reading), problems_(problems) {}

  void contact(std::string_view value) {
    for_each_uri("Contact", value, [this](std::string_view uri) {
      if (!reading_.contact_urn) read_contact_uri(uri);
    });
  }

  void asserted_identity(std::string_view value) {
    for_each_uri("P-Asserted-Identity", value, [this](std::string_view uri) {
      if (reading_.asserted_identities.push_back(uri)) return;
      problems_.push_back(Problem::of("P-Asserted-Identity: ", quoted_input(uri), " is beyond the ",
                                      reading_.asserted_identities.size(), " that are read"));
    });
  }

  void associated_uri(std::string_view value) {
    for_each_uri("P-Associated-URI", value, [this](std::string_view uri) {
      if (reading_.default_identity.empty()) reading_.default_identity = uri;
      if (reading_.tel_identity.empty() && ascii::starts_ignoring_case(uri, "tel:"))
        reading_.tel_identity = uri;
    });
  }

  void path(std::string_view value) {
    for_each_uri("Path", value, [this](std::string_view uri) { reading_.last_path = uri; });
  }

  void unsupported(std::string_view value) {
    while (!value.empty()) {
      const std::string_view tag = ascii::trimmed(take_until(value, ','));
      reading_.sec_agree_unsupported |= ascii::equal_ignoring_case(tag, "sec-agree");
    }
  }

  // RFC 3261 20.33: seconds, which a comment and parameters may follow.
  void retry_after(std::string_view value) {
    value = ascii::trimmed(value);
    const std::string_view digits = take_while(value, ascii::is_digit);
    if (!digits.empty()) {
      reading_.retry_after =
          std::chrono::seconds(detail::whole_number(digits).value_or(UINT32_MAX));
    } else if (!value.empty()) {
      problems_.push_back(Problem::of("Retry-After: ", quoted_input(value), " is not in seconds"));
    }
  }

  // RFC 6442 4.4: a code, which parameters may follow. One that cannot be read counts as 100.
  void geolocation_error(std::string_view value) {
    value = ascii::trimmed(value);
    if (value.empty()) return;
    const std::string_view digits = take_while(value, ascii::is_digit);
    reading_.geolocation_error = digits.size() == 3 ? detail::decimal_value(digits) : 100;
  }

 private:
  template <class Use>
  void for_each_uri(std::string_view header, std::string_view value, Use use) {
    while (!value.empty()) {
      const std::string_view uri = detail::take_uri(value);
      if (uri.find(':') != detail::npos) {
        use(uri);
      } else if (!uri.empty() && uri != "*") {
        problems_.push_back(Problem::of(header, ": ", quoted_input(uri), " is no URI"));
      }
    }
  }

  void read_contact_uri(std::string_view uri) {
    const auto name = take_while(uri, [](char c) { return c != ';' && c != '?'; });
    const bool is_sos = ascii::equal_ignoring_case(name, "urn:service:sos") ||
                        ascii::starts_ignoring_case(name, "urn:service:sos.");
    if (!is_sos) return;
    if (const auto urn = ServiceUrn::parse(name)) {
      reading_.contact_urn = *urn;
    } else {
      problems_.push_back(Problem::of("Contact: ", urn.error()));
    }
  }

  SipReading& reading_;
  Problems& problems_;
};

}  // namespace

SipReading read_sip_response(std::string_view message, Problems& problems) {
  SipReading reading;
  message = detail::without_byte_order_mark(within_size_limit(message, problems));
  take_while(message, ascii::is_space);
  const std::string_view status_line = take_until(message, '\n');
  reading.status = status_in(status_line);
  if (reading.status == 0) {
    problems.push_back(
        Problem::of("a SIP response starts with SIP/2.0 and a status of 100 to 699, not ",
                    quoted_input(ascii::trimmed(status_line))));
    return reading;
  }

  ValueReader values(reading, problems);
  reading.expires = detail::expiry_in(reading.status, message);
  detail::HeaderReader headers(message);
  std::string_view content_type;
  while (const auto header = headers.next()) {
    if (header->is("Contact", 'm')) values.contact(header->value);
    if (header->is("P-Asserted-Identity")) values.asserted_identity(header->value);
    if (header->is("P-Associated-URI")) values.associated_uri(header->value);
    if (header->is("Path")) values.path(header->value);
    if (header->is("Unsupported")) values.unsupported(header->value);
    if (header->is("Retry-After")) values.retry_after(header->value);
    if (header->is("Geolocation-Error")) values.geolocation_error(header->value);
    if (header->is("Content-Type", 'c')) content_type = header->value;
  }
  // Content-Length is not used: the host has framed the message, and logs change its line ends.
  detail::read_body(content_type, headers.body(), reading, problems);
  return reading;
}

SipReading read_sip_response(const SipParts& parts, Problems& problems) {
  SipReading reading;
  if (!is_sip_status(parts.status)) {
    problems.push_back(Problem::of("a SIP status is 100 to 699, not ", parts.status));
    return reading;
  }
  reading.status = parts.status;
  ValueReader values(reading, problems);
  for (const std::string_view value : parts.contact) values.contact(value);
  for (const std::string_view value : parts.p_asserted_identity) values.asserted_identity(value);
  for (const std::string_view value : parts.p_associated_uri) values.associated_uri(value);
  for (const std::string_view value : parts.path) values.path(value);
  for (const std::string_view value : parts.unsupported) values.unsupported(value);
  if (!parts.retry_after.empty()) values.retry_after(parts.retry_after);
  if (!parts.geolocation_error.empty()) values.geolocation_error(parts.geolocation_error);
  reading.expires = detail::expiry_in(parts);
  if (parts.content_type.empty() && parts.body.empty()) return reading;
  detail::read_body(parts.content_type, within_size_limit(parts.body, problems), reading, problems);
  return reading;
}

}  // namespace mayday
