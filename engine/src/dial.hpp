#pragma once

#include <optional>

#include "step.hpp"

namespace mayday::detail {

/// Nullopt, after a warning, if there is nothing that can be dialled.
std::optional<Intent> read_dial(const event::Dial& dial, Step& step);

}  // namespace mayday::detail
