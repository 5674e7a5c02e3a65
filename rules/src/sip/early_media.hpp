#pragma once

#include <string_view>

namespace mayday::detail {

/// The status that counts for a raw response. A 183 whose P-Early-Media lets the caller hear the
/// far end (RFC 5009 8) is as good as a 180, since a gateway plays the ringing tone that way.
unsigned effective_status(unsigned status, std::string_view message);

}  // namespace mayday::detail
