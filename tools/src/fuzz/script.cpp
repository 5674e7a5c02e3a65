#include "fuzz/script.hpp"

#include <algorithm>

#include "replay/replay.hpp"

namespace mayday::tools {
namespace {

/// An hour of rounds at the shortest timers that a policy can set takes fewer.
constexpr std::size_t most_ticks_to_rest = 20'000;

constexpr std::size_t most_ticks_in_a_call = 20;

class Performance {
 public:
  Performance(const Policy& policy, const Wrapper& wrapper) : subject_(policy), harness_{wrapper} {}

  void play(const Cue& cue) {
    const bool is_tick = std::holds_alternative<event::Tick>(cue.event.get());
    const Time time = is_tick ? subject_.deadline().value_or(subject_.now() + cue.delay)
                              : subject_.now() + cue.delay;
    const auto latest = static_cast<std::uint64_t>(subject_.latest_request());
    const RequestId request{latest - std::min<std::uint64_t>(cue.requests_back, latest)};
    send(cue.event.answering(request), std::min(time, latest_time));
  }

  void come_to_rest() {
    for (std::size_t ticks = 0; subject_.deadline() && !violation_; ++ticks) {
      // A hold lasts as long as a call on it, and a clock at its end brings no deadline nearer.
      // Refreshes and handovers go on for as long as a call does.
      const Monitor::Phase phase = subject_.monitor().phase();
      if (phase == Monitor::Phase::idle ||
          (phase == Monitor::Phase::connected && ticks >= most_ticks_in_a_call))
        send(OwnedEvent(event::HangUp{}), subject_.now());
      if (!subject_.deadline() || *subject_.deadline() > latest_time) return;
      send(OwnedEvent(), *subject_.deadline());
      if (ticks == most_ticks_to_rest)
        violation_ = Violation{Property::l4, "it never comes to rest"};
    }
  }

  std::optional<Counterexample> finish() {
    come_to_rest();
    send(OwnedEvent(event::HangUp{}), subject_.now());
    come_to_rest();
    if (!violation_) return std::nullopt;
    return Counterexample{*violation_, std::move(sent_)};
  }

 private:
  void send(const OwnedEvent& event, Time time) {
    if (violation_) return;
    violation_ = subject_.send(event.get(), time, harness_);
    sent_.push_back({subject_.now(), event});
  }

  Subject subject_;
  Harness harness_;
  std::vector<TimedEvent> sent_;
  std::optional<Violation> violation_;
};

}  // namespace

std::vector<Script> scripts_of(const Scenario& scenario) {
  std::vector<Script> scripts{{scenario.sessions.front().header.policy, {}}};
  Time last{};
  std::uint64_t latest = 0;
  replay(scenario, [&](const TimelineEntry& entry) {
    if (std::holds_alternative<Restart>(entry.what)) {
      scripts.push_back({scenario.sessions[scripts.size()].header.policy, {}});
      last = {};
      latest = 0;
    } else if (const auto* action = std::get_if<Action>(&entry.what)) {
      latest = std::max(latest, static_cast<std::uint64_t>(action->id));
    } else if (const auto* event = std::get_if<OwnedEvent>(&entry.what)) {
      const auto id =
          static_cast<std::uint64_t>(answered_request(event->get()).value_or(RequestId::none));
      scripts.back().cues.push_back({*event, entry.time - last, latest - std::min(id, latest)});
      last = entry.time;
    }
  });
  return scripts;
}

std::optional<Counterexample> check_script(const Script& script, const Wrapper& wrapper) {
  Performance performance(*script.policy, wrapper);
  for (const Cue& cue : script.cues) performance.play(cue);
  return performance.finish();
}

Counterexample shrink(Script script, const Wrapper& wrapper) {
  Counterexample smallest = check_script(script, wrapper).value();
  for (bool has_shrunk = true; std::exchange(has_shrunk, false);) {
    for (std::size_t at = script.cues.size(); at-- > 0;) {
      Script shorter = script;
      shorter.cues.erase(shorter.cues.begin() + static_cast<std::ptrdiff_t>(at));
      auto example = check_script(shorter, wrapper);
      if (!example || example->violation.property != smallest.violation.property) continue;
      script = std::move(shorter);
      if (example->events.size() <= smallest.events.size()) smallest = std::move(*example);
      has_shrunk = true;
    }
  }
  return smallest;
}

}  // namespace mayday::tools
