#pragma once

#include "step.hpp"

/// What the rest of the engine knows of SMS. machine/outbox.hpp sends those to emergency numbers.
namespace mayday::detail {

/// Passes an ordinary SMS through, and queues one to an emergency number.
void take_message(const event::TextMessage& message, Step& step);

/// Whether an SMS is on its way over the attempt's link, which must stay up for it.
bool link_carries_message(const Progress& progress);

}  // namespace mayday::detail
