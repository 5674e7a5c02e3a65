#include "sip/text_stream.hpp"

#include "mayday/sip/response.hpp"

namespace mayday::detail {

// RFC 4566 5: the letters are case-significant, and a media line is never the first.
bool mentions_text_stream(std::string_view message) {
  return message.substr(0, max_sip_message).find("\nm=text ") != std::string_view::npos;
}

}  // namespace mayday::detail
