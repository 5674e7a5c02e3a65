#include "deadlines.hpp"

namespace mayday::detail {

Deadlines::Deadlines(const Step& step) {
  const Progress& progress = step.progress;
  if (progress.wait) wait = progress.wait->deadline;
  if (progress.ordinary && progress.ordinary->wait) {
    ordinary_call = progress.ordinary->wait->deadline;
  }
  if (!progress.attempt) return;

  const Attempt& attempt = *progress.attempt;
  if (progress.call && progress.wait) {
    const Planner planner = step.planner();
    if (!progress.wait->is_ringing()) cutoff = planner.cutoff(attempt.plan, attempt.started);
    if (progress.wait->yields_at < wait && planner.has_fresh_alternative_to(attempt.plan)) {
      wait = progress.wait->yields_at;
    }
  }
  if (const auto since = attempt.coverage.away_since()) {
    // A link that is only held goes at once, so that normal service can take a call-back.
    const bool is_awaited =
        (progress.call || progress.ordinary) && !is_replaced(attempt.plan.route, step.facts);
    cutoff.bring_forward(*since + (is_awaited ? longest_gap : Duration()), Rule::access_lost);
  }
}

}  // namespace mayday::detail
