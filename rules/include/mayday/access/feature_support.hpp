#pragma once

#include <cstdint>
#include <optional>

#include "mayday/access/cell.hpp"
#include "mayday/core/result.hpp"
#include "mayday/core/span.hpp"

/// The network feature support IE of EPS (TS 24.301 9.9.3.12A) and of 5GS (TS 24.501 9.11.3.5).
namespace mayday {

enum class CoreNetwork : std::uint8_t { eps, fivegs };
constexpr auto names_of(CoreNetwork) { return name_list("eps", "5gs"); }

/// The RATs on which a core network offers something. The values are those of EMC and EMF.
enum class OfferedOn : std::uint8_t { none, nr, lte, both };
constexpr auto names_of(OfferedOn) { return name_list("none", "nr", "lte", "both"); }

/// What the element says of the inputs of TS 23.167 H.5.
struct FeatureSupport {
  CoreNetwork core = CoreNetwork::eps;
  bool ims_voice = false;
  OfferedOn emergency_bearers = OfferedOn::none;
  OfferedOn emergency_fallback = OfferedOn::none;
};

/// The whole IE, whose identifier tells the two kinds apart. Nullopt if it has no value to read.
std::optional<FeatureSupport> decode_feature_support(Bytes element, Problems& problems);

}  // namespace mayday
