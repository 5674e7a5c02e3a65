#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

#include "mayday/core/inline_vector.hpp"
#include "mayday/core/result.hpp"
#include "mayday/core/span.hpp"
#include "mayday/core/text.hpp"

namespace mayday {

/// One line of a civic address, under its name in RFC 5139: "country", "A1", "RD", "HNO".
struct CivicPart {
  std::string_view name{};
  std::string_view value{};
};

/// RFC 5139 has this many names, and an address uses each at most once.
inline constexpr std::size_t max_civic_parts = 31;
using CivicParts = InlineVector<CivicPart, max_civic_parts>;

/// Where a host says that the handset is. Nothing in it has been checked.
struct ReportedPlace {
  std::optional<double> latitude{};   ///< Degrees north, in WGS 84.
  std::optional<double> longitude{};  ///< Degrees east.
  std::optional<double> radius_m{};
  std::optional<double> altitude_m{};  ///< Above the WGS 84 ellipsoid.
  std::optional<double> altitude_error_m{};
  std::optional<double> confidence{};  ///< Per cent.
  std::string_view method{};           ///< "GPS", "Cell", "802.11" (RFC 4119 6.1)
  std::string_view timestamp{};        ///< RFC 3339
  Span<CivicPart> civic{};
};

/// A position as a PIDF-LO states it, in fixed point so that no locale has a say in its digits.
/// It is a point if it has no radius, else a circle if it has no altitude, else an ellipsoid.
struct GeoPosition {
  static constexpr std::int32_t per_degree = 10'000'000;
  static constexpr std::int32_t per_metre = 100;
  static constexpr std::int32_t per_percent = 100;

  std::int32_t latitude = 0;
  std::int32_t longitude = 0;
  std::optional<std::int32_t> radius{};
  std::optional<std::int32_t> altitude{};
  std::optional<std::int32_t> altitude_error{};  ///< An ellipsoid has one, and nothing else does.
  std::optional<std::int32_t> confidence{};      ///< A point has none.
};

bool operator==(const GeoPosition& a, const GeoPosition& b);

/// A position, an address or both, fit for a PIDF-LO. It owns its text.
class CallerPlace {
 public:
  using Method = Text<31>;
  using Timestamp = Text<30>;
  /// The octets that the values of an address may take together.
  static constexpr std::size_t address_capacity = 255;

  /// Keeps what is sound, and adds the rest to `problems`, which quote nothing of the report.
  /// Nullopt if no position or address is left.
  static std::optional<CallerPlace> read(const ReportedPlace& reported, Problems& problems);

  /// A report that reads as this place, with no problem. It borrows from the place and `storage`.
  ReportedPlace reported(CivicParts& storage) const;

  const std::optional<GeoPosition>& position() const { return position_; }
  /// In the order of RFC 5139. The values are borrowed from the place.
  CivicParts civic() const;
  /// Empty if it is unknown.
  std::string_view method() const { return method_; }
  /// In UTC, as both RFC 3339 and xs:dateTime allow. Empty if it is unknown.
  std::string_view timestamp() const { return timestamp_; }

  bool operator==(const CallerPlace& other) const;
  bool operator!=(const CallerPlace& other) const { return !(*this == other); }

 private:
  CallerPlace() = default;

  std::optional<GeoPosition> position_;
  Method method_;
  Timestamp timestamp_;
  std::array<std::uint8_t, max_civic_parts> civic_sizes_{};  ///< In the order of RFC 5139.
  Text<address_capacity> civic_values_;                      ///< One after the other.
};

}  // namespace mayday
