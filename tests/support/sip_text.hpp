#pragma once

#include <string>
#include <vector>

#include "mayday/sip/response.hpp"

/// SIP responses as text.
namespace mayday::test {

inline constexpr const char* ims_xml_header = "Content-Type: application/3gpp-ims+xml\r\n";

/// A body whose alternative-service element has these contents.
inline std::string ims_xml(const std::string& contents = "<type>emergency</type><reason/>") {
  return "<ims-3gpp version=\"1\"><alternative-service>" + contents +
         "</alternative-service></ims-3gpp>";
}

/// A whole 380. Each of the further `headers` ends in a line break.
inline std::string raw_380(const std::string& headers, const std::string& body = "") {
  return "SIP/2.0 380 Alternative Service\r\n"
         "Via: SIP/2.0/UDP 192.0.2.2:5060;branch=z9hG4bK7\r\n"
         "From: <sip:ue@ims.example>;tag=a\r\n"
         "To: <tel:123>;tag=b\r\n"
         "Call-ID: 7@192.0.2.2\r\n"
         "CSeq: 1 INVITE\r\n" +
         headers + "Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body;
}

/// Empty if no Contact is a sos URN.
inline std::string contact_urn_in(const SipReading& reading) {
  return reading.contact_urn ? std::string(*reading.contact_urn) : "";
}

inline std::vector<std::string> identities_in(const SipReading& reading) {
  return {reading.asserted_identities.begin(), reading.asserted_identities.end()};
}

}  // namespace mayday::test
