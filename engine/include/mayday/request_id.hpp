#pragma once

#include <cstdint>

namespace mayday {

/// Names one request of one engine. Ids count up from 1 and are never used twice. The ids of
/// incoming calls count up from 1,000,000,000,001.
enum class RequestId : std::uint64_t { none = 0 };

}  // namespace mayday
