#include "support/allocations.hpp"
#include "support/fixture_runs.hpp"
#include "support/wlan_call.hpp"

using namespace mayday;

namespace {

/// Lists and policies are stored on the heap when they arrive.
bool brings_numbers(const Event& event) {
  return std::holds_alternative<event::Sim>(event) ||
         std::holds_alternative<event::SimPolicy>(event) ||
         std::holds_alternative<event::NumberLists>(event) ||
         std::holds_alternative<event::WlanNumbers>(event);
}

}  // namespace

TEST_CASE("no event of any scenario allocates, unless it brings a list") {
  // pugixml calls malloc itself, so the XML reader is not counted.
  std::size_t counted = 0;
  for (const test::Run& run : test::fixture_runs()) {
    INFO(run.name);
    Engine engine = *Engine::create(*run.policy);
    std::size_t allocations = 0;
    for (const test::TimedEvent& step : run.events) {
      const std::size_t count = test::allocations_of(
          [&] { static_cast<void>(engine.handle(step.event.get(), step.time)); });
      if (brings_numbers(step.event.get())) continue;
      allocations += count;
      ++counted;
    }
    CHECK(allocations == 0);
  }
  CHECK(counted > 1000);
}

TEST_CASE("an engine with a card's list and both network lists is under 24 KB") {
  const Engine original = test::loaded_engine();
  const std::size_t before = test::allocated_bytes();
  Engine copy = original;  // It shares the policy, which is counted below.
  const std::size_t bytes = test::allocated_bytes() - before;
  CHECK(test::WlanCall(copy).place());
  CHECK(bytes > 1000);
  CHECK(bytes + sizeof(Engine) + sizeof(Policy) < 24'000);
}

TEST_CASE("a million calls through one engine take no more memory than one") {
  Engine engine = test::loaded_engine();
  test::WlanCall call(engine);
  REQUIRE(call.place());
  const int calls = MAYDAY_MANY_CALLS;
  int connected = 0;
  const auto place_all = [&] {
    for (int i = 0; i < calls; ++i) connected += call.place() ? 1 : 0;
  };
  CHECK(test::allocations_of(place_all) == 0);
  CHECK(connected == calls);
}
