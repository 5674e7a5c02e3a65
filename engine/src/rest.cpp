#include "call/redial.hpp"
#include "core.hpp"
#include "mayday/detail/inspector.hpp"
#include "results.hpp"

namespace mayday::detail {

Result<Rest> Inspector::rest(const Engine& engine, Time now) {
  const Core& core = *engine.core_;
  // Taken apart, so that a new member cannot be forgotten.
  const auto& [last_id, wait, release, abandoned, call, reported, attempt, ordinary, held_until,
               callback_window_ends, disturbances, lessons, early_dial, sideline, errands,
               other_calls, last_incoming_id, first_id_of_call, position_asked_at, outbox, wake] =
      core.progress_;
  const auto is_ahead = [&](Time time) {
    return time > core.clock_.now() && core.clock_.on_host_clock(time) > now;
  };
  if (wait || call || attempt || ordinary || held_until || !disturbances.empty() ||
      !errands.empty() || !other_calls.empty() || !outbox.queue.empty() || core.state() != "Idle") {
    return Problem::of("the engine is busy, in the state ", core.state());
  }
  if (wake || is_ahead(callback_window_ends))
    return Problem::of("the call-back window is still open");
  if ((release && is_ahead(release->deadline)) || (lessons && is_ahead(lessons->until)) ||
      (position_asked_at && is_ahead(*position_asked_at + memory_span)) ||
      (early_dial && is_ahead(early_dial->at + wait_for_facts))) {
    return Problem::of("the last call can still affect the next");
  }
  return Rest{&core.facts_,
              {static_cast<RequestId>(last_id), last_incoming_id},
              core.clock_.on_host_clock(core.clock_.now()),
              core.clock_.now(),
              {core.policies_.given(Slot::first), core.policies_.given(Slot::second)}};
}

bool Inspector::passes_over(const Engine& engine, const event::SipResponse& response) {
  return is_for_another_method(response, engine.core_->progress_);
}

void Inspector::continue_after(Engine& engine, LastIds last_ids) {
  engine.core_->progress_.last_id = static_cast<std::uint64_t>(last_ids.request);
  engine.core_->progress_.last_incoming_id = last_ids.incoming_call;
}

}  // namespace mayday::detail
