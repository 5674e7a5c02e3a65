#include "mayday/sip/response.hpp"
#include "support/catch.hpp"

using namespace mayday;

namespace {

/// In seconds, and 0 if there is none.
long long expiry_of(const SipReading& reading) {
  return reading.expires ? reading.expires->count() : 0;
}

long long expiry_of(unsigned status, const std::string& headers) {
  Problems problems;
  const std::string message = "SIP/2.0 " + std::to_string(status) + " X\r\n" + headers + "\r\n\r\n";
  return expiry_of(read_sip_response(message, problems));
}

std::string tel_identity_of(const std::string& headers) {
  Problems problems;
  const std::string message = "SIP/2.0 200 OK\r\n" + headers + "\r\n\r\n";
  return std::string(read_sip_response(message, problems).tel_identity);
}

}  // namespace

TEST_CASE("every spelling of a registration's time is read") {
  const std::string headers =
      GENERATE("Expires: 90", "EXPIRES:\r\n 90 ", "Contact: <sip:a@b;sos>;expires=90",
               "m: <sip:a@b;SOS>;q=1; Expires = 90", "Contact: sip:a@b;expires=90",
               R"(Contact: "x>;expires=1," <sip:a@b;sos>;+sip.instance="<urn:x,y>";expires=90)",
               "Contact: <sip:a@b;sos;expires=5>;expires=90");
  CAPTURE(headers);
  CHECK(expiry_of(200, headers) == 90);
}

TEST_CASE("the emergency contact's time goes before the header's, and that before another's") {
  // RFC 3261 10.2.4. A 200 lists the ordinary binding too.
  CHECK(expiry_of(200, "Expires: 600\r\nContact: <sip:a@b;sos>;expires=90") == 90);
  CHECK(expiry_of(200, "Contact: <sip:a@c>;expires=5, <sip:a@b;sos>;expires=90") == 90);
  CHECK(expiry_of(200, "Contact: <sip:a@c>;expires=6000, <sip:a@b;sos>\r\nExpires: 90") == 90);
}

TEST_CASE("with no contact marked as the emergency one, the shortest time counts") {
  CHECK(expiry_of(200, "Contact: <sip:sos@c>;expires=6000\r\nContact: <sip:a@b>;expires=90") == 90);
}

TEST_CASE("a time that is no number of seconds above zero counts as absent") {
  const std::string value = GENERATE("", "0", "-5", "soon", "1.5", "99999999999999999999");
  CAPTURE(value);
  CHECK(expiry_of(200, "Expires: " + value) == 0);
  CHECK(expiry_of(200, "Contact: <sip:a@b;sos>;expires=" + value + "\r\nExpires: 90") == 90);
}

TEST_CASE("a 423 gives its Min-Expires, and no other refusal gives a time") {
  const std::string headers = "Expires: 5\r\nMin-Expires: 90\r\nContact: <sip:a@b;sos>;expires=7";
  CHECK(expiry_of(423, headers) == 90);
  CHECK(expiry_of(403, headers) == 0);
  CHECK(expiry_of(200, "Min-Expires: 90") == 0);
}

TEST_CASE("of a response in parts, the host's own time goes before the contacts'") {
  static constexpr std::string_view contacts[] = {"<sip:a@b;sos>;expires=90"};
  Problems problems;
  SipParts parts{200, contacts};
  CHECK(expiry_of(read_sip_response(parts, problems)) == 90);
  parts.expires = std::chrono::seconds(40);
  CHECK(expiry_of(read_sip_response(parts, problems)) == 40);
  parts.expires = std::chrono::seconds(-1);
  CHECK(expiry_of(read_sip_response(parts, problems)) == 90);
}

TEST_CASE("the tel identity is the first associated URI that is a tel URI") {
  CHECK(tel_identity_of("P-Associated-URI: <sip:a@b>, <tel:+441>, <tel:+442>") == "tel:+441");
  CHECK(tel_identity_of("P-Associated-URI: <sip:a@b>\r\np-associated-uri: <TEL:+441>") ==
        "TEL:+441");
  CHECK(tel_identity_of(R"(P-Associated-URI: "tel:+441" <sip:+441@b;user=phone>)").empty());
  CHECK(tel_identity_of("P-Asserted-Identity: <tel:+441>").empty());
}
