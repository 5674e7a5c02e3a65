#include <ucontext.h>

#include <algorithm>
#include <cstddef>
#include <vector>

#include "c_api/c99_host.h"
#include "c_api/translation.hpp"
#include "support/fixture_runs.hpp"

// A sanitizer, or a build without optimisation, makes every frame larger.
#ifdef MAYDAY_MEASURES_STACK

namespace mayday::test {
namespace {

constexpr std::size_t stack_budget = std::size_t{16} * 1024;

/// Runs `work` on a painted stack, and gives the depth to which the paint is gone.
std::size_t peak_stack_of(void (*work)()) {
  constexpr unsigned char paint = 0xA5;
  std::vector<unsigned char> stack(4 * stack_budget, paint);
  ucontext_t caller{};
  ucontext_t worker{};
  REQUIRE(getcontext(&worker) == 0);
  worker.uc_stack.ss_sp = stack.data();
  worker.uc_stack.ss_size = stack.size();
  worker.uc_link = &caller;
  makecontext(&worker, work, 0);
  REQUIRE(swapcontext(&caller, &worker) == 0);
  const auto is_used = [](unsigned char byte) { return byte != paint; };
  return static_cast<std::size_t>(stack.end() - std::find_if(stack.begin(), stack.end(), is_used));
}

/// What play_on_own_stack() plays, since a context's function takes no pointer.
struct {
  mayday_engine* engine;
  std::vector<std::pair<const mayday_event*, mayday_time>> events;
  std::size_t handled;
} measured;

void play_on_own_stack() {
  const mayday_action* actions = nullptr;
  for (const auto& [event, time] : measured.events) {
    if (mayday_engine_handle(measured.engine, event, time, &actions) == MAYDAY_OK) {
      ++measured.handled;
    }
  }
}

}  // namespace

TEST_CASE("a C host's stack stays within 16 KB from making the engine to the answer") {
  static const char* outcome = "";
  CHECK(peak_stack_of([] { outcome = c99_call_outcome(); }) <= stack_budget);
  CHECK(std::string(outcome) == "connected");
}

TEST_CASE("no event of any scenario takes a C host's stack past 16 KB") {
  std::size_t peak = 0;
  std::string deepest;
  for (const Run& run : fixture_runs()) {
    const CEngine engine = new_engine(to_c(*run.policy).get());
    tools::Storage storage;
    measured = {engine.get(), {}, 0};
    for (const auto& [time, event] : run.events) {
      measured.events.emplace_back(to_c(event.get(), storage), time.count());
    }
    const std::size_t used = peak_stack_of(play_on_own_stack);
    REQUIRE(measured.handled == run.events.size());
    if (used > peak) deepest = run.name;
    peak = std::max(peak, used);
  }
  INFO(deepest);
  CHECK(peak <= stack_budget);
}

}  // namespace mayday::test

#endif
