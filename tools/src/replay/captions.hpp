#pragma once

#include <string>

#include "mayday/actions.hpp"
#include "mayday/events.hpp"
#include "replay/timeline.hpp"

namespace mayday::tools {

/// An event or an action in a few printable words, for any picture of a timeline.
struct Caption {
  std::string title;    ///< Its name, and the id of the request: "invite #3".
  std::string details;  ///< A flag that is set stands as its name; one that is not is left out.
};

Caption caption_of(const Event& event);
Caption caption_of(const Action& action);

/// "TS 23.167 7.2", or "policy domain_order"
std::string clause_of(Rule rule);
/// "clause: why"
std::string reason_for(Rule rule);

/// The lead, and what applies of ", help after 3.500 s, nothing left open".
std::string with_figures(std::string lead, const Outcome& outcome);

}  // namespace mayday::tools
