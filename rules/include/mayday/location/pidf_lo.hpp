#pragma once

#include <cstddef>

#include "mayday/core/text.hpp"
#include "mayday/location/place.hpp"

namespace mayday {

/// All that a PIDF-LO says, in a fraction of its size.
struct LocationObject {
  CallerPlace place;
  Text<63> device_id{};  ///< The instance id. It is left out unless it is a URN.
  bool retransmission_allowed = false;
};

/// No document is longer, so a buffer with one more octet always does.
inline constexpr std::size_t max_pidf_lo = 4095;

/// Writes the document (RFC 4119, RFC 5491) and a NUL, and returns the length without the NUL. If
/// that is not less than `size`, the buffer is left empty, so half a document is never sent.
std::size_t write_pidf_lo(const LocationObject& object, char* buffer, std::size_t size);

}  // namespace mayday
