#pragma once

#include <optional>
#include <string_view>

#include "mayday/core/span.hpp"
#include "mayday/numbers/short_number.hpp"

namespace mayday {

/// The last URI in the values of a header such as Path, without its angle brackets.
std::string_view last_uri(Span<std::string_view> header_values);

/// RFC 3261 19.1.4. A URI of another scheme equals only the same text.
bool same_sip_uri(std::string_view a, std::string_view b);

/// The number of a tel: URI, or the user part of a SIP URI if that is a number.
std::optional<ShortNumber> number_in_uri(std::string_view uri);

}  // namespace mayday
