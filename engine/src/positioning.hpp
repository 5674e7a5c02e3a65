#pragma once

#include "step.hpp"

/// Gets the caller's position, and keeps the emergency centre up to date with it.
namespace mayday::detail {

void ask_for_position(Step& step);
/// The same at a dial, from which the INVITE's wait is counted.
void begin_positioning(Step& step);
/// Until when an INVITE may wait for it. A caller who redials does not wait again.
Time position_due(const Step& step);
/// Whether an INVITE would gain by waiting.
bool awaits_position(const Step& step);

/// Drops a position that has grown stale, with a warning.
void drop_stale_position(Step& step);
/// Unless it is withheld, or this link is to go without it.
void add_location(action::Invite& invite, const Step& step);
/// Notes what an INVITE has told the emergency centre.
void note_location_in(const action::Invite& invite, Step& step);
void note_psap_is_behind(Step& step);

/// `never` unless the emergency centre lacks the latest position and can be told.
Time position_update_due(const Step& step);
void update_position(Rule rule, Step& step);

}  // namespace mayday::detail
