#include "formats/pattern.hpp"
#include "support/fixture_runs.hpp"

using namespace mayday;

namespace {

std::string response_of(Engine& engine, const test::TimedEvent& step) {
  std::string text;
  for (const Action& action : engine.handle(step.event.get(), step.time)) {
    text += to_json(tools::json_of_action(action));
  }
  return text + engine.state().c_str() +
         std::to_string(engine.next_deadline().value_or(Time(-1)).count());
}

}  // namespace

TEST_CASE("a copy made at any point goes on as the original does, and leaves it alone") {
  for (const test::Run& run : test::fixture_runs()) {
    INFO(run.name);
    Engine original = *Engine::create(*run.policy);
    auto chain = std::make_unique<Engine>(original);
    for (const test::TimedEvent& step : run.events) {
      Engine assigned;
      assigned = original;
      static_cast<void>(assigned.handle(event::PowerOff{}, step.time));
      chain = std::make_unique<Engine>(*chain);  // The one that it came from is gone.
      REQUIRE(response_of(*chain, step) == response_of(original, step));
    }
  }
}

TEST_CASE("an engine that has been moved from can be assigned to") {
  Engine first;
  const Engine second = std::move(first);
  first = second;
  CHECK(first.state() == "Idle");
}

TEST_CASE("a bad policy gives no engine, and every fault") {
  Policy policy;
  policy.emerg_reg = Duration(10);
  policy.rat_order = {Rat::lte, Rat::lte};
  const auto engine = Engine::create(policy);
  REQUIRE_FALSE(engine);
  REQUIRE(engine.error().size() == 2);
  CHECK(engine.error()[0].key == "rat_order[1]");
  CHECK(engine.error()[1].key == "emerg_reg_ms");
}

TEST_CASE("a clock that is wrong is a warning, and the call goes on") {
  for (const Time wrong : {Time(-1), Time::max()}) {
    Engine engine;
    const Actions actions = engine.handle(event::Dial{"112"}, wrong);
    CHECK(actions.front().as<action::Warning>() != nullptr);
    CHECK(actions.back().as<action::Scan>() != nullptr);
    CHECK(engine.next_deadline() == Policy().scan_timeout);
  }
}

TEST_CASE("of more than 1024 decoded numbers the first 1024 are kept, with one warning") {
  std::vector<std::string> digits;
  for (int number = 5000; number < 5000 + 1026; ++number) digits.push_back(std::to_string(number));
  std::vector<ListedNumber> numbers;
  numbers.reserve(digits.size());
  for (const std::string& number : digits) numbers.push_back({number});
  event::Sim sim{CardState::ready, "234150999999999"};
  sim.numbers = numbers;

  Engine engine;
  const Actions actions = engine.handle(sim, {});
  REQUIRE(actions.size() == 1);
  CHECK(actions.front().as<action::Warning>() != nullptr);
  CHECK(engine.classify(digits[1023]).is_emergency());
  CHECK_FALSE(engine.classify(digits[1024]).is_emergency());
}

TEST_CASE("a scan that keeps finding useless cells comes to an end") {
  Engine engine;
  Actions actions = engine.handle(event::Dial{"112"}, {});
  unsigned scans = 0;
  for (; actions.back().as<action::Scan>() != nullptr && scans < 100; ++scans) {
    const Cell without_bearers{Rat::lte, *Plmn::parse(std::to_string(234100 + scans)),
                               Service::limited};
    actions = engine.handle(event::Done{actions.back().id, {}, {}, without_bearers}, {});
  }
  CHECK(scans == decltype(action::Scan::exclude)::capacity);
  CHECK(engine.state() == "Emergency.Selecting.Pausing");
}
