#include "mayday/sip/response.hpp"
#include "support/catch.hpp"

using namespace mayday;

namespace {

constexpr const char* control_type = "application/EmergencyCallData.Control+xml";

/// RFC 8147 9.1
std::string control_block(const std::string& contents) {
  return R"(<?xml version="1.0" encoding="UTF-8"?>)"
         "\r\n<EmergencyCallData.Control "
         R"(xmlns="urn:ietf:params:xml:ns:EmergencyCallData:control">)" +
         contents + "</EmergencyCallData.Control>\r\n";
}

bool is_acknowledged(const std::string& body, const std::string& type = control_type) {
  Problems problems;
  const std::string message = "SIP/2.0 200 OK\r\nContent-Type: " + type + "\r\n\r\n" + body;
  return read_sip_response(message, problems).msd_acknowledged;
}

}  // namespace

TEST_CASE("an ack that says received acknowledges the MSD") {
  const std::string contents =
      GENERATE(R"(<ack received="true" ref="1@a"/>)", "<ack ref='1@a' received=' 1 '></ack>",
               R"(<!-- c --><request action="lamp"/> <ack received="true"/>)",
               R"(<c:ack xmlns:c="urn:ietf:params:xml:ns:EmergencyCallData:control" )"
               R"(received="true"/>)");
  CAPTURE(contents);
  CHECK(is_acknowledged(control_block(contents)));
}

TEST_CASE("anything else leaves the MSD unacknowledged") {
  const std::string contents =
      GENERATE("", R"(<ack received="false"/>)", R"(<ack received="0"/>)", R"(<ack ref="1@a"/>)",
               R"(<nack received="true"/>)", R"(<!-- <ack received="true"/> -->)",
               R"(<request><ack received="true"/></request>)");
  CAPTURE(contents);
  CHECK_FALSE(is_acknowledged(control_block(contents)));
}

TEST_CASE("the acknowledgement is found beside the SDP, and only in a part of its own type") {
  const std::string ack = control_block(R"(<ack received="true" ref="1@a"/>)");
  const std::string parts =
      "--b\r\nContent-Type: application/sdp\r\n\r\nv=0\r\n--b\r\n"
      "Content-Type: application/emergencycalldata.control+xml\r\n\r\n" +
      ack + "--b--\r\n";
  CHECK(is_acknowledged(parts, "multipart/mixed; boundary=b"));
  CHECK_FALSE(is_acknowledged(ack, "text/plain"));
  CHECK_FALSE(is_acknowledged("received=\"true\""));
}
