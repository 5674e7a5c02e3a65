#include "sip/cseq.hpp"

#include "mayday/sip/response.hpp"
#include "sip/header_reader.hpp"

namespace mayday::detail {

bool names_another_method(std::string_view message, std::string_view method) {
  HeaderReader headers = HeaderReader::after_status_line(message.substr(0, max_sip_message));
  while (const auto header = headers.next()) {
    if (!header->is("CSeq")) continue;
    std::string_view value = header->value;
    take_while(value, [](char c) { return ascii::is_space(c) || ascii::is_digit(c); });
    const std::string_view named = take_while(value, ascii::is_letter);
    // A message that is cut off may end within the method.
    if (value.empty()) return !ascii::starts_ignoring_case(method, named);
    return !named.empty() && !ascii::equal_ignoring_case(named, method);
  }
  return false;
}

}  // namespace mayday::detail
