// A whole call through the public API, and a bare two-level Boost.MSM machine to set beside it.

#include <benchmark/benchmark.h>

#include <boost/msm/back/state_machine.hpp>
#include <boost/msm/front/functor_row.hpp>
#include <boost/msm/front/state_machine_def.hpp>

#include "support/wlan_call.hpp"

namespace {

namespace front = boost::msm::front;
using boost::msm::back::state_machine;

void whole_call(benchmark::State& state) {
  mayday::Engine engine = mayday::test::loaded_engine();
  mayday::test::WlanCall call(engine);
  for ([[maybe_unused]] const auto iteration : state) {
    if (!call.place()) return state.SkipWithError("the call did not connect and end");
  }
}

struct Toggle {};
struct Off : front::state<> {};
struct On : front::state<> {};

template <class Definition, class Initial, class... Rows>
struct Bare : front::state_machine_def<Definition> {
  using initial_state = Initial;
  using transition_table = boost::mpl::vector<Rows...>;
  using no_message_queue = int;
  using no_exception_thrown = int;
};
struct Inner : Bare<Inner, Off, front::Row<Off, Toggle, On>, front::Row<On, Toggle, Off>> {};
struct Outer : Bare<Outer, state_machine<Inner>> {};

void bare_msm_dispatch(benchmark::State& state) {
  state_machine<Outer> machine;
  machine.start();
  for ([[maybe_unused]] const auto iteration : state)
    benchmark::DoNotOptimize(machine.process_event(Toggle{}));
}

BENCHMARK(whole_call);
BENCHMARK(bare_msm_dispatch);

}  // namespace
