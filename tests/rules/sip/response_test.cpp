#include "mayday/sip/response.hpp"

#include "support/catch.hpp"
#include "support/list_text.hpp"
#include "support/random_380.hpp"
#include "support/sip_text.hpp"

using namespace mayday;
using namespace mayday::test;

namespace {

using Uris = std::vector<std::string>;

SipReading clean_reading(const std::string& message) {
  Problems problems;
  const SipReading reading = read_sip_response(message, problems);
  CHECK(lines_of(problems).empty());
  return reading;
}

std::string with_line_ends(std::string text, const std::string& line_end) {
  for (auto at = text.find("\r\n"); at != std::string::npos;
       at = text.find("\r\n", at + line_end.size())) {
    text.replace(at, 2, line_end);
  }
  return text;
}

}  // namespace

TEST_CASE("every spelling of Contact gives its sos URN") {
  const std::string header =
      GENERATE("Contact: <urn:service:sos.fire>", "Contact:urn:service:sos.fire",
               "m: <urn:service:sos.fire>", "M\t: urn:service:sos.fire;q=0.5",
               "CONTACT: URN:SERVICE:SOS.FIRE ; expires = 5",
               "contact: Fire Brigade<urn:service:sos.fire>;q=1",
               R"(Contact: "a, \"b\" <urn:service:sos.gas> \\" <urn:service:sos.fire>)",
               R"(Contact: sip:a@b;p="<urn:service:sos.gas>, x", urn:service:sos.fire;p="<x>")",
               "Contact: <sip:a,b@c>;p=\",\" , <urn:service:sos.fire>, <urn:service:sos.gas>",
               "Contact: <urn:service:sosa>\r\nContact: <urn:service:sos.fire>",
               "Contact:\r\n \"Fire\r\n\tBrigade\"\r\n  <urn:service:sos.fire>\r\n ;q=1",
               "Contact: \"unclosed <urn:service:sos.fire>", "Contact: <urn:service:sos.fire");
  CAPTURE(header);
  CHECK(contact_urn_in(clean_reading(raw_380(header + "\r\n"))) == "urn:service:sos.fire");
}

TEST_CASE("a sos URN outside the URI of a Contact is not taken") {
  const std::string header =
      GENERATE("Contact: \"urn:service:sos\" <sip:a@b>", "Contact: <sip:a@b;x=urn:service:sos>",
               "Contact: *", "Contact: <urn:service:test.sos>", "X-Contact: <urn:service:sos>",
               "Subject: see\r\n Contact: <urn:service:sos>", "\r\nContact: <urn:service:sos>");
  CAPTURE(header);
  CHECK(contact_urn_in(clean_reading(raw_380(header + "\r\n"))).empty());
}

TEST_CASE("a malformed Contact is reported and costs no other") {
  const std::string message =
      raw_380("Contact: <urn:service:sos.country-specific>, sos, <urn:service:sos.gas>\r\n");
  Problems problems;
  CHECK(contact_urn_in(read_sip_response(message, problems)) == "urn:service:sos.gas");
  CHECK(mentions(problems, "Contact: sos.country-specific needs"));
  CHECK(mentions(problems, R"(Contact: "sos" is no URI)"));
}

TEST_CASE("every asserted identity of every header is read") {
  const std::string message = raw_380(
      "P-Asserted-Identity: \"Doe, <J>\" <tel:+15550100>,\r\n sip:a@b;user=phone\r\n"
      "p-asserted-identity: tel:112;phone-context=+49\t, <sip:[2001:db8::1]:5060;lr>\r\n");
  CHECK(identities_in(clean_reading(message)) == Uris{"tel:+15550100", "sip:a@b;user=phone",
                                                      "tel:112;phone-context=+49",
                                                      "sip:[2001:db8::1]:5060;lr"});
}

TEST_CASE("quotes that a log has escaped open no display name, and hide no identity") {
  const std::string message = raw_380(R"(P-Asserted-Identity: \"Doe\" <tel:112>, "Roe" <sip:a@b>)"
                                      "\r\n");
  CHECK(identities_in(clean_reading(message)) == Uris{"tel:112", "sip:a@b"});
}

TEST_CASE("asserted identities past the limit are reported") {
  std::string headers;
  for (int i = 1; i <= 17; ++i) headers += "P-Asserted-Identity: tel:" + std::to_string(i) + "\r\n";
  Problems problems;
  CHECK(read_sip_response(raw_380(headers), problems).asserted_identities.size() == 16);
  CHECK(mentions(problems, R"("tel:17" is beyond the 16)"));
}

TEST_CASE("a response pasted from a log reads as the clean one does") {
  const std::string clean = raw_380(
      std::string("Contact:\r\n <urn:service:sos.gas>\r\nP-Asserted-Identity: <sip:p>\r\n") +
          ims_xml_header,
      ims_xml());
  const std::string before_length = clean.substr(0, clean.find("Content-Length"));
  const std::string message = GENERATE_COPY(
      as<std::string>(), clean, with_line_ends(clean, "\n"), with_line_ends(clean, "\r\r\n"),
      "    " + with_line_ends(clean, "\n    "), with_line_ends(clean, " \r\n\t"), "\r\n \n" + clean,
      "\xEF\xBB\xBF" + clean, "sip/2.0  380" + clean.substr(clean.find('\r')),
      before_length + "l: 5\r\n\r\n" + ims_xml(), before_length + "l: 9999\r\n\r\n" + ims_xml(),
      before_length + ims_xml());
  CAPTURE(message);
  const SipReading reading = clean_reading(message);
  CHECK(reading.status == 380);
  CHECK(contact_urn_in(reading) == "urn:service:sos.gas");
  CHECK(identities_in(reading) == Uris{"sip:p"});
  CHECK(reading.alternative_service.emergency);
}

TEST_CASE("text that is no SIP response has status 0 and a reason") {
  const std::string line = GENERATE("", "INVITE urn:service:sos SIP/2.0", "HTTP/1.1 380 x",
                                    "SIP/2.0 99 x", "SIP/2.0 700 x", "SIP/2.0 3800", "SIP/2.0380");
  Problems problems;
  const SipReading reading = read_sip_response(line + "\r\nm: <urn:service:sos>\r\n", problems);
  CHECK(reading.status == 0);
  CHECK_FALSE(reading.contact_urn);
  CHECK(mentions(problems, "a status of 100 to 699"));
}

TEST_CASE("of a message past the size limit, the start is used and the limit is reported") {
  const std::string message =
      raw_380("Contact: <urn:service:sos>\r\nSubject: " + std::string(max_sip_message, 'x') +
              "\r\nPath: <sip:p>\r\n");
  Problems problems;
  const SipReading reading = read_sip_response(message, problems);
  CHECK(reading.contact_urn);
  CHECK(reading.last_path.empty());
  CHECK(mentions(problems, "only 65535 of"));
}

TEST_CASE("the headers of a registration's answer are read") {
  const std::string message =
      "SIP/2.0 420 Bad Extension\r\nP-Associated-URI: <sip:a@b>, <tel:+1>\r\n"
      "P-Associated-URI: <sip:c@d>\r\nPath: <sip:one;lr>\r\nPath: <sip:two;lr>,<sip:three;lr>\r\n"
      "Unsupported: 100rel , Sec-Agree\r\nRetry-After: 18 (busy);duration=3600\r\n\r\n";
  const SipReading reading = clean_reading(message);
  CHECK(reading.status == 420);
  CHECK(reading.default_identity == "sip:a@b");
  CHECK(reading.last_path == "sip:three;lr");
  CHECK(reading.sec_agree_unsupported);
  CHECK(reading.retry_after == Duration(18000));
  CHECK_FALSE(clean_reading(raw_380("Unsupported: sec-agree2\r\n")).sec_agree_unsupported);
}

TEST_CASE("a Retry-After that is huge is capped, and one that is no number is reported") {
  CHECK(clean_reading(raw_380("Retry-After: 99999999999999999999\r\n")).retry_after ==
        Duration(4294967295000));
  Problems problems;
  CHECK_FALSE(read_sip_response(raw_380("Retry-After: -1\r\n"), problems).retry_after);
  CHECK(mentions(problems, R"(Retry-After: "-1")"));
}

TEST_CASE("the parts that a host has parsed are read as raw text is") {
  const std::string_view contact[] = {"<sip:a@b>", "\"x,y\" <urn:service:sos.marine>;q=1"};
  const std::string_view identities[] = {"<tel:+1>, <sip:p;lr>", "sip:q"};
  const std::string body = ims_xml();
  SipParts parts;
  parts.status = 380;
  parts.contact = contact;
  parts.p_asserted_identity = identities;
  parts.content_type = "Application/3GPP-IMS+XML ; charset=utf-8";
  parts.body = body;
  parts.retry_after = "2";
  Problems problems;
  const SipReading reading = read_sip_response(parts, problems);
  CHECK(contact_urn_in(reading) == "urn:service:sos.marine");
  CHECK(identities_in(reading) == Uris{"tel:+1", "sip:p;lr", "sip:q"});
  CHECK(reading.alternative_service.emergency);
  CHECK(reading.retry_after == Duration(2000));
  CHECK(lines_of(problems).empty());

  parts.status = 38;
  CHECK(read_sip_response(parts, problems).status == 0);
  CHECK(lines_of(problems) == "a SIP status is 100 to 699, not 38");
}

TEST_CASE("a 380 in any legal spelling gives back what it was made from") {
  const Random380 made(GENERATE(range(0U, 300U)));
  CAPTURE(made.message);
  const SipReading reading = clean_reading(made.message);
  CHECK(contact_urn_in(reading) == made.contact_urn);
  CHECK(identities_in(reading) == made.identities);
  CHECK(reading.alternative_service.emergency);
}

TEST_CASE("Geolocation-Error gives its code, and 100 for one that cannot be read") {
  const auto [header, code] = GENERATE(table<std::string, unsigned>({
      {"Geolocation-Error: 201;code=\"Permission To Retransmit\"\r\n", 201},
      {"geolocation-error:\r\n 300 ; code=\"Dereference Failure\"\r\n", 300},
      {"Geolocation-Error: 2010\r\n", 100},
      {"Geolocation-Error: none\r\n", 100},
      {"", 0},
  }));
  const std::string message = "SIP/2.0 424 Bad Location Information\r\n" + header + "\r\n";
  CHECK(clean_reading(message).geolocation_error == code);
}

TEST_CASE("only the port 0 of a text stream declines it (RFC 3264 6)") {
  const auto [media, is_declined] = GENERATE(table<std::string, bool>({
      {"m=audio 4000 RTP/AVP 96\r\nm=text 0 RTP/AVP 98\r\n", true},
      {"m=text 0 RTP/AVP 98\nm=audio 4000 RTP/AVP 96\n", true},
      {"m=audio 4000 RTP/AVP 96\r\nm=text 4002 RTP/AVP 98\r\n", false},
      {"m=video 0 RTP/AVP 99\r\nm=text 4002 RTP/AVP 98\r\n", false},
      {"i=m=text 0 RTP/AVP 98\r\n", false},
  }));
  const std::string part = "Content-Type: application/sdp\r\n\r\nv=0\r\n" + media;
  CHECK(clean_reading("SIP/2.0 200 OK\r\n" + part).text_declined == is_declined);
  const std::string multipart =
      "SIP/2.0 200 OK\r\nContent-Type: multipart/mixed;boundary=b\r\n\r\n--b\r\n" + part +
      "\r\n--b--";
  CHECK(clean_reading(multipart).text_declined == is_declined);
}
