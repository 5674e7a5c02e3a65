#include <set>

#include "support/fixture_runs.hpp"
#include "verify/explorer.hpp"

using namespace mayday;

TEST_CASE("every row of every transition table is taken, by a scenario or by the verifier",
          "[exhaustive]") {
  std::set<detail::RowId> taken = tools::verify(Policy(), {0, 0}).rows_taken;
  for (const test::Run& run : test::fixture_runs()) {
    Engine engine = *Engine::create(*run.policy);
    detail::RowLog log;
    for (const test::TimedEvent& step : run.events) {
      detail::Inspector::handle(engine, step.event.get(), step.time, log);
    }
    taken.insert(log.begin(), log.end());
  }

  std::size_t rows = 0;
  for (const detail::ChartMachine& machine : detail::Inspector::chart()) {
    for (const detail::ChartRow& row : machine.rows) {
      INFO(machine.name << ": " << row.from << " on " << row.signal << " [" << row.guard << "]");
      CHECK(taken.count(row.id) == 1);
      ++rows;
    }
  }
  CHECK(rows == taken.size());  // No two rows share an id.
}
