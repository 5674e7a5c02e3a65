#include "mayday/sip/alternative_service.hpp"

#include "support/catch.hpp"
#include "support/list_text.hpp"
#include "support/sip_text.hpp"

using namespace mayday;
using namespace mayday::test;

namespace {

constexpr std::string_view registered_path = "sip:pcscf.ims.example;lr";

// The verdict, then the Contact URN and the action if there are any.
std::string judged(const std::string& message, std::string_view last_path = {}) {
  Problems problems;
  const SipReading reading = read_sip_response(message, problems);
  CHECK(lines_of(problems).empty());
  std::string text(name_of(judge_380(reading, last_path)));
  if (reading.contact_urn) text += ' ' + contact_urn_in(reading);
  if (reading.alternative_service.emergency_registration) text += " emergency-registration";
  return text;
}

}  // namespace

TEST_CASE("a 380 with no Contact, no version and a bare LF is an emergency") {
  CHECK(judged(raw_380("Content-type: application/3gpp-ims+xml;schemaversion=\"1\"\n"
                       "Server: p-cscf\r\n",
                       "<?xml version=\"1.0\"?>\n<ims-3gpp>\n <alternative-service>\n"
                       "  <type>emergency</type>\n  <reason>register first</reason>\n"
                       "  <action>emergency-registration</action>\n </alternative-service>\n"
                       "</ims-3gpp>\n")) == "emergency emergency-registration");
}

TEST_CASE("a 380 with a Release 7 body is an emergency") {
  const std::string body =
      ims_xml("<type><emergency/></type><action><emergency-registration/></action><reason/>");
  CHECK(judged(raw_380(ims_xml_header, body)) == "emergency emergency-registration");
}

TEST_CASE("a 380 is trusted if its second asserted identity is the P-CSCF") {
  const std::string headers =
      "Contact: <urn:service:sos.country-specific.xy.567>\r\n"
      "P-Asserted-Identity: <tel:+15550100>, <sip:pcscf.ims.example;lr>\r\n";
  CHECK(judged(raw_380(headers + ims_xml_header, ims_xml()), registered_path) ==
        "emergency urn:service:sos.country-specific.xy.567");
}

TEST_CASE("a 380 that the P-CSCF does not assert is untrusted, unless no Path is known") {
  const std::string identity =
      GENERATE("P-Asserted-Identity: <sip:someone@far.example>\r\n", "",
               "P-Asserted-Identity: \"<sip:pcscf.ims.example;lr>\" <sip:far.example>\r\n");
  const std::string message =
      raw_380("Contact: <urn:service:sos>\r\n" + identity + ims_xml_header, ims_xml());
  CHECK(judged(message, registered_path) == "untrusted urn:service:sos");
  CHECK(judged(message) == "emergency urn:service:sos");
}

TEST_CASE("a 380 for ordinary CS fallback is no emergency") {
  CHECK(judged(raw_380("Contact: <sip:123@cs.example>\r\n")) == "ordinary");
}

TEST_CASE("an emergency 380 whose Contact is another service has no service information") {
  const std::string contact = "Contact: <urn:service:counseling>\r\n";
  CHECK(judged(raw_380(contact + ims_xml_header, ims_xml())) == "emergency");
}

TEST_CASE("a sos Contact alone makes an emergency of a 380, and of no other status") {
  CHECK(judged("SIP/2.0 380 x\r\nm: urn:service:sos\r\n\r\n") == "emergency urn:service:sos");
  CHECK(judged("SIP/2.0 302 x\r\nm: urn:service:sos\r\n\r\n") == "ordinary urn:service:sos");
}
