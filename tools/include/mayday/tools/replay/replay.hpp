#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <variant>

#include "mayday/tools/formats/scenario.hpp"
#include "mayday/tools/replay/timeline.hpp"

namespace mayday::tools {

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

/// May give null, for a session whose steps do the answering.
using MakeResponder = std::function<std::unique_ptr<Responder>(const Session&)>;

/// Gets each entry as it happens, so that a long log needs no memory for its timeline.
using TimelineSink = std::function<void(const TimelineEntry&)>;

/// Runs every step, also after one has failed. By default a session that describes a network is
/// answered by that.
Outcome replay(const Scenario& scenario, const TimelineSink& sink = {},
               const MakeResponder& make_responder = {});

}  // namespace mayday::tools
