#include "mayday/location/place.hpp"

#include <algorithm>
#include <type_traits>

#include "location/civic_address.hpp"
#include "location/legible_text.hpp"
#include "location/location_problem.hpp"
#include "location/position.hpp"
#include "location/timestamp.hpp"
#include "mayday/core/ascii.hpp"

namespace mayday {
namespace {

static_assert(std::is_trivially_copyable_v<CallerPlace>,
              "an engine is copied in the middle of a call");

/// Any name is taken, since the registry of RFC 4119 6.1 grows.
CallerPlace::Method read_location_method(std::string_view method, Problems& problems) {
  constexpr std::size_t capacity = CallerPlace::Method::capacity;
  if (detail::is_legible(method) && detail::legible_size(method) <= capacity) {
    return detail::legible_start<capacity>(method);
  }
  detail::add_location_problem(problems, "method is not printable UTF-8 of at most ", capacity,
                               " octets, so it is left out");
  return {};
}

CallerPlace::Timestamp read_location_timestamp(std::string_view timestamp, Problems& problems) {
  timestamp = ascii::trimmed(timestamp);
  if (timestamp.empty()) return {};
  if (const auto utc = detail::utc_timestamp(timestamp)) return *utc;
  detail::add_location_problem(problems, "timestamp is not a date and time of RFC 3339, such as ",
                               "2026-01-31T23:59:00Z, so it is left out");
  return {};
}

/// Whether the report says how, when or how surely a place was found, and tries to give none.
bool describes_no_place(const ReportedPlace& reported) {
  const auto has_value = [](const CivicPart& part) { return !ascii::trimmed(part.value).empty(); };
  return (reported.confidence || !reported.method.empty() || !reported.timestamp.empty()) &&
         !detail::mentions_position(reported) &&
         std::none_of(reported.civic.begin(), reported.civic.end(), has_value);
}

}  // namespace

std::optional<CallerPlace> CallerPlace::read(const ReportedPlace& reported, Problems& problems) {
  if (describes_no_place(reported)) {
    detail::add_location_problem(problems, "there is neither latitude and longitude nor civic");
    return std::nullopt;
  }
  CallerPlace place;
  place.position_ = detail::read_position(reported, problems);
  const detail::PackedAddress address = detail::read_address(reported.civic, problems);
  if (!place.position_ && address.values.empty()) return std::nullopt;
  place.civic_sizes_ = address.sizes;
  place.civic_values_ = address.values;
  place.method_ = read_location_method(reported.method, problems);
  place.timestamp_ = read_location_timestamp(reported.timestamp, problems);
  return place;
}

ReportedPlace CallerPlace::reported(CivicParts& storage) const {
  ReportedPlace report = position_ ? detail::report_of(*position_) : ReportedPlace{};
  report.method = method_;
  report.timestamp = timestamp_;
  storage = civic();
  report.civic = storage;
  return report;
}

CivicParts CallerPlace::civic() const {
  CivicParts parts;
  std::string_view rest = civic_values_;
  for (std::size_t index = 0; index < max_civic_parts; ++index) {
    const std::size_t size = civic_sizes_[index];
    if (size != 0) parts.emplace_back(detail::civic_names[index], rest.substr(0, size));
    rest.remove_prefix(size);
  }
  return parts;
}

bool CallerPlace::operator==(const CallerPlace& other) const {
  return position_ == other.position_ && method() == other.method() &&
         timestamp() == other.timestamp() && civic_sizes_ == other.civic_sizes_ &&
         civic_values_.view() == other.civic_values_.view();
}

}  // namespace mayday
