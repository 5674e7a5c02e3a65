#include "core.hpp"

#include "call/after_call.hpp"
#include "deadlines.hpp"
#include "dial.hpp"
#include "facts.hpp"
#include "numbers/recognition.hpp"
#include "results.hpp"
#include "sip/early_media.hpp"

namespace mayday::detail {
namespace {

Rule rule_for(CallbackVerdict verdict) {
  if (verdict == CallbackVerdict::psap_callback) return Rule::callback_marked;
  return verdict == CallbackVerdict::possible ? Rule::callback_possible : Rule::callback_unlikely;
}

}  // namespace

void Core::handle(const Event& event, Time now, Actions& actions, RowLog* rows_taken) {
  const Clock::Awaited awaited{progress_.call && progress_.wait ? due_ : never,
                               policy_->keep_trying + most_oversleep};
  if (!clock_.advance(now, awaited)) {
    if (const auto problem = clock_.weigh(now, awaited)) {
      actions.emplace_back(RequestId::none, Slot::first, Rule::bad_input,
                           action::Warning{*problem});
    }
  }
  Step step(*policy_, facts_, progress_, clock_.now(), actions);
  step.rows_taken = rows_taken;

  // The event goes first: an answer that beat the tick is better than a timeout.
  std::visit([&](const auto& which) { take(which, step); }, event);
  while (expire_one(step)) {
  }
}

std::optional<Time> Core::next_deadline() const {
  return due_ != never ? std::optional(clock_.on_host_clock(due_)) : std::nullopt;
}

std::string_view Core::state() const {
  const std::string_view state = machines_.handset_state();
  return state == "Idle" && progress_.ordinary ? machines_.ordinary_state() : state;
}

template <class Fact>
void Core::take(const Fact& fact, Step& step) {
  const auto country_before = country_of(facts_, Slot::first);
  store(fact, step);
  drop_foreign_wlan_numbers(facts_, country_before);
  if (auto& attempt = progress_.attempt) {
    attempt->coverage.note_facts(attempt->plan.route, facts_, step.now);
  }
  reclassify(step);
  machines_.tell_handset(on::facts_changed, step);
}

void Core::reclassify(Step& step) {
  auto& early = progress_.early_dial;
  if (early && !progress_.ordinary && step.now >= early->at + wait_for_facts) early.reset();
  if (!early && !progress_.call) return;
  const Intent& dialled = early ? early->intent : progress_.call->intent;
  const auto target = better_classification(dialled, facts_, *policy_);
  if (!target) return;
  Wish wish{dialled};
  wish.intent.target = *target;
  step.content = wish;
  if (!early) return machines_.tell_handset(on::reclassified, step);
  early.reset();
  machines_.tell_ordinary(on::reclassified, step);
  machines_.tell_handset(on::start, step);
}

void Core::take(const event::Tick& /*tick*/, Step& /*step*/) {}

void Core::take(const event::Dial& dial, Step& step) {
  const std::optional<Intent> wanted = read_dial(dial, step);
  if (!wanted) return;
  step.content = Wish{*wanted};
  progress_.early_dial.reset();
  if (step.wanted().target.is_emergency()) {
    machines_.tell_ordinary(on::start, step);
    machines_.tell_handset(on::start, step);
  } else if (progress_.call) {
    step.warn(Problem::of("an ordinary call cannot start during an emergency call"),
              Rule::emergency_first);
  } else {
    machines_.tell_handset(on::ordinary_dial, step);
    machines_.tell_ordinary(on::ordinary_dial, step);
    if (lacks_facts_to_classify(facts_, dial.slot))
      progress_.early_dial = {step.wanted(), step.now};
  }
}

void Core::take(const event::HangUp& /*hang_up*/, Step& step) {
  progress_.early_dial.reset();
  machines_.tell_ordinary(on::hang_up, step);
  machines_.tell_handset(on::hang_up, step);
}

void Core::take(const event::CallEnded& ended, Step& step) {
  const bool is_named = ended.request != RequestId::none;
  const RequestId current = progress_.ordinary                    ? progress_.ordinary->id
                            : progress_.call && progress_.attempt ? progress_.attempt->call
                                                                  : RequestId::none;
  if (is_named && ended.request != current) return;
  // Unnamed and before any ringing, it may be the late end of an ordinary call.
  const auto& wait = progress_.wait;
  const bool rings = progress_.reported == CallState::ringing;
  if (wait && wait->request.yield == Yield::call && (is_named || rings)) {
    return deliver(current, on::failure, {}, step);
  }
  progress_.early_dial.reset();
  machines_.tell_ordinary(on::call_ended, step);
  machines_.tell_handset(on::call_ended, step);
}

void Core::take(const event::PowerOff& /*power_off*/, Step& step) {
  step.content = Ending::power_off;
  progress_.disturbances.clear();
  take(event::HangUp{}, step);
  machines_.tell_handset(on::power_off, step);
  progress_.release.reset();
  progress_.lessons.reset();
  progress_.callback_window_ends = {};
  for (Subscription& subscription : facts_.slots) subscription.lists = {};  // TS 24.301 5.3.7
  facts_.wlan_numbers = {};
}

void Core::take(const event::BearerLost& lost, Step& step) {
  if (!progress_.attempt) return;
  const Attempt& attempt = *progress_.attempt;
  const auto is_it = [&](RequestId id) {
    return id != RequestId::none && (lost.opened_by == id || lost.opened_by == RequestId::none);
  };
  if (is_it(attempt.connection.value_or(Request{}).id) ||
      is_it(attempt.attachment.value_or(Request{}).id) || is_it(attempt.call)) {
    interrupt(Rule::access_lost, step);
  }
}

void Core::take(const event::IncomingCall& incoming, Step& step) {
  const auto verdict =
      judge_incoming_call(incoming.priority, progress_.callback_window_ends, step.now);
  step.notify(rule_for(verdict), action::Callback{verdict});
  if (!progress_.ordinary) progress_.early_dial.reset();
  if (!progress_.call) machines_.tell_ordinary(on::incoming_call, step);
}

void Core::take(const event::Done& done, Step& step) {
  deliver(done.id, on::success, {&done}, step);
}

void Core::take(const event::Failed& failed, Step& step) {
  deliver(failed.id, on::failure, {nullptr, nullptr, failed.cause}, step);
}

void Core::take(const event::Ringing& ringing, Step& step) {
  deliver(ringing.id, on::alerting, {}, step);
}

void Core::take(const event::SipResponse& response, Step& step) {
  if (is_for_another_method(response, progress_)) {
    return step.warn(Problem::of("CSeq: it names another method than that of request ",
                                 static_cast<std::uint64_t>(response.id)));
  }
  Problems problems;
  SipReading reading = response.message.empty() ? read_sip_response(response.parts, problems)
                                                : read_sip_response(response.message, problems);
  step.warn(problems);
  reading.status = effective_status(reading.status, response.message);
  // What cannot be read may have been a 180, so the request keeps its deadline.
  if (reading.status != 0)
    deliver(response.id, signal_for_status(reading.status), {nullptr, &reading}, step);
  step.content = Answer{};
}

void Core::deliver(RequestId id, Signal outcome, Answer answer, Step& step) {
  const bool is_ordinary = progress_.ordinary && progress_.ordinary->id == id;
  std::optional<Wait>& wait = is_ordinary ? progress_.ordinary->wait : progress_.wait;
  const bool is_awaited = id != RequestId::none && wait && wait->request.id == id;
  if (is_awaited) answer.request = wait->request;
  step.content = answer;
  if (is_awaited) outcome = outcome_for(wait->request, outcome, step);
  const bool is_final = outcome == on::success || outcome == on::failure;
  if (is_final && progress_.release && progress_.release->request.id == id)
    progress_.release.reset();
  if (!is_awaited) return settle_unawaited(id, outcome, step);

  const bool is_release = answer.request.yield == Yield::release;
  if (!(is_release && is_final) && !suits(answer.request, outcome, step)) return;
  if (is_final) wait.reset();
  if (is_ordinary) {
    // Once a network has dealt with the number, later facts change nothing.
    const bool has_reached_none = outcome == on::failure && answer.response == nullptr;
    if (outcome != on::proceeding && !has_reached_none) progress_.early_dial.reset();
    return machines_.tell_ordinary(outcome, step);
  }
  if (is_release && !is_final) return;
  if (auto& attempt = progress_.attempt) {
    outcome == on::failure ? attempt->note_failure(step.now) : attempt->note_life(step.now);
    const bool is_from_network = answer.response != nullptr || answer.cause != Cause::unspecified;
    if (outcome != on::failure || is_from_network) attempt->coverage.note_answer();
  }
  machines_.tell_handset(is_release ? on::elapsed : outcome, step);
}

void Core::interrupt(Rule rule, Step& step) {
  const bool is_scan = progress_.attempt->plan.route.kind == RouteKind::scan;
  step.cancel(progress_.wait, rule);
  step.reason = rule;
  machines_.tell_handset(is_scan ? on::overdue : on::route_failed, step);
}

bool Core::expire_one(Step& step) {
  step.content = Answer{};
  const Deadlines deadlines(step);
  due_ = deadlines.first();
  if (step.now < due_) return false;

  if (deadlines.cutoff.at <= step.now) {
    interrupt(deadlines.cutoff.rule, step);
  } else if (deadlines.wait <= step.now) {
    std::optional<Wait>& wait = progress_.wait;
    const bool is_request =
        wait->request.id != RequestId::none && wait->request.yield != Yield::release;
    step.cancel(wait, wait->on_expiry);
    if (is_request && progress_.attempt) progress_.attempt->note_expiry(step.now);
    machines_.tell_handset(is_request ? on::failure : on::elapsed, step);
  } else {
    step.cancel(progress_.ordinary->wait, progress_.ordinary->wait->on_expiry);
    machines_.tell_ordinary(on::failure, step);
  }
  return true;
}

}  // namespace mayday::detail
