#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "core/input.hpp"

namespace mayday::detail {

using Ipv4Octets = std::array<std::uint8_t, 4>;
using Ipv6Groups = std::array<std::uint16_t, 8>;

/// Each reads the address that fills `input.text` from `begin` up to `end`. An octet with leading
/// zeros is decimal, as modems print it.
Result<Ipv4Octets> read_ipv4(const Input& input, std::size_t begin, std::size_t end);
Result<Ipv6Groups> read_ipv6(const Input& input, std::size_t begin, std::size_t end);

}  // namespace mayday::detail
