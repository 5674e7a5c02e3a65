#pragma once

#include <memory>

#include "network/description.hpp"
#include "network/responder.hpp"

namespace mayday::tools::simulated {

/// A network that answers one engine.
std::unique_ptr<Responder> make_network(const Description& description);

}  // namespace mayday::tools::simulated
