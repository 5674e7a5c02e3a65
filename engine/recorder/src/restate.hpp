#pragma once

#include <functional>

#include "facts/situation.hpp"
#include "mayday/events.hpp"

namespace mayday::detail {

/// Takes an event, and how long ago it is to have come. It is only borrowed until the sink returns.
using AgedEventSink = std::function<void(const Event&, Duration)>;

/// Gives the events that lead a new engine to `facts`.
void restate(const Situation& facts, Time now, const AgedEventSink& sink);

}  // namespace mayday::detail
