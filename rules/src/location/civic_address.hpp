#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "mayday/location/place.hpp"

namespace mayday::detail {

/// In the order that the schema of RFC 5139 4 demands.
inline constexpr std::array<std::string_view, max_civic_parts> civic_names{
    "country", "A1",  "A2",    "A3",   "A4",      "A5",  "A6",  "PRM",   "PRD",    "RD",  "STS",
    "POD",     "POM", "RDSEC", "RDBR", "RDSUBBR", "HNO", "HNS", "LMK",   "LOC",    "FLR", "NAM",
    "PC",      "BLD", "UNIT",  "ROOM", "SEAT",    "PLC", "PCN", "POBOX", "ADDCODE"};

/// The values one after the other, and the size of each, in the order of `civic_names`.
struct PackedAddress {
  std::array<std::uint8_t, max_civic_parts> sizes{};
  Text<CallerPlace::address_capacity> values;
};

PackedAddress read_address(Span<CivicPart> parts, Problems& problems);

}  // namespace mayday::detail
