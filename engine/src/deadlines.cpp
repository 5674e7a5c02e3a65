#include "deadlines.hpp"

#include "errands.hpp"
#include "messages.hpp"
#include "no_route.hpp"
#include "other_calls.hpp"
#include "positioning.hpp"
#include "refresh.hpp"
#include "satellite.hpp"
#include "transfers.hpp"

namespace mayday::detail {
namespace {

Time next_review(const Step& step) {
  const Progress& progress = step.progress;
  const auto if_ahead = [&](Time time) { return time > step.now ? time : never; };
  Time outbox = never;
  if (!progress.outbox.queue.empty()) {
    const Wait* sms = find_errand(Yield::message, progress);
    outbox = if_ahead(sms != nullptr ? sms->yields_at : progress.outbox.resume_at);
  }
  if (!progress.wake) return outbox;
  return std::min({outbox, if_ahead(progress.wake->until), if_ahead(progress.wake->next_attach)});
}

}  // namespace

Deadlines::Deadlines(const Step& step) {
  const Progress& progress = step.progress;
  if (progress.wait) wait = progress.wait->deadline;
  if (progress.ordinary && progress.ordinary->wait) {
    ordinary_call = progress.ordinary->wait->deadline;
  }
  if (const Wait* next = most_urgent_errand(progress)) errand = next->deadline;
  no_route = no_route_due(progress);
  review = next_review(step);
  if (const auto* lookout = progress.sideline.find<Lookout>())
    review = std::min(review, lookout->again_at);
  if (!progress.attempt) return;
  // A handover has deadlines of its own, and may yet save a call whose gap has lasted too long.
  if (progress.handover() != nullptr) {
    if (progress.wait && is_outrun_on_the_ground(step))
      wait = std::min(wait, progress.wait->yields_at);
    return;
  }

  const Attempt& attempt = *progress.attempt;
  refresh = refresh_due(step);
  position_update = position_update_due(step);
  if (progress.is_connected()) {
    if (next_handover(step)) {
      handover = attempt.whereabouts.next_handover;
      // A loss since the last try waits for no pause, and ends nothing before that try.
      const auto since = attempt.coverage.away_since();
      if (since && *since > attempt.whereabouts.last_handover) {
        handover = *since;
        return;
      }
    }
  } else if (progress.call && progress.wait) {
    const Planner planner = step.planner();
    if (!progress.wait->is_ringing()) cutoff = planner.cutoff(attempt.plan, attempt.started);
    if (!attempt.has_shown_life) {
      cutoff.bring_forward(planner.cutoff_without_life(attempt.plan, attempt.started),
                           Rule::cellular_lifeless);
    }
    cutoff.at = std::max(cutoff.at, end_of_blip(step));
    if (progress.wait->yields_at < wait && planner.has_fresh_alternative_to(attempt.plan)) {
      wait = progress.wait->yields_at;
    }
  } else if (progress.messenger() != nullptr) {
    const Duration time = attempt.plan.turn.stretch(step.policy().sms_timeout);
    cutoff.bring_forward(attempt.started + time, Rule::message_expired);
    if (progress.wait && is_outrun_on_the_ground(step)) {
      cutoff.bring_forward(progress.wait->yields_at, Rule::route_appeared);
    }
  } else if (link_carries_message(progress)) {
    wait = never;  // The hold lasts until the SMS has had its answer.
  }
  if (attempt.coverage.state() == Coverage::State::away) {
    const Time since = *attempt.coverage.away_since();
    // A link that is only held goes at once, so that normal service can take a call-back.
    const bool is_for_sms = progress.messenger() != nullptr || link_carries_message(progress);
    const bool is_awaited = (progress.call || is_for_sms || is_in_ordinary_call(progress)) &&
                            !is_replaced(attempt.carrier(), step.facts);
    cutoff.bring_forward(since + (is_awaited ? longest_gap : Duration()), Rule::access_lost);
  }
}

}  // namespace mayday::detail
