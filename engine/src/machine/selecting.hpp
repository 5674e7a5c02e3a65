#pragma once

#include <algorithm>

#include "errands.hpp"
#include "machine/common.hpp"
#include "machine/redial.hpp"
#include "machine/table.hpp"

/// Finds the next route: at the dial, and after every failure. It scans, or pauses between rounds,
/// until there is one.
namespace mayday::detail::selecting {

struct Planning : Choice {
  template <class Fsm>
  void on_entry(const Occurrence& occurrence, Fsm& machine) {
    occurrence.step.finding = occurrence.step.planner().next();
    Choice::on_entry(occurrence, machine);
  }
};
struct AwaitingRadio : State {};
struct Releasing : State {};
struct Scanning : State {};
struct Pausing : State {};
struct Chosen : Exit<on::route_chosen> {};
struct Reused : Exit<on::link_up> {};
struct Exhausted : Exit<on::call_failed> {};

inline bool needs_radio(const Step& step) {
  return !step.facts.radio_on && !step.call().has_asked_for_radio;
}

/// 3GPP access counts as absent only once it has been tried, unless it would not go first anyway.
inline bool should_await_radio(const Step& step) {
  const Plan* plan = step.plan();
  const bool goes_first_anyway =
      step.progress.held_until || (plan != nullptr && (plan->route.kind == RouteKind::ordinary ||
                                                       plan->rule == Rule::wlan_preferred));
  return needs_radio(step) && !goes_first_anyway && !step.call().last_turn &&
         step.call().history.first_round;
}

inline bool radio_is_on(const Step& step) { return step.facts.radio_on; }
inline bool has_left_flight_mode(const Step& step) { return !is_in_flight_mode(step.facts); }

inline bool holds_link(const Step& step) { return step.progress.held_until.has_value(); }

/// A network keeps one emergency PDN connection (TS 24.301 6.5.1.6), and a scan would cut the
/// release off. CS and WLAN need not wait.
inline bool plan_needs_radio_free(const Step& step) {
  if (step.plan() == nullptr || !is_releasing(step) ||
      step.progress.release->access != Access::cellular) {
    return false;
  }
  const Route& route = step.plan()->route;
  return route.kind == RouteKind::packet ||
         (route.kind == RouteKind::scan && has_cell(step.facts[route.slot].cell));
}

inline bool plans_scan(const Step& step) {
  return step.plan() != nullptr && step.plan()->route.kind == RouteKind::scan;
}
inline bool plans_route(const Step& step) { return step.plan() != nullptr; }
inline bool has_time_left(const Step& step) { return step.planner().has_another_round(); }

/// The question is put as of the start of a scan that is running, which time alone must not end.
inline bool route_appeared(const Step& step) {
  const Time when = step.progress.attempt ? step.attempt().started : step.now;
  const auto plan = step.planner_at(when).next();
  return plan && plan->route.kind != RouteKind::scan && !plan->turn.is_extra();
}

inline void report_trying(Step& step) {
  const Plan& plan = step.attempt().plan;
  const bool is_borrowed =
      plan.route.connection == Connection::ordinary && plan.rule != Rule::ordinary_connection_left;
  step.report(is_borrowed ? Rule::ordinary_connection_preferred : plan.rule,
              {CallState::trying, {}, {}, domain_of(plan.route.kind)});
}

inline void begin_attempt(Step& step) {
  Call& call = step.call();
  const Plan& plan = *step.plan();
  call.searching_since.reset();
  if (plan.route.is_on_a_cell()) call.history.leave_found_cells(plan.route);
  step.progress.attempt.emplace(plan, step.facts, step.now);
  take_approach(step.attempt().sip, call.history.record_of(plan.route).approach);
  if (plan.turn.is_first() && doubts_national_service(call))
    step.attempt().sip.urn = Approach::Urn::plain_sos;
  report_trying(step);
}

inline void reuse_link(Step& step) {
  Attempt& attempt = step.attempt();
  attempt.plan.rule = Rule::link_reused;
  attempt.plan.turn = Turn().through(attempt.plan.route.orbit);
  attempt.started = attempt.heard_at = step.now;
  attempt.has_shown_life = false;
  attempt.whereabouts = {attempt.carrier()};
  report_trying(step);
}

/// The wait counts as part of the search, so that it makes WLAN no later.
inline void await_radio(Step& step) {
  Call& call = step.call();
  ask_for_radio(step);
  call.searching_since = call.searching_since.value_or(step.now);
  step.wait_until(*call.searching_since + step.policy().radio_timeout);
}

inline void let_release_finish(Step& step) {
  Time& deadline = step.progress.release->deadline;
  deadline = std::min(deadline, step.planner().cutoff(*step.plan(), step.now).at);
  await_release(step);
}

inline void scan(Step& step) {
  const Time since = step.call().searching_since.value_or(step.now);
  begin_attempt(step);
  step.call().searching_since = since;
  const Planner planner = step.planner();
  const Duration time = planner.scan_time(step.plan()->turn);
  step.ask_until(planner.scan_start(step.slot()) + time, Rule::search,
                 action::Scan{planner.scan_rats(step.slot()), planner.scan_exclusions(step.slot()),
                              step.policy().scan_preference},
                 {Yield::nothing, time, Rule::scan_expired});
}

inline void close_search(Step& step, Evidence evidence) {
  step.call().history.end_turn(step.attempt().plan, evidence);
  step.call().searching_since.reset();
  end_attempt(step);
}

inline void end_search(Step& step) {
  const bool was_long = step.now - step.attempt().started >= telling_silence;
  close_search(step, was_long ? Evidence::silent : Evidence::answered);
}

/// A cell that cannot carry the call is left out of the next scan. One that was to be left out
/// already ends the search, which could otherwise find it for ever.
inline void weigh_found_cell(Step& step) {
  const auto& cell = step.answer().done->cell;
  if (!cell || cell->rat == Rat::none) return end_search(step);
  FoundCell found{step.slot(), with_implied_service(*cell)};
  if (found.cell.service == Service::none) found.cell.service = Service::limited;

  const Planner planner = step.planner();
  const bool was_excluded = planner.cells_dealt_with(found.slot).contains(found.id());
  History& history = step.call().history;
  if (planner.has_use_for(found)) {
    history.note(found);
    if (was_excluded && !route_appeared(step)) return end_search(step);
  } else if (was_excluded) {
    return end_search(step);
  } else {
    history.keep({{RouteKind::scan, found.slot, found.id()}, Standing::spent});
  }
  end_attempt(step);
}

/// A search that gives way to an untried route goes on after it.
inline void pause_search(Step& step) {
  const Route& search = step.attempt().plan.route;
  if (!step.planner().has_fresh_alternative_to(step.attempt().plan))
    return close_search(step, Evidence::silent);
  History::Record record = step.call().history.record_of(search);
  record.evidence = Evidence::silent;
  step.call().history.keep(record);
  step.call().searching_since.reset();
  end_attempt(step);
}

inline void stop_waiting(Step& step) {
  step.cancel(step.progress.wait, Rule::route_appeared);
  end_attempt(step);
}

inline void pause(Step& step) {
  if (step.call().history.first_round &&
      lacks_gateway_name(step.facts, step.slot(), step.policy())) {
    step.warn(
        Problem::of("WLAN is not tried: with no country or PLMN known, no gateway can be named"));
  }
  step.report(Rule::round_failed, {CallState::trying});
  step.wait_until(step.planner().next_round_at());
}

inline void start_round(Step& step) { step.call().start_round(step.planner().policy, step.now); }

inline void start_afresh(Step& step) {
  stop_waiting(step);
  renew_call(step);
  start_round(step);
}

inline void give_up(Step& step) { step.report(Rule::routes_exhausted, {CallState::failed}); }

// clang-format off
struct Selecting : Table<Selecting,
  Row<Planning,      on::decide,         should_await_radio,    await_radio,        AwaitingRadio>,
  Row<Planning,      on::decide,         needs_radio,           ask_for_radio,      Planning>,
  Row<Planning,      on::decide,         holds_link,            reuse_link,         Reused>,
  Row<Planning,      on::decide,         plan_needs_radio_free, let_release_finish, Releasing>,
  Row<Planning,      on::decide,         plans_scan,            scan,               Scanning>,
  Row<Planning,      on::decide,         plans_route,           begin_attempt,      Chosen>,
  Row<Planning,      on::decide,         has_time_left,         pause,              Pausing>,
  Row<Planning,      on::decide,         otherwise,             give_up,            Exhausted>,
  Row<AwaitingRadio, on::radio_answered, otherwise,             stop_waiting,       Planning>,
  Row<AwaitingRadio, on::facts_changed,  has_left_flight_mode,  stop_waiting,       Planning>,
  Row<AwaitingRadio, on::elapsed,        otherwise,             nothing,            Planning>,
  Row<Releasing,     on::elapsed,        otherwise,             nothing,            Planning>,
  Row<Releasing,     on::facts_changed,  otherwise,             stop_waiting,       Planning>,
  Row<Scanning,      on::success,        otherwise,             weigh_found_cell,   Planning>,
  Row<Scanning,      on::failure,        otherwise,             end_search,         Planning>,
  Row<Scanning,      on::overdue,        otherwise,             pause_search,       Planning>,
  Row<Scanning,      on::facts_changed,  route_appeared,        stop_waiting,       Planning>,
  Row<Scanning,      on::radio_answered, radio_is_on,           stop_waiting,       Planning>,
  Row<Scanning,      on::facts_changed,  needs_radio,           stop_waiting,       Planning>,
  Row<Pausing,       on::radio_answered, radio_is_on,           stop_waiting,       Planning>,
  Row<Pausing,       on::elapsed,        otherwise,             start_round,        Planning>,
  Row<Pausing,       on::facts_changed,  route_appeared,        stop_waiting,       Planning>,
  Row<Pausing,       on::start,          repeats_call,          start_afresh,       Planning>> {};
// clang-format on

}  // namespace mayday::detail::selecting
