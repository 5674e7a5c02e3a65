#pragma once

#include <optional>
#include <string>
#include <variant>

#include "formats/owned_event.hpp"
#include "mayday/actions.hpp"
#include "network/observations.hpp"

namespace mayday::tools {

/// What an element of the simulated network has decided.
struct NetworkDecision {
  std::string element;  ///< Such as "MME".
  std::string outcome;
  Rule rule;
};

/// Answers an engine's requests in place of a scenario's steps, on virtual time.
class Responder {
 public:
  using Output = std::variant<OwnedEvent, NetworkDecision>;

  virtual ~Responder() = default;
  /// Sees the event of every step, before the engine does.
  virtual void note_step(const OwnedEvent& /*event*/) {}
  /// Sees every action.
  virtual void observe(const Action& action, Time now) = 0;
  /// When its next output is due, if it has one.
  virtual std::optional<Time> next_due() const = 0;
  virtual Output take_next() = 0;
  /// Whether an answer is on its way. Outputs that nobody has asked for do not count.
  virtual bool is_answering() const { return next_due().has_value(); }
  /// Nullopt if it keeps no account.
  virtual std::optional<simulated::Resources> left_open() const { return std::nullopt; }
};

}  // namespace mayday::tools
