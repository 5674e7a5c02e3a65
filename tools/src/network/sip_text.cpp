#include "sip_text.hpp"

#include <array>
#include <cstdint>
#include <utility>

#include "text/text.hpp"

namespace mayday::tools::simulated {
namespace {

struct ReasonPhrase {
  unsigned status;
  std::string_view text;
};

/// RFC 3261 21. The phrase is for people, so any other status can do with a general one.
std::string_view reason_phrase(unsigned status) {
  constexpr std::array<ReasonPhrase, 14> phrases{{{180, "Ringing"},
                                                  {183, "Session Progress"},
                                                  {200, "OK"},
                                                  {380, "Alternative Service"},
                                                  {403, "Forbidden"},
                                                  {408, "Request Timeout"},
                                                  {420, "Bad Extension"},
                                                  {424, "Bad Location Information"},
                                                  {480, "Temporarily Unavailable"},
                                                  {486, "Busy Here"},
                                                  {488, "Not Acceptable Here"},
                                                  {500, "Server Internal Error"},
                                                  {503, "Service Unavailable"},
                                                  {504, "Server Time-out"}}};
  for (const ReasonPhrase& phrase : phrases) {
    if (phrase.status == status) return phrase.text;
  }
  return "Refused";
}

}  // namespace

SipText::SipText(unsigned status, RequestId request, std::string_view method)
    : head_(concat("SIP/2.0 ", status, ' ', reason_phrase(status), "\r\n")) {
  const auto number = static_cast<std::uint64_t>(request);
  header("Via", concat("SIP/2.0/UDP handset.invalid;branch=z9hG4bK", number));
  header("From", "<sip:handset.invalid>;tag=1");
  header("To", "<sip:network.invalid>;tag=2");
  header("Call-ID", concat(number, "@handset.invalid"));
  header("CSeq", concat("1 ", method));
}

SipText& SipText::header(std::string_view name, std::string_view value) {
  head_ += concat(name, ": ", value, "\r\n");
  return *this;
}

SipText& SipText::address(std::string_view name, std::string_view uri) {
  return header(name, concat('<', uri, '>'));
}

SipText& SipText::body(std::string_view type, std::string text) {
  body_ = std::move(text);
  return header("Content-Type", type);
}

SipText& SipText::alternative_service(std::string_view action) {
  return body(
      "application/3gpp-ims+xml",
      concat(R"(<ims-3gpp version="1"><alternative-service><type>emergency</type><reason/>)",
             action.empty() ? "" : concat("<action>", action, "</action>"),
             "</alternative-service></ims-3gpp>"));
}

std::string SipText::message() const {
  return concat(head_, "Content-Length: ", body_.size(), "\r\n\r\n", body_);
}

}  // namespace mayday::tools::simulated
