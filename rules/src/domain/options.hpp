#pragma once

#include <cstdint>
#include <optional>

#include "domain/planner.hpp"

/// What a call could do next, and what speaks for each.
namespace mayday::detail {

/// From the most promising to the least.
enum class Merit : std::uint8_t {
  fresh,
  doubtful,  ///< Untried in part or whole, but its network has been silent.
  tried,
  closed  ///< It has had its turn in this round, or the time for rounds is over.
};

struct Option {
  Plan plan;
  Merit merit;
};

/// Two for each serving or found cell, and for each slot a WLAN and the ordinary connection.
using Options = InlineVector<Option, 24>;

/// Every route that is known, in the order that the standards and policy prefer.
Options known_routes(const Planner& planner);
/// The search that this round has yet to make.
std::optional<Plan> open_search(const Planner& planner);

Merit merit_of(const Route& route, const Planner& planner);
/// Whether the route may have a turn in a round that starts now.
bool has_time_for(const History::Record& record, const Planner& planner);
/// Whether WLAN has had no turn, with either SIM.
bool is_wlan_untried(const History& history);
/// When an untried WLAN goes before what is left of 3GPP access, and why.
Cutoff wlan_takeover(const Planner& planner);
bool is_wlan_overdue(const Planner& planner);

/// Whether this slot could only call as a device, while the other has a card that works.
bool lacks_the_better_card(Slot slot, const Situation& facts);

}  // namespace mayday::detail
