#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "mayday/core/result.hpp"

namespace mayday::tools {

using Octets = std::vector<std::uint8_t>;

/// Hex as trace viewers show it: in either case, in groups that white space, ":", "," or "-"
/// separate, each perhaps after "0x". A line may break inside an octet.
Result<Octets> parse_hex(std::string_view text);

/// Records of a file, with a line break or ";" between one and the next.
Result<std::vector<Octets>> parse_hex_records(std::string_view text);

}  // namespace mayday::tools
