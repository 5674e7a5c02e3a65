#pragma once

#include <string>
#include <vector>

#include "support/dice.hpp"
#include "support/sip_text.hpp"

namespace mayday::test {

/// A 380 in one of the legal spellings of RFC 3261 25.1, and what it was made from.
class Random380 {
 public:
  explicit Random380(unsigned seed) : dice_(seed) {
    std::string headers = contact_headers();
    headers += identity_headers();
    headers += dice_.one_of({"Content-Type: ", "c:", "CONTENT-TYPE :\r\n "});
    message = raw_380(headers + "application/3gpp-ims+xml\r\n", ims_xml());
  }

  std::string message;
  /// The first sos URN among the contacts, or empty.
  std::string contact_urn;
  std::vector<std::string> identities;

 private:
  std::string gap() { return dice_.one_of({"", "", " ", "\t ", "\r\n ", " \r\n\t"}); }

  std::string name_address(const std::string& uri) {
    std::string text = dice_.one_of({"", "", "Help ", "Help Desk ", R"("Doe, J")", R"("a \" b\\")",
                                     R"x("<urn:service:sos.decoy>;")x", "\"\u00DCber\""});
    if (!text.empty() && text.back() == '"') text += gap();
    return text + '<' + uri + '>';
  }

  // RFC 3261 section 20: a URI with a comma or a semicolon must have angle brackets.
  std::string address(const std::string& uri) {
    const bool may_be_bare = uri.find_first_of(",;") == std::string::npos;
    return may_be_bare && dice_.heads() ? uri : name_address(uri);
  }

  std::string sip_uri() {
    std::string uri = dice_.one_of({"sip:", "sips:", "sip:ue@", "sip:+1555;npdi@", "sip:a,b@"});
    uri += dice_.one_of({"pcscf.ims.example", "192.0.2.1:5060", "[2001:db8::1]"});
    return uri + dice_.one_of({"", "", ";lr", ";transport=tcp;lr"});
  }

  // Starts a header, or goes on in the last one after a comma.
  void begin_value(std::string& headers, std::initializer_list<std::string_view> names) {
    if (!headers.empty() && dice_.heads()) {
      // No tab here: Sofia-SIP refuses one straight after a URI without angle brackets.
      headers += dice_.one_of({",", " ,", " \r\n\t,"});
    } else {
      if (!headers.empty()) headers += "\r\n";
      headers += dice_.one_of(names);
    }
    headers += gap();
  }

  std::string contact_headers() {
    std::string headers;
    for (std::size_t left = dice_.between(1, 3); left > 0; --left) {
      const bool is_sos = dice_.heads();
      const std::string uri =
          is_sos ? "urn:service:sos" + dice_.one_of({"", ".fire", ".country-specific.xy.567"})
                 : sip_uri();
      if (is_sos && contact_urn.empty()) contact_urn = uri;
      begin_value(headers, {"Contact:", "contact :", "m:", "M:"});
      headers += address(uri);
      headers += dice_.one_of({"", "", ";q=0.5", " ; expires=60", R"(;+sip.instance="<urn:a,b>")"});
    }
    return headers + "\r\n";
  }

  std::string identity_headers() {
    std::string headers;
    for (std::size_t left = dice_.between(1, 3); left > 0; --left) {
      identities.push_back(
          dice_.heads() ? sip_uri() : dice_.one_of({"tel:+15550100", "tel:112;phone-context=+49"}));
      begin_value(headers, {"P-Asserted-Identity:", "p-asserted-identity\t:"});
      headers += address(identities.back());
    }
    return headers + "\r\n";
  }

  Dice dice_;
};

}  // namespace mayday::test
