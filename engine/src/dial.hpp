#pragma once

#include "step.hpp"

namespace mayday::detail {

/// Makes the wish for that call the step's content. False, after a warning, if there is nothing
/// that can be dialled.
bool read_dial(const event::Dial& dial, Step& step);

}  // namespace mayday::detail
