#pragma once

#include "step.hpp"

/// The calls beside the emergency call, on both SIMs, each known by its id.
namespace mayday::detail {

/// Whether one is being set up, or is the one that the user is in.
bool is_in_ordinary_call(const Progress& progress);

/// Null if there is none.
const OtherCall* find_other_call(RequestId id, const Progress& progress);
/// The one that a `hang_up` without an id means, outside an emergency call.
const OtherCall* current_other_call(const Progress& progress);
/// The latest call that may still be waiting. A host that cannot name it reports its end without
/// an id.
const OtherCall* waiting_call(const Step& step);

void note_other_call(const OtherCall& call, Step& step);
/// Returns its id.
RequestId note_incoming_call(Step& step);

void forget_other_call(const OtherCall& call, Step& step);
void end_other_call(const OtherCall& call, Rule rule, Step& step);

/// Holds, ends or keeps each, as policy says. The emergency call waits for none of it.
void make_room_for_emergency(Step& step);
void conclude_hold(const Request& hold, Signal outcome, Step& step);

}  // namespace mayday::detail
