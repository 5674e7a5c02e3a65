// SIP responses, raw and in parts, and the URIs in them.

#include "fuzz/properties.hpp"
#include "mayday/sip/alternative_service.hpp"
#include "mayday/sip/uri.hpp"
#include "support/sip_text.hpp"

using namespace mayday;
using namespace mayday::test;

namespace {

template <class Input>
SipReading reading_of(const Input& input) {
  Problems problems;
  const SipReading reading = read_sip_response(input, problems);
  expect_readable(problems);
  EXPECT(reading.status == 0 ? !problems.empty() : reading.status >= 100 && reading.status <= 699);
  if (reading.contact_urn) EXPECT(ServiceUrn::parse(*reading.contact_urn));
  return reading;
}

std::string_view rest_after(std::string_view text, std::string_view mark) {
  const std::size_t at = text.find(mark);
  return at == std::string_view::npos ? std::string_view() : text.substr(at + mark.size());
}

std::string_view line_after(std::string_view text, std::string_view mark) {
  const std::string_view rest = rest_after(text, mark);
  return rest.substr(0, rest.find('\n'));
}

// Whatever the values are, a host may pass them on in parts or as one message.
void expect_parts_read_as_raw(std::string_view text) {
  const std::string_view contact[] = {line_after(text, "Contact:")};
  const std::string_view identity[] = {line_after(text, "Identity:")};
  SipParts parts;
  parts.status = 380;
  parts.contact = contact;
  parts.p_asserted_identity = identity;
  parts.content_type = line_after(text, "Type:");
  parts.body = rest_after(text, "\r\n\r\n");

  std::string headers = "m:";
  headers.append(contact[0]).append("\nP-Asserted-Identity:").append(identity[0]);
  headers.append("\nc:").append(parts.content_type).append("\n");
  const std::string message = raw_380(headers, std::string(parts.body));
  if (message.size() > max_sip_message) return;

  const SipReading from_parts = reading_of(parts);
  const SipReading from_raw = reading_of(std::string_view(message));
  EXPECT(from_parts.contact_urn == from_raw.contact_urn);
  EXPECT(from_parts.asserted_identities == from_raw.asserted_identities);
  EXPECT(from_parts.alternative_service.emergency == from_raw.alternative_service.emergency);
}

void check_uris(std::string_view uri, std::string_view other) {
  EXPECT(same_sip_uri(uri, other) == same_sip_uri(other, uri));
  if (number_in_uri(uri)) {
    EXPECT(ascii::starts_ignoring_case(uri, "tel:") || uri.find('@') != std::string_view::npos);
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text = as_text(data, size);
  const SipReading reading = reading_of(text);
  const bool is_emergency = judge_380(reading, {}) == RedirectVerdict::emergency;
  EXPECT(!is_emergency || reading.status == 380);
  const std::string_view path[] = {line_after(text, "Path:")};
  for (const std::string_view uri : reading.asserted_identities) {
    EXPECT(uri.data() >= text.data() && uri.data() + uri.size() <= text.data() + size);
    EXPECT((judge_380(reading, uri) == RedirectVerdict::emergency) == is_emergency);
    check_uris(uri, last_uri(path));
  }
  expect_parts_read_as_raw(text);
  return 0;
}
