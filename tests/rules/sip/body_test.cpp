#include "mayday/sip/response.hpp"
#include "support/catch.hpp"
#include "support/list_text.hpp"
#include "support/sip_text.hpp"

using namespace mayday;
using namespace mayday::test;

namespace {

struct BodyReading : AlternativeService {
  Problems problems;
};

BodyReading body_reading(const std::string& body, const std::string& header = ims_xml_header) {
  Problems problems;
  const auto found = read_sip_response(raw_380(header, body), problems).alternative_service;
  return {found, problems};
}

// The emergency body within `depth` multipart bodies.
BodyReading reading_of_multipart(std::size_t depth) {
  std::string header = ims_xml_header;
  std::string body = ims_xml();
  for (std::size_t level = 0; level < depth; ++level) {
    const std::string boundary(level + 1, 'b');
    body.insert(0, "\r\n").insert(0, header).insert(0, "--" + boundary + "\r\n");
    body += "\r\n--" + boundary + "--";
    header = "Content-Type: multipart/mixed;boundary=" + boundary + "\r\n";
  }
  return body_reading(body, header);
}

// The emergency body, with an extension that makes it `depth` elements deep.
BodyReading reading_of_deep_xml(std::size_t depth) {
  std::string opening;
  std::string closing;
  for (std::size_t level = 2; level < depth; ++level) {
    opening += "<x>";
    closing += "</x>";
  }
  return body_reading(ims_xml("<type>emergency</type>" + opening + closing));
}

}  // namespace

TEST_CASE("every form of the XML body gives its type and action") {
  const std::string body = GENERATE(
      ims_xml("<type>emergency</type><reason/><action>emergency-registration</action>"),
      ims_xml("<type> <emergency/> </type><action><emergency-registration/></action><reason/>"),
      ims_xml("<type a='1'>\n emergency\n</type><x/><action>y</action>"
              "<action><!-- z --> <![CDATA[emergency-registration]]></action>"),
      "\xEF\xBB\xBF<?xml version='1.0'?><!DOCTYPE ims-3gpp>" +
          ims_xml("<type>&#101;mergency</type><action>emergency-registration</action>"),
      std::string("<a:ims-3gpp xmlns:a='urn:x'><a:alternative-service><a:type><a:emergency/>"
                  "</a:type><a:action>emergency-registration</a:action></a:alternative-service>"
                  "</a:ims-3gpp>"));
  CAPTURE(body);
  const BodyReading reading = body_reading(body);
  CHECK(reading.emergency);
  CHECK(reading.emergency_registration);
  CHECK_FALSE(reading.anonymous_emergency_call);
  CHECK(lines_of(reading.problems).empty());
}

TEST_CASE("the XML body can offer an anonymous call") {
  const auto reading = body_reading(ims_xml("<type/><action>anonymous-emergencycall</action>"));
  CHECK(reading.anonymous_emergency_call);
  CHECK_FALSE(reading.emergency_registration);
}

TEST_CASE("the word emergency outside the type is no emergency") {
  const std::string body = GENERATE(
      ims_xml("<type>restoration</type><reason>emergency</reason>"),
      ims_xml("<type>non-emergency</type>"), ims_xml("<!-- <type>emergency</type> -->"),
      ims_xml("<x><type>emergency</type></x>"),
      std::string("<ims-3gpp><service-info><type>emergency</type></service-info></ims-3gpp>"),
      "<!DOCTYPE ims-3gpp [<!ENTITY e 'emergency'>]>" + ims_xml("<type>&e;</type>"));
  CAPTURE(body);
  CHECK_FALSE(body_reading(body).emergency);
}

TEST_CASE("an element of a foreign namespace is an extension, whatever its name") {
  const std::string body =
      GENERATE(ims_xml("<type>restoration</type><x:type xmlns:x='urn:x'>emergency</x:type>"),
               ims_xml("<type xmlns='urn:x'>emergency</type>"),
               ims_xml("<type><x:emergency xmlns:x='urn:x'/></type>"),
               std::string("<ims-3gpp xmlns:x='urn:x'><x:alternative-service><type>emergency</type>"
                           "</x:alternative-service></ims-3gpp>"));
  CAPTURE(body);
  CHECK_FALSE(body_reading(body).emergency);
  CHECK_FALSE(body_reading(ims_xml("<action xmlns='urn:x'>emergency-registration</action>"))
                  .emergency_registration);
}

TEST_CASE("the namespace of the root is not foreign, under any prefix") {
  CHECK(body_reading("<ims-3gpp xmlns='urn:a' xmlns:b='urn:a'><alternative-service>"
                     "<b:type>emergency</b:type></alternative-service></ims-3gpp>")
            .emergency);
}

TEST_CASE("the text of an element is that of all its nodes") {
  CHECK(body_reading(ims_xml("<type>emer<!-- -->gen<![CDATA[cy]]></type>")).emergency);
  CHECK(body_reading(ims_xml("<type>" + std::string(99, ' ') + "e<?x?>mergency</type>")).emergency);
  CHECK_FALSE(body_reading(ims_xml("<type>emergency<!-- -->-drill</type>")).emergency);
}

TEST_CASE("an XML body in UTF-16 is read in either order, with or without a mark or a type") {
  const bool big_endian = GENERATE(false, true);
  const bool has_mark = GENERATE(false, true);
  const std::string header = GENERATE(as<std::string>(), ims_xml_header, "");
  std::string body = !has_mark ? "" : big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : "<?xml version='1.0' encoding='UTF-16'?>\r\n" + ims_xml() + "\r\n") {
    body += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  }
  CAPTURE(big_endian, has_mark, header);
  const BodyReading reading = body_reading(body, header);
  CHECK(reading.emergency);
  CHECK(lines_of(reading.problems).empty());
}

TEST_CASE("an XML body is read if it has no media type, but not if it has another") {
  CHECK(body_reading(ims_xml(), "").emergency);
  CHECK(body_reading(ims_xml(), "c: application/3gpp-ims+xml\r\n").emergency);
  CHECK_FALSE(body_reading(ims_xml(), "Content-Type: text/plain\r\n").emergency);
}

TEST_CASE("a broken XML body is reported, and what precedes the fault is used") {
  const BodyReading cut_off =
      body_reading("<ims-3gpp><alternative-service><type>emergency</type><r");
  CHECK(cut_off.emergency);
  CHECK(mentions(cut_off.problems, "XML body byte "));
  CHECK(mentions(body_reading("<html/>").problems, R"(root is "html")"));
}

TEST_CASE("the XML body is found among other parts") {
  const BodyReading reading = body_reading(
      "preamble\r\n--a b;c\r\nContent-Type: application/sdp\r\n\r\nv=0\r\n--a b;cd\r\n"
      "--a b;c \r\ncontent-type:\r\n application/3gpp-ims+xml\r\nContent-ID: <1>\r\n\r\n" +
          ims_xml() + "\r\n--a b;c--\r\n--a b;c\r\n\r\n" +
          ims_xml("<action>emergency-registration</action>"),
      "Content-Type: Multipart/Mixed; x=\";boundary=no\";\r\n Boundary = \"a b;c\"\r\n");
  CHECK(reading.emergency);
  CHECK_FALSE(reading.emergency_registration);
  CHECK(lines_of(reading.problems).empty());
}

TEST_CASE("a multipart body is read when it is indented and lacks its last delimiter") {
  CHECK(body_reading("  --b\n  Content-Type: application/3gpp-ims+xml\n  \n  " + ims_xml(),
                     "Content-Type: multipart/mixed;boundary=b\n")
            .emergency);
}

TEST_CASE("a multipart body whose boundary is never met is reported") {
  const auto reading = body_reading("--a\r\n\r\nx", "Content-Type: multipart/mixed;boundary=b\r\n");
  CHECK(mentions(reading.problems, R"(no part with the boundary "b")"));
}

TEST_CASE("a multipart body without the boundary that RFC 2046 5.1.1 requires is reported") {
  const auto reading = body_reading("--b\r\n" + (ims_xml_header + ("\r\n" + ims_xml())),
                                    "Content-Type: multipart/mixed;charset=b\r\n");
  CHECK_FALSE(reading.emergency);
  CHECK(mentions(reading.problems, R"(no part with the boundary "")"));
}

TEST_CASE("bodies are read up to their depth limits and refused past them") {
  CHECK(reading_of_multipart(max_multipart_depth).emergency);
  CHECK(lines_of(reading_of_multipart(max_multipart_depth + 1).problems) ==
        "the multipart body is nested more than 8 deep");
  CHECK(reading_of_deep_xml(max_xml_depth).emergency);
  const std::size_t depth = GENERATE(max_xml_depth + 1, std::size_t{9000});
  CHECK(lines_of(reading_of_deep_xml(depth).problems) ==
        "the XML body is nested more than 32 deep");
}
