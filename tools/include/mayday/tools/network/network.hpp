#pragma once

#include <memory>

#include "mayday/tools/network/description.hpp"
#include "mayday/tools/replay/replay.hpp"

namespace mayday::tools::simulated {

/// A network that answers one engine.
std::unique_ptr<Responder> make_network(const Description& description);

}  // namespace mayday::tools::simulated
