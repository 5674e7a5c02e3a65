#pragma once

#include <optional>
#include <string_view>

#include "mayday/location/place.hpp"

namespace mayday::detail {

/// A date-time of RFC 3339 5.6, restated in UTC so that xs:dateTime accepts it too. That type has
/// no lower case, space, leap second, year 0 or offset beyond 14 hours.
std::optional<CallerPlace::Timestamp> utc_timestamp(std::string_view text);

}  // namespace mayday::detail
