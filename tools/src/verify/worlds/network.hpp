#pragma once

#include <string>

#include "world.hpp"

namespace mayday::tools::worlds {

/// The world as the `network` of a scenario, in JSON.
std::string network_text(const World& world);

}  // namespace mayday::tools::worlds
