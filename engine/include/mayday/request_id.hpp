#pragma once

#include <cstdint>

namespace mayday {

/// Names one request of one engine. Ids count up from 1 and are never used twice.
enum class RequestId : std::uint64_t { none = 0 };

}  // namespace mayday
