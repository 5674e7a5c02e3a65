#include "location/position.hpp"

#include <algorithm>
#include <tuple>

#include "location/location_problem.hpp"

namespace mayday {
namespace detail {
namespace {

/// A number of the report, and the values that make sense for it.
struct Quantity {
  std::string_view member;
  std::int32_t scale;
  std::int32_t least;  ///< If it is 0, the value must be above it.
  std::int32_t most;
  std::string_view consequence = "it is left out";
};

constexpr std::string_view no_position = "the position is left out";
constexpr Quantity latitudes{"latitude", GeoPosition::per_degree, -90, 90, no_position};
constexpr Quantity longitudes{"longitude", GeoPosition::per_degree, -180, 180, no_position};
constexpr Quantity radii{"radius_m", GeoPosition::per_metre, 0, 20'000'000};  // Half the equator.
// From below the deepest sea to the edge of space.
constexpr Quantity altitudes{"altitude_m", GeoPosition::per_metre, -12'000, 100'000};
constexpr Quantity altitude_errors{"altitude_error_m", GeoPosition::per_metre, 0, 100'000};
constexpr Quantity confidences{"confidence", GeoPosition::per_percent, 0, 100};

std::optional<std::int32_t> to_fixed_point(std::optional<double> value, const Quantity& quantity,
                                           Problems& problems) {
  if (!value) return std::nullopt;
  const bool is_positive = quantity.least == 0;
  // NaN fails every comparison.
  if ((is_positive ? *value > 0 : *value >= quantity.least) && *value <= quantity.most) {
    const auto nearest =
        static_cast<std::int32_t>(*value * quantity.scale + (*value < 0 ? -0.5 : 0.5));
    return is_positive ? std::max<std::int32_t>(nearest, 1) : nearest;
  }
  add_location_problem(problems, quantity.member, " is not a number ",
                       is_positive ? "above " : "from ", quantity.least,
                       is_positive ? " and up to " : " to ", quantity.most, ", so ",
                       quantity.consequence);
  return std::nullopt;
}

std::optional<double> from_fixed_point(std::optional<std::int32_t> value,
                                       const Quantity& quantity) {
  if (!value) return std::nullopt;
  return static_cast<double>(*value) / quantity.scale;
}

std::optional<GeoPosition> read_coordinates(const ReportedPlace& reported, Problems& problems) {
  if (!reported.latitude || !reported.longitude) {
    const std::string_view missing = reported.latitude    ? "longitude is"
                                     : reported.longitude ? "latitude is"
                                                          : "latitude and longitude are";
    add_location_problem(problems, missing, " missing, so ", no_position);
    return std::nullopt;
  }
  const auto latitude = to_fixed_point(reported.latitude, latitudes, problems);
  const auto longitude = to_fixed_point(reported.longitude, longitudes, problems);
  if (!latitude || !longitude) return std::nullopt;
  if (*latitude == 0 && *longitude == 0) {
    add_location_problem(problems, "latitude and longitude are what a receiver reports when it ",
                         "has no fix, so ", no_position);
    return std::nullopt;
  }
  return GeoPosition{*latitude, *longitude};
}

}  // namespace

bool mentions_position(const ReportedPlace& reported) {
  return reported.latitude || reported.longitude || reported.radius_m || reported.altitude_m ||
         reported.altitude_error_m;
}

std::optional<GeoPosition> read_position(const ReportedPlace& reported, Problems& problems) {
  if (!mentions_position(reported)) return std::nullopt;
  auto position = read_coordinates(reported, problems);
  if (!position) return std::nullopt;
  position->radius = to_fixed_point(reported.radius_m, radii, problems);
  position->altitude = to_fixed_point(reported.altitude_m, altitudes, problems);
  const auto altitude_error = to_fixed_point(reported.altitude_error_m, altitude_errors, problems);
  const auto confidence = to_fixed_point(reported.confidence, confidences, problems);
  if (!position->radius) return position;  // A point has no uncertainty (RFC 7459 4.1).

  // The schema of RFC 7459 7 excludes 100 per cent.
  constexpr std::int32_t most_confidence = 100 * GeoPosition::per_percent - 1;
  if (confidence) position->confidence = std::min(*confidence, most_confidence);
  if (position->altitude && altitude_error) {
    position->altitude_error = altitude_error;
  } else if (position->altitude) {
    // No shape of RFC 5491 5.2 has a radius and a bare altitude. An invented error could send help
    // to the wrong floor, and a point would hide how wide the search must be.
    position->altitude.reset();
    add_location_problem(problems, "altitude_m needs a sound altitude_error_m beside radius_m, ",
                         "so it is left out");
  }
  return position;
}

ReportedPlace report_of(const GeoPosition& position) {
  return {from_fixed_point(position.latitude, latitudes),
          from_fixed_point(position.longitude, longitudes),
          from_fixed_point(position.radius, radii),
          from_fixed_point(position.altitude, altitudes),
          from_fixed_point(position.altitude_error, altitude_errors),
          from_fixed_point(position.confidence, confidences)};
}

}  // namespace detail

bool operator==(const GeoPosition& a, const GeoPosition& b) {
  const auto members = [](const GeoPosition& p) {
    return std::tie(p.latitude, p.longitude, p.radius, p.altitude, p.altitude_error, p.confidence);
  };
  return members(a) == members(b);
}

}  // namespace mayday
