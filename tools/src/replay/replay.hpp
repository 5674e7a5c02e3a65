#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <variant>

#include "replay/timeline.hpp"
#include "scenario/scenario.hpp"

namespace mayday::tools {

/// May give null, for a session whose steps do the answering.
using MakeResponder = std::function<std::unique_ptr<Responder>(const Session&)>;

/// Gets each entry as it happens, so that a long log needs no memory for its timeline.
using TimelineSink = std::function<void(const TimelineEntry&)>;

/// Runs every step, also after one has failed. By default a session that describes a network is
/// answered by that.
Outcome replay(const Scenario& scenario, const TimelineSink& sink = {},
               const MakeResponder& make_responder = {});

}  // namespace mayday::tools
