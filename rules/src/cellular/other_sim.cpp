#include "cellular/other_sim.hpp"
#include "core/contains.hpp"

#include <algorithm>

namespace mayday::detail {

std::optional<Rule> other_sim_rule(Refused refused, Cause cause, Slot slot,
                                   const Planner& planner) {
  const auto& records = planner.call.history.routes;
  const auto is_of_other_sim = [&](const History::Record& record) {
    return record.route.slot != slot;
  };
  if (slot != planner.call.lead_slot || planner.facts[other(slot)].card.state != CardState::ready ||
      std::any_of(records.begin(), records.end(), is_of_other_sim)) {
    return std::nullopt;
  }
  const auto is_among = [cause](const std::vector<Cause>& causes) {
    return contains(causes, cause);
  };
  const Policy& policy = planner.policies[slot];
  if (refused != Refused::bearer && is_among(policy.other_sim_attach_causes)) {
    return Rule::other_sim_after_reject;
  }
  if (refused != Refused::normal_attach && is_among(policy.other_sim_bearer_causes)) {
    return Rule::other_sim_after_refused_bearer;
  }
  return std::nullopt;
}

}  // namespace mayday::detail
