#pragma once

#include "formats/lines.hpp"
#include "mayday/engine.hpp"

namespace mayday::tools {

/// An engine, and what the JSON formats leave to a host to remember: the clock, and the latest
/// request.
class Player {
 public:
  /// The policy must be valid. The engine numbers on from `last_ids`.
  explicit Player(const Policy& policy, detail::LastIds last_ids = {});

  const Engine& engine() const { return engine_; }
  /// The latest time that it has been given.
  Time now() const { return now_; }
  void pass_time_until(Time time);

  /// The event of a line, with the id that it has left out.
  OwnedEvent completed(const EventLine& line) const;
  /// The `warnings` of the event's reader come before the engine's actions.
  Actions play(const Event& event, std::optional<Time> t = std::nullopt,
               Span<Problem> warnings = {});

 private:
  Engine engine_;
  Time now_{};
  RequestId latest_request_ = RequestId::none;
};

}  // namespace mayday::tools
