#pragma once

#include <string_view>

namespace mayday::detail {

/// RFC 3261 17.1.3: whether the CSeq of a raw response names a method other than `method`. One
/// whose CSeq is missing or cannot be read does not.
bool names_another_method(std::string_view message, std::string_view method);

}  // namespace mayday::detail
