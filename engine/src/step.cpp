#include "step.hpp"

namespace mayday::detail {
namespace {

/// Warnings stop here, which leaves room for every other action that one event can cause.
constexpr std::size_t most_actions_with_a_warning = 6;

bool has_reached_psap(CallState state) {
  return state == CallState::ringing || state == CallState::connected;
}

}  // namespace

void Step::report(Rule rule, const action::Status& status) {
  // RFC 7090 5.3: a PSAP can call back any call that has reached it, answered or not.
  if (has_reached_psap(status.state) || has_reached_psap(progress.reported)) {
    progress.callback_window_ends = now + policy().callback_window;
  }
  progress.reported = status.state;
  if (!progress.call || call().intent.media != Media::rtt) return notify(rule, status);
  action::Status with_text = status;
  with_text.text_lost = call().text_is_lost;
  notify(rule, with_text);
}

void Step::lose_text() {
  if (!progress.call || call().intent.media != Media::rtt) return;
  if (!std::exchange(call().text_is_lost, true)) report(Rule::text_lost, {progress.reported});
}

void Step::follow_text_answer() {
  if (answer().response == nullptr || !progress.call) return;
  if (answer().response->text_declined) return lose_text();
  const Attempt& carried = *progress.attempt;
  if (answer().mentions_text && carried.sip.text != TextOffer::left_out &&
      !carried.has_moved_to_cs()) {
    call().text_is_lost = false;
  }
}

void Step::warn(const Problem& problem, Rule rule) {
  if (out_.size() < most_actions_with_a_warning)
    notify(Slot::first, rule, action::Warning{problem});
}

void Step::warn(const Problems& problems) {
  for (const Problem& problem : problems) warn(problem);
}

void Step::wait_until(Time deadline) { progress.wait = Wait{{}, deadline, Rule::route_failed}; }

void Step::cancel(std::optional<Wait>& wait, Rule rule) {
  if (!wait) return;
  const Request request = wait->request;
  wait.reset();
  if (request.id == RequestId::none || request.yield == Yield::release) return;
  notify(request.slot, rule, action::Cancel{request.id});
  if (request.yield == Yield::nothing || request.yield == Yield::registration) return;
  abandon(request);
}

void Step::abandon(const Request& request) {
  auto& abandoned = progress.abandoned;
  if (abandoned.full()) abandoned.erase(abandoned.begin());
  abandoned.push_back(request);
}

void Step::cancel_errands(Yield yield, Rule rule) {
  auto& errands = progress.errands;
  for (std::size_t at = errands.size(); at-- > 0;) {
    const Request& request = errands[at].request;
    if (request.yield != yield) continue;
    notify(request.slot, rule, action::Cancel{request.id});
    errands.erase(&errands[at]);
  }
}

Wait Step::release(const Request& opener, Rule rule) {
  const Expecting expecting{Yield::release, policy().release_timeout, rule};
  if (opener.yield == Yield::tunnel) {
    return issue(opener.slot, rule, action::ReleaseTunnel{opener.id}, expecting);
  }
  if (opener.yield == Yield::bearer) {
    return issue(opener.slot, rule, action::ReleaseBearer{opener.id}, expecting);
  }
  return issue(opener.slot, rule, action::Detach{opener.id}, expecting);
}

}  // namespace mayday::detail
