#pragma once

#include "step.hpp"

/// When a request by satellite loses the time that its orbit adds, and has only its usual time.
namespace mayday::detail {

/// Whether the first SMS has an untried way on the ground. It gives way only once, or one that
/// comes and goes could keep it from the satellite for ever.
bool has_way_on_the_ground(const Step& step);
/// The same for the attempt, be it of a call, a handover or the link for an SMS.
bool has_route_on_the_ground(const Step& step);

/// Whether the attempt goes by satellite, and an untried route that does not is at hand.
inline bool is_outrun_on_the_ground(const Step& step) {
  return step.attempt().plan.route.orbit && has_route_on_the_ground(step);
}

/// Call it when facts have changed, with the engine's deadline from before. A route that they show
/// must last a moment before it ends a request that the satellite may be about to answer.
void allow_for_blip(Time due, Step& step);
/// No takeover ends the attempt's request before this time, for the same reason.
Time end_of_blip(const Step& step);

/// The radio has gone off, so the request is most likely lost.
void take_back_allowance(Step& step);

}  // namespace mayday::detail
