#pragma once

#include <string_view>

namespace mayday::detail {

/// Whether a response, or its body, has SDP with a text stream, be it accepted or declined.
bool mentions_text_stream(std::string_view message);

}  // namespace mayday::detail
