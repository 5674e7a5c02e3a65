#include "core.hpp"

#include <algorithm>

#include "facts.hpp"
#include "mayday/detail/after_call.hpp"
#include "mayday/detail/recognition.hpp"
#include "results.hpp"

namespace mayday::detail {
namespace {

/// Which accesses are there. Two of these show what a fact has taken away or brought back.
struct Coverage {
  Coverage(const Situation& facts, const std::optional<Attempt>& attempt)
      : first_cell(has_cell(facts[Slot::first].cell)),
        second_cell(has_cell(facts[Slot::second].cell)),
        wlan(facts.wlan.connected),
        of_attempt(attempt && is_access_present(attempt->plan, facts)) {}

  bool cell(Slot slot) const { return slot == Slot::first ? first_cell : second_cell; }

  bool first_cell;
  bool second_cell;
  bool wlan;
  bool of_attempt;
};

/// A route whose access has come back is worth another try in this round.
void reconsider_routes(Call& call, const Coverage& before, const Coverage& after) {
  if (after.wlan && !before.wlan) call.history.revive(Access::wlan, Slot::first);
  for (const Slot slot : {Slot::first, Slot::second}) {
    if (after.cell(slot) && !before.cell(slot)) call.history.revive(Access::cellular, slot);
    if (!after.cell(slot) && before.cell(slot) && call.found && call.found->slot == slot) {
      call.found.reset();
    }
  }
}

/// Nullopt, after a warning, if there is nothing that can be dialled.
std::optional<Intent> read_dial(const event::Dial& dial, Step& step) {
  std::optional<Intent> intent(Intent{{}, {}, dial.media, dial.slot});
  std::string_view number = dial.number;
  std::string_view service = dial.service;
  if (service.empty() && ascii::starts_ignoring_case(number, "urn:") && ServiceUrn::parse(number)) {
    std::swap(number, service);
  }
  if (!number.empty() || service.empty()) {
    const auto dialled = DialString::parse(number);
    if (dialled) intent->dialled = *dialled;
    if (!dialled) step.warn(Problem::of("number: ", dialled.error()));
    if (!dialled && service.empty()) return std::nullopt;
  }
  if (service.empty()) {
    intent->target = classify(short_number_of(number), step.facts, dial.slot, step.policy);
    return intent;
  }
  const auto urn = ServiceUrn::parse(service);
  if (!urn) step.warn(Problem::of("service: ", urn.error(), "; calling urn:service:sos"));
  intent->target = classify(urn ? *urn : ServiceUrn(), Source::request, Rule::requested_service);
  return intent;
}

Rule rule_for(CallbackVerdict verdict) {
  if (verdict == CallbackVerdict::psap_callback) return Rule::callback_marked;
  return verdict == CallbackVerdict::possible ? Rule::callback_possible : Rule::callback_unlikely;
}

}  // namespace

Actions Core::handle(const Event& event, Time now, RowLog* rows_taken) {
  Actions actions;
  const bool is_plausible = now >= now_ && now <= latest_time;
  Step step(*policy_, facts_, progress_, is_plausible ? now : now_, actions);
  step.rows_taken = rows_taken;
  if (!is_plausible) {
    step.warn(Problem::of("t: ", now.count(), now < now_ ? " is in the past" : " is too large",
                          "; the time stays ", now_.count()));
  }
  now_ = step.now;

  // The event goes first: an answer that beat the tick is better than a timeout.
  std::visit([&](const auto& which) { take(which, step); }, event);
  while (expire_one(step)) {
  }
  return actions;
}

std::optional<Time> Core::next_deadline() const {
  std::optional<Time> first;
  const auto consider = [&](Time deadline) {
    first = std::min(first.value_or(deadline), deadline);
  };
  if (progress_.wait) consider(progress_.wait->deadline);
  if (progress_.ordinary && progress_.ordinary->wait) consider(progress_.ordinary->wait->deadline);
  if (cutoff_) consider(cutoff_->at);
  return first;
}

Text<62> Core::state() const {
  const Text<62> state = machines_.handset_state();
  return state == "Idle" && progress_.ordinary ? machines_.ordinary_state() : state;
}

template <class Fact>
void Core::take(const Fact& fact, Step& step) {
  const Coverage before(facts_, progress_.attempt);
  const auto country_before = country_of(facts_, Slot::first);
  store(fact, step);
  drop_foreign_wlan_numbers(facts_, country_before);
  const Coverage after(facts_, progress_.attempt);
  if (progress_.call) reconsider_routes(*progress_.call, before, after);

  if (before.of_attempt && !after.of_attempt) {
    interrupt(Rule::access_lost, step);
  } else {
    machines_.tell_handset(on::facts_changed, step);
  }
}

void Core::take(const event::Tick& /*tick*/, Step& /*step*/) {}

void Core::take(const event::Dial& dial, Step& step) {
  step.wanted = read_dial(dial, step);
  if (!step.wanted) return;
  if (step.wanted->target.is_emergency()) {
    machines_.tell_ordinary(on::start, step);
    machines_.tell_handset(on::start, step);
  } else if (progress_.call) {
    step.warn(Problem::of("an ordinary call cannot start during an emergency call"),
              Rule::emergency_first);
  } else {
    machines_.tell_handset(on::ordinary_dial, step);
    machines_.tell_ordinary(on::ordinary_dial, step);
  }
}

void Core::take(const event::HangUp& /*hang_up*/, Step& step) {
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
  if (wait && wait->request.yield == Yield::call && (is_named || wait->is_ringing())) {
    return deliver(current, on::failure, step);
  }
  machines_.tell_ordinary(on::call_ended, step);
  machines_.tell_handset(on::call_ended, step);
}

void Core::take(const event::PowerOff& /*power_off*/, Step& step) {
  step.ending = Ending::power_off;
  progress_.disturbances.clear();
  take(event::HangUp{}, step);
  machines_.tell_handset(on::power_off, step);
  progress_.release.reset();
  progress_.interrupted.reset();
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
  const auto verdict = judge_incoming_call(incoming.priority, progress_.callback_window_ends, now_);
  step.notify(rule_for(verdict), action::Callback{verdict});
  if (!progress_.call) machines_.tell_ordinary(on::incoming_call, step);
}

void Core::take(const event::Done& done, Step& step) {
  step.answer.done = &done;
  deliver(done.id, on::success, step);
}

void Core::take(const event::Failed& failed, Step& step) {
  step.answer.cause = failed.cause;
  deliver(failed.id, on::failure, step);
}

void Core::take(const event::Ringing& ringing, Step& step) {
  deliver(ringing.id, on::alerting, step);
}

void Core::take(const event::SipResponse& response, Step& step) {
  Problems problems;
  const SipReading reading = response.message.empty()
                                 ? read_sip_response(response.parts, problems)
                                 : read_sip_response(response.message, problems);
  step.warn(problems);
  step.answer.response = &reading;
  // What cannot be read may have been a 180, so the request keeps its deadline.
  if (reading.status != 0) deliver(response.id, signal_for_status(reading.status), step);
  step.answer.response = nullptr;
}

void Core::deliver(RequestId id, Signal outcome, Step& step) {
  const bool is_final = outcome == on::success || outcome == on::failure;
  if (is_final && progress_.release && progress_.release->request.id == id)
    progress_.release.reset();

  const bool is_ordinary = progress_.ordinary && progress_.ordinary->id == id;
  std::optional<Wait>& wait = is_ordinary ? progress_.ordinary->wait : progress_.wait;
  if (id == RequestId::none || !wait || wait->request.id != id) {
    return settle_unawaited(id, outcome, step);
  }
  step.answered = wait->request;
  const bool is_release = step.answered.yield == Yield::release;
  if (!(is_release && is_final) && !suits(step.answered, outcome, step)) return;
  if (is_final) wait.reset();
  if (is_ordinary) return machines_.tell_ordinary(outcome, step);
  if (is_release && !is_final) return;
  machines_.tell_handset(is_release ? on::elapsed : outcome, step);
}

void Core::interrupt(Rule rule, Step& step) {
  const bool is_scan = progress_.attempt->plan.route.kind == RouteKind::scan;
  step.cancel(progress_.wait, rule);
  step.reason = rule;
  machines_.tell_handset(is_scan ? on::overdue : on::route_failed, step);
}

bool Core::expire_one(Step& step) {
  step.answer = {};
  cutoff_.reset();
  std::optional<Wait>& wait = progress_.wait;
  if (progress_.call && progress_.attempt && wait && !wait->is_ringing()) {
    cutoff_ = step.planner().cutoff(progress_.attempt->plan.route, progress_.attempt->started);
  }

  if (cutoff_ && cutoff_->at <= now_) {
    interrupt(cutoff_->rule, step);
  } else if (wait && wait->deadline <= now_) {
    const bool is_silence =
        wait->request.id != RequestId::none && wait->request.yield != Yield::release;
    step.cancel(wait, wait->on_expiry);
    machines_.tell_handset(is_silence ? on::failure : on::elapsed, step);
  } else if (auto& call = progress_.ordinary; call && call->wait && call->wait->deadline <= now_) {
    step.cancel(call->wait, call->wait->on_expiry);
    machines_.tell_ordinary(on::failure, step);
  } else {
    return false;
  }
  return true;
}

}  // namespace mayday::detail
