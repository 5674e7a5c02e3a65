#include <string>
#include <vector>

#include "formats/pattern.hpp"
#include "mayday/recorder.hpp"
#include "support/fixture_runs.hpp"

namespace mayday::test {
namespace {

using Texts = std::vector<std::string>;
using Show = std::string (*)(const Action&);

std::string whole_action(const Action& action) {
  return tools::to_json(tools::json_of_action(action));
}

std::string id_and_rule(const Action& action) {
  return std::to_string(static_cast<std::uint64_t>(action.id)) +
         std::string(explain(action.rule).id);
}

Texts replayed_actions(const std::string& recording, Show show) {
  const auto scenario = tools::parse_scenario({"recording", recording});
  if (!scenario) FAIL(tools::to_text(scenario.error().front()));
  Texts actions;
  tools::replay(*scenario, [&](const tools::TimelineEntry& entry) {
    if (const auto* action = std::get_if<Action>(&entry.what)) actions.push_back(show(*action));
  });
  return actions;
}

/// Starts a recording before each event of the run at which it can, and gives how often it could.
std::size_t check_every_start(const Run& run, Masking masking, Show show) {
  std::size_t starts = 0;
  Engine before = *Engine::create(*run.policy);
  for (auto first = run.events.begin(); first != run.events.end(); ++first) {
    Recorder recorder(masking);
    if (const Result<std::string> opening = recorder.start(before, first->time)) {
      Engine engine = before;
      std::string recording = *opening;
      // A restated policy is warned of again. Nothing else may come of the opening.
      const Texts warnings = replayed_actions(recording, id_and_rule);
      CHECK(warnings == Texts(warnings.size(), "0timer_outside_range"));
      Texts actions = replayed_actions(recording, show);
      for (auto timed = first; timed != run.events.end(); ++timed) {
        recording += '\n' + recorder.line(engine, timed->event.get(), timed->time);
        for (const Action& action : engine.handle(timed->event.get(), timed->time)) {
          actions.push_back(show(action));
        }
      }
      INFO(run.name << '\n' << recording);
      CHECK(replayed_actions(recording, show) == actions);
      ++starts;
    }
    static_cast<void>(before.handle(first->event.get(), first->time));
  }
  return starts;
}

}  // namespace

TEST_CASE("a recording that starts at any rest of any scenario replays what follows",
          "[exhaustive]") {
  for (const Run& run : fixture_runs()) {
    CHECK(check_every_start(run, Masking::none, whole_action) >= 1);
    CHECK(check_every_start(run, Masking::personal, id_and_rule) >= 1);
  }
}

TEST_CASE("a recording starts after a call once the call-back window is over, with its ids") {
  const Run run = runs_of({"two calls", R"(
    {"format": 1, "policy": {"callback_window_ms": 120000}}
    {"event": "sim", "state": "ready", "imsi": "234150999999999"}
    {"event": "cellular", "rat": "gsm", "plmn": "234-15", "cs_attached": true}
    {"event": "dial", "number": "112"}
    {"event": "done"}
    {"event": "hang_up", "t": 1000})"})
                      .at(0);
  Engine engine = *Engine::create(*run.policy);
  Recorder recorder(Masking::personal);
  for (const auto& [time, event] : run.events) {
    if (std::holds_alternative<event::HangUp>(event.get())) {
      CHECK(recorder.start(engine, time).error().view().rfind("the engine is busy", 0) == 0);
    }
    static_cast<void>(engine.handle(event.get(), time));
  }
  CHECK(recorder.start(engine, Time(120'999)).error() == "the call-back window is still open");

  const Result<std::string> opening = recorder.start(engine, Time(121'000));
  REQUIRE(opening);
  CHECK(opening->find("999999") == std::string::npos);
  const std::string dial = recorder.line(engine, event::Dial{"112"}, Time(121'000));
  const Texts actions = replayed_actions(*opening + '\n' + dial, whole_action);
  REQUIRE_FALSE(actions.empty());
  CHECK(actions.back().find(R"("id": 2)") != std::string::npos);  // The first call took one.
}

}  // namespace mayday::test
