#pragma once

#include "step.hpp"

/// Keeps the emergency registration alive under a call (TS 24.229 5.1.6.4). Whatever comes of a
/// refresh, the call goes on.
namespace mayday::detail {

Time refresh_due(const Step& step);
void send_refresh(Step& step);
void conclude_refresh(Signal outcome, Step& step);

}  // namespace mayday::detail
