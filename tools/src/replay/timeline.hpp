#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "formats/owned_event.hpp"
#include "mayday/actions.hpp"
#include "mayday/core/time.hpp"
#include "network/responder.hpp"

/// What a replay gives, apart from any way of showing it.
namespace mayday::tools {

/// A header has started another engine.
struct Restart {};

struct Comment {
  std::string text;
};

/// The engine has come to another state.
struct NewState {
  std::string name;
};

struct FailedExpectation {
  std::size_t step;  ///< From 1.
  std::size_t line;
  std::string wanted;
  std::vector<std::string> happened;  ///< A line for each action, or the state or deadline.
};

struct TimelineEntry {
  Time time;
  std::variant<Restart, Comment, OwnedEvent, Action, NetworkDecision, NewState, FailedExpectation>
      what;
};

struct Outcome {
  bool passed() const { return failures.empty(); }

  std::vector<FailedExpectation> failures;
  /// From the dial of the first emergency call that connected until it did.
  std::optional<Duration> time_to_help;
  std::string final_state;
  /// What a simulated network still holds for the handset, oldest first.
  std::optional<simulated::Resources> left_open;
};

}  // namespace mayday::tools
