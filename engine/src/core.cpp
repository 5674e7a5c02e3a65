#include "core.hpp"

#include "deadlines.hpp"
#include "ecall_only.hpp"
#include "errands.hpp"
#include "facts.hpp"
#include "lookout.hpp"
#include "no_route.hpp"
#include "numbers/recognition.hpp"
#include "other_calls.hpp"
#include "positioning.hpp"
#include "refresh.hpp"
#include "satellite.hpp"

namespace mayday::detail {

void Core::handle(const Event& event, Time now, Actions& actions, RowLog* rows_taken) {
  if (!progress_.call && progress_.messenger() == nullptr) policies_.put_latest_in_force();
  const Clock::Awaited awaited{progress_.call && progress_.wait ? due_ : never,
                               policy().keep_trying + most_oversleep};
  if (!clock_.advance(now, awaited)) {
    if (const auto problem = clock_.weigh(now, awaited)) {
      actions.emplace_back(RequestId::none, Slot::first, Rule::bad_input,
                           action::Warning{*problem});
    }
  }
  Step step(policies_.in_force(), facts_, progress_, clock_.now(), actions);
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
  // Hosts of 1.0 know these two names.
  if (state == "Emergency.Connected.Talking") return "Emergency.Connected";
  if (state != "Idle" || !is_in_ordinary_call(progress_)) return state;
  return progress_.ordinary ? machines_.ordinary_state() : "Ordinary.Talking";
}

template <class Fact>
void Core::take(const Fact& fact, Step& step) {
  const auto country_before = country_of(facts_, Slot::first);
  store(fact, step);
  drop_foreign_wlan_numbers(facts_, country_before);
  follow_facts(step);
}

void Core::take(const event::Radio& radio, Step& step) {
  const bool comes_on = radio.on && !facts_.radio_on;
  if (!radio.on && facts_.radio_on) take_back_allowance(step);
  store(radio, step);
  const Wait* asked = find_errand(Yield::radio, progress_);
  if (radio.on && asked != nullptr) take_errand(*asked, progress_);
  if (comes_on) machines_.tell_handset(on::radio_answered, step);
  follow_facts(step);
}

void Core::take(const event::SimPolicy& sim, Step& step) {
  for (const PolicyFault& fault : policies_.set(sim.slot, sim.policy)) {
    step.warn(Problem::of("policy: ", fault.key, ' ', fault.problem));
  }
  if (sim.policy == nullptr) return;
  for (const PolicyFault& warning : policy_warnings(sim.policy->policy)) {
    step.warn(Problem::of("policy: ", warning.key, ' ', warning.problem),
              Rule::timer_outside_range);
  }
}

void Core::follow_facts(Step& step) {
  if (auto& attempt = progress_.attempt) {
    attempt->coverage.note_facts(attempt->carrier(), facts_, step.now);
  }
  allow_for_blip(due_, step);
  reclassify(step);
  machines_.tell_handset(on::facts_changed, step);
}

void Core::reclassify(Step& step) {
  auto& early = progress_.early_dial;
  if (early && !progress_.ordinary && step.now >= early->at + wait_for_facts) early.reset();
  if (!early && !progress_.call) return;
  const Intent& dialled = early ? early->intent : progress_.call->intent;
  const auto target = better_classification(dialled, facts_, step.policies[dialled.slot]);
  if (!target) return;
  Wish wish{dialled};
  wish.intent.target = *target;
  if (early && progress_.ordinary) wish.revealed_by.request.id = progress_.ordinary->id;
  step.content = wish;
  if (!early) return machines_.tell_handset(on::reclassified, step);
  early.reset();
  machines_.tell_ordinary(on::reclassified, step);
  machines_.tell_handset(on::start, step);
}

void Core::take(const event::Tick& /*tick*/, Step& /*step*/) {}

void Core::interrupt(Rule rule, Step& step) {
  const bool is_scan = progress_.attempt->plan.route.kind == RouteKind::scan;
  step.cancel(progress_.wait, rule);
  step.reason = rule;
  if (progress_.is_connected()) return machines_.tell_handset(on::call_lost, step);
  machines_.tell_handset(is_scan ? on::overdue : on::route_failed, step);
}

void Core::review(Step& step) {
  if (progress_.lookout() != nullptr || (progress_.call && has_early_dns(step))) look_ahead(step);
  if (!progress_.outbox.queue.empty()) machines_.tell_outbox(on::review, step);
  if (progress_.wake || ecall_only_slot(facts_)) machines_.tell_reachability(on::review, step);
}

bool Core::expire_one(Step& step) {
  step.new_answer();
  review(step);
  const Deadlines deadlines(step);
  due_ = deadlines.first();
  if (step.now < due_) return false;

  if (deadlines.errand <= step.now) {
    const Wait& errand = *most_urgent_errand(progress_);
    step.notify(errand.request.slot, errand.on_expiry, action::Cancel{errand.request.id});
    if (errand.request.yield == Yield::message) step.abandon(errand.request);
    conclude(take_errand(errand, progress_), on::failure, step);
  } else if (deadlines.cutoff.at <= step.now) {
    interrupt(deadlines.cutoff.rule, step);
  } else if (deadlines.wait <= step.now) {
    std::optional<Wait>& wait = progress_.wait;
    const bool is_request =
        wait->request.id != RequestId::none && wait->request.yield != Yield::release;
    step.cancel(wait, wait->on_expiry);
    if (is_request && progress_.attempt) step.attempt().note_expiry(step.now);
    machines_.tell_handset(is_request ? on::failure : on::elapsed, step);
  } else if (deadlines.handover <= step.now) {
    machines_.tell_handset(on::handover_due, step);
  } else if (deadlines.refresh <= step.now) {
    send_refresh(step);
  } else if (deadlines.position_update <= step.now) {
    update_position(Rule::position_updated, step);
  } else if (deadlines.no_route <= step.now) {
    report_no_route(step);
  } else {
    step.cancel(progress_.ordinary->wait, progress_.ordinary->wait->on_expiry);
    machines_.tell_ordinary(on::failure, step);
  }
  return true;
}

}  // namespace mayday::detail
