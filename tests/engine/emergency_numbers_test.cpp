#include <set>
#include <string>

#include "mayday/engine.hpp"
#include "support/fixture_runs.hpp"

namespace mayday::test {

TEST_CASE("after any scenario, a short number is listed exactly if it is an emergency number") {
  std::vector<std::string> short_numbers;
  for (int number = 0; number < 1000; ++number) {
    short_numbers.push_back(std::to_string(1000 + number).substr(1));
    if (number < 100) short_numbers.push_back(short_numbers.back().substr(1));
  }
  for (const Run& run : fixture_runs()) {
    if (!run.policy->dial_prefixes.empty()) continue;
    Engine engine = *Engine::create(*run.policy);
    for (const auto& [time, event] : run.events)
      static_cast<void>(engine.handle(event.get(), time));
    for (const Slot slot : {Slot::first, Slot::second}) {
      std::set<std::string> listed;
      for (const auto& [number, classification] : engine.emergency_numbers(slot)) {
        const auto digits = number.text();
        REQUIRE(classification.source == engine.classify(digits, slot).source);
        if (digits.size() == 2 || digits.size() == 3) listed.emplace(digits.view());
      }
      std::set<std::string> recognised;
      for (const std::string& number : short_numbers) {
        if (engine.classify(number, slot).is_emergency()) recognised.insert(number);
      }
      INFO(run.name);
      REQUIRE(listed == recognised);
    }
  }
}

}  // namespace mayday::test
