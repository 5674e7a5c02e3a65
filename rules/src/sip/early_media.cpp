#include "sip/early_media.hpp"

#include "mayday/sip/response.hpp"
#include "sip/header_reader.hpp"

namespace mayday::detail {

unsigned effective_status(unsigned status, std::string_view message) {
  if (status != 183) return status;
  HeaderReader headers = HeaderReader::after_status_line(message.substr(0, max_sip_message));
  while (auto header = headers.next()) {
    while (header->is("P-Early-Media") && !header->value.empty()) {
      const std::string_view direction = ascii::trimmed(take_until(header->value, ','));
      if (ascii::equal_ignoring_case(direction, "sendrecv") ||
          ascii::equal_ignoring_case(direction, "sendonly")) {
        return 180;
      }
    }
  }
  return status;
}

}  // namespace mayday::detail
