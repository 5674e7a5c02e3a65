#pragma once

#include "verify/subject.hpp"

/// Wrappers that each give the engine one fault, to show that the checks can fail.
namespace mayday::test {

/// `tamper(event, now, reaction)` changes what the real engine has answered.
template <class Tamper>
tools::Wrapper tampering(Tamper tamper) {
  return [tamper](Engine& engine, const Event& event, Time now) {
    tools::Reaction reaction{engine.handle(event, now), engine.next_deadline()};
    tamper(event, now, reaction);
    return reaction;
  };
}

/// `rewrite(event)` changes what the real engine hears.
template <class Rewrite>
tools::Wrapper rewriting(Rewrite rewrite) {
  return [rewrite](Engine& engine, const Event& event, Time now) {
    return tools::Reaction{engine.handle(rewrite(event), now), engine.next_deadline()};
  };
}

/// Hears a tick in place of each event of one kind.
template <class Kind>
tools::Wrapper deaf_to() {
  return rewriting(
      [](const Event& event) { return std::holds_alternative<Kind>(event) ? Event() : event; });
}

/// Leaves out each action of one kind.
template <class Kind>
tools::Wrapper dropping() {
  return tampering([](const Event& /*event*/, Time /*now*/, tools::Reaction& reaction) {
    Actions kept;
    for (const Action& action : reaction.actions) {
      if (action.as<Kind>() == nullptr) kept.push_back(action);
    }
    reaction.actions = kept;
  });
}

/// Gives each action of one kind twice.
template <class Kind>
tools::Wrapper doubling() {
  return tampering([](const Event& /*event*/, Time /*now*/, tools::Reaction& reaction) {
    for (const Action& action : Actions(reaction.actions)) {
      if (action.as<Kind>() != nullptr) reaction.actions.push_back(action);
    }
  });
}

}  // namespace mayday::test
