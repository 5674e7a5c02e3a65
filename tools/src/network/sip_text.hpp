#pragma once

#include <string>
#include <string_view>

#include "mayday/request_id.hpp"

namespace mayday::tools::simulated {

/// A whole response (RFC 3261 7.2) to a request that the handset's own stack would have written.
class SipText {
 public:
  /// `method` is that of the request, for CSeq.
  SipText(unsigned status, RequestId request, std::string_view method);

  SipText& header(std::string_view name, std::string_view value);
  /// A header whose value is a URI in angle brackets.
  SipText& address(std::string_view name, std::string_view uri);
  SipText& body(std::string_view type, std::string text);
  /// The body of TS 24.229 7.6, of type emergency. `action` may be empty.
  SipText& alternative_service(std::string_view action);

  std::string message() const;

 private:
  std::string head_;
  std::string body_;
};

}  // namespace mayday::tools::simulated
