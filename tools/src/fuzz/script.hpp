#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "scenario/scenario.hpp"
#include "verify/subject.hpp"

namespace mayday::tools {

/// An event without its absolute time or id, so that it still makes sense when its neighbours
/// change.
struct Cue {
  OwnedEvent event;
  Duration delay{};               ///< After the one before. A tick comes at the deadline instead.
  std::size_t requests_back = 0;  ///< A result answers the latest request, or one this much older.
};

struct Script {
  std::shared_ptr<const Policy> policy;
  std::vector<Cue> cues;
};

/// One for each engine of the scenario, with the events that its replay sends.
std::vector<Script> scripts_of(const Scenario& scenario);

/// Plays the cues under the monitor. Then nothing more is answered until the engine comes to rest,
/// and the caller hangs up, so that every run is checked to its end.
std::optional<Counterexample> check_script(const Script& script, const Wrapper& wrapper = {});

/// Leaves out cues for as long as the same property is violated.
Counterexample shrink(Script script, const Wrapper& wrapper = {});

}  // namespace mayday::tools
