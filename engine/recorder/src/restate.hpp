#pragma once

#include <functional>

#include "facts/situation.hpp"
#include "mayday/events.hpp"

namespace mayday::detail {

/// The event is only borrowed until the sink returns.
using EventSink = std::function<void(const Event&)>;

/// Gives the events that lead a new engine to `facts`.
void restate(const Situation& facts, const EventSink& sink);

}  // namespace mayday::detail
