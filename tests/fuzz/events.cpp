// Any order of any events keeps the properties. The first byte picks a starting situation; after
// it, each pair of bytes is an event, and then its delay and the request that it answers.

#include <string>

#include "fuzz/mutator.hpp"
#include "fuzz/properties.hpp"
#include "verify/repertoire.hpp"

using namespace mayday;
using namespace mayday::tools;

namespace {

std::vector<Script> opening_scripts() {
  std::vector<Script> scripts;
  const auto policy = std::make_shared<const Policy>();
  for (const auto& group : starting_situations()) {
    for (const Start& start : group) {
      Script& script = scripts.emplace_back(Script{policy, {}});
      for (const Event& event : start.events) script.cues.push_back({OwnedEvent(event)});
    }
  }
  return scripts;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::vector<Script> openings = opening_scripts();
  static const std::vector<OwnedEvent> stock = stock_events();
  if (size == 0) return 0;

  Script script = openings[data[0] % openings.size()];
  for (std::size_t at = 1; at + 1 < size; at += 2) {
    const unsigned timing = data[at + 1];
    const Duration delay(timing < 128 ? 0 : (timing >> 2U & 31U) * 1000);
    script.cues.push_back({stock[data[at] % stock.size()], delay, timing & 3U});
  }
  const bool holds = !check_script(script);
  if (!holds) std::fputs(scenario_text(shrink(script), *script.policy).c_str(), stderr);
  EXPECT(holds);
  return 0;
}
