#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "formats/owned_event.hpp"
#include "mayday/detail/inspector.hpp"
#include "verify/monitor.hpp"

namespace mayday::tools {

/// What a host sees of the engine's response to one event.
struct Reaction {
  Actions actions;
  std::optional<Time> deadline;
};

/// Stands between the host and the engine. A test makes a faulty engine with one.
using Wrapper = std::function<Reaction(Engine& engine, const Event& event, Time now)>;

/// What all the subjects of one search share.
struct Harness {
  Wrapper wrapper{};
  detail::RowLog rows_taken{};
};

Reaction react(Engine& engine, const Event& event, Time now, Harness& harness);

/// A real engine, its monitor and its clock. A copy goes its own way.
class Subject {
 public:
  /// The policy must be valid, and outlive the subject and its copies.
  explicit Subject(const Policy& policy);

  /// Its clock never runs backwards, nor so far past a deadline that the engine would doubt it.
  std::optional<Violation> send(const Event& event, Time time, Harness& harness);

  const Monitor& monitor() const { return monitor_; }
  Time now() const { return now_; }
  std::optional<Time> deadline() const { return deadline_; }
  /// The domain of the route that the last event started, if it started one.
  std::optional<Domain> route_started() const { return route_started_; }
  /// Of the current call.
  unsigned rounds_ended() const { return rounds_ended_; }
  RequestId latest_request() const { return latest_request_; }
  std::uint64_t digest(unsigned changes_left) const;

 private:
  Engine engine_;
  Monitor monitor_;
  Time now_{};
  std::optional<Time> deadline_;
  std::optional<Domain> route_started_;
  unsigned rounds_ended_ = 0;
  RequestId latest_request_ = RequestId::none;
};

struct TimedEvent {
  Time time;
  OwnedEvent event;
};

/// Events that lead a fresh engine to a violation, which is at the last of them.
struct Counterexample {
  Violation violation;
  std::vector<TimedEvent> events;
  std::vector<HostFeature> features{};  ///< That the host needs, beside those of the policy.
  Policy (*adapt)(Policy) = nullptr;    ///< Any other change that the policy needs.
};

/// A scenario file that fails in `mayday replay` for as long as the violation is there.
std::string scenario_text(const Counterexample& example, const Policy& policy);

}  // namespace mayday::tools
