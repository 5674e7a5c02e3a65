#pragma once

#include "step.hpp"

/// Gets the caller's position, and keeps the emergency centre up to date with it.
namespace mayday::detail {

void ask_for_position(Step& step);
/// Until when an INVITE may wait for it. A caller who redials does not wait again.
Time position_due(const Step& step);
/// Whether an INVITE would gain by waiting.
bool awaits_position(const Step& step);

/// Drops a position that has grown stale, with a warning.
void drop_stale_position(Step& step);
/// What the call's next request may say. Nullopt if it is withheld, or the host writes it itself.
std::optional<LocationObject> location_object(const Step& step);
bool may_give_location(const Step& step);

/// `never` unless the emergency centre lacks the latest position and can be told.
Time position_update_due(const Step& step);
void update_position(Rule rule, Step& step);

}  // namespace mayday::detail
