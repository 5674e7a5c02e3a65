#pragma once

#include <optional>
#include <string>
#include <vector>

#include "verify/subject.hpp"
#include "world.hpp"

namespace mayday::tools::worlds {

/// How an emergency call has gone.
struct Call {
  bool got_help() const { return connected_at && !was_dropped; }

  std::optional<Time> connected_at;  ///< The first dial is at zero.
  bool was_dropped = false;
  std::vector<TimedEvent> steps;  ///< All that the network did not say itself.
  Time watched_until{};
};

Call place_call(const World& world, const Policy& policy, const Wrapper& wrapper);

/// A scenario that plays the call again, and fails unless the caller gets help.
std::string scenario_text(std::string_view name, const World& world, const Call& call,
                          const Policy& policy);

}  // namespace mayday::tools::worlds
