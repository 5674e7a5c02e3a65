#pragma once

#include <string>

#include "mayday/actions.hpp"
#include "mayday/events.hpp"

namespace mayday::tools {

/// An event or an action in a few printable words, for any picture of a timeline.
struct Caption {
  std::string title;    ///< Its name, and the id of the request: "invite #3".
  std::string details;  ///< A flag that is set stands as its name; one that is not is left out.
};

Caption caption_of(const Event& event);
Caption caption_of(const Action& action);

/// "clause: why"
std::string reason_for(Rule rule);

}  // namespace mayday::tools
