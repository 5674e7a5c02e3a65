#include "replay/player.hpp"

#include <algorithm>
#include <utility>

#include "mayday/detail/inspector.hpp"

namespace mayday::tools {

Player::Player(const Policy& policy, detail::LastIds last_ids)
    : engine_(std::move(*Engine::create(policy))), latest_request_(last_ids.request) {
  detail::Inspector::continue_after(engine_, last_ids);
}

void Player::pass_time_until(Time time) { now_ = std::max(now_, time); }

OwnedEvent Player::completed(const EventLine& line) const {
  return line.answers_latest ? line.event.answering(latest_request_) : line.event;
}

Actions Player::play(const Event& event, std::optional<Time> t, Span<Problem> warnings) {
  Actions actions;
  for (const Problem& warning : warnings) {
    actions.push_back({RequestId::none, Slot::first, Rule::bad_input, action::Warning{warning}});
  }
  pass_time_until(t.value_or(now_));
  // A clock that runs backwards is the engine's to judge.
  for (const Action& action : engine_.handle(event, t.value_or(now_))) {
    actions.push_back(action);
    if (action.is_request()) latest_request_ = action.id;
  }
  return actions;
}

}  // namespace mayday::tools
