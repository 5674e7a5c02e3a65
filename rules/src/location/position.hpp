#pragma once

#include <optional>

#include "mayday/location/place.hpp"

namespace mayday::detail {

/// Whether the report gives any of the numbers that make a position.
bool mentions_position(const ReportedPlace& reported);

std::optional<GeoPosition> read_position(const ReportedPlace& reported, Problems& problems);

/// A report with nothing but this position.
ReportedPlace report_of(const GeoPosition& position);

}  // namespace mayday::detail
