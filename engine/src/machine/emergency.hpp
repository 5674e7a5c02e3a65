#pragma once

#include "machine/cellular.hpp"
#include "machine/circuit.hpp"
#include "machine/connected.hpp"
#include "machine/ending.hpp"
#include "machine/routed.hpp"
#include "machine/selecting.hpp"
#include "machine/session.hpp"
#include "machine/trusted_wlan.hpp"
#include "machine/wlan.hpp"
#include "no_route.hpp"

/// One emergency call: a route is selected and tried, and every failure leads back to Selecting.
namespace mayday::detail::emergency {

using Selecting = Machine<selecting::Selecting>;
using Routed = Machine<routed::Routed>;
using Circuit = Machine<circuit::Circuit>;
using Cellular = Machine<cellular::Cellular>;
using Wlan = Machine<wlan::Wlan>;
using TrustedWlan = Machine<trusted_wlan::TrustedWlan>;
using Session = Machine<session::Session>;
using Connected = Machine<connected::Connected>;
struct Over : Exit<on::finished> {};

inline RouteKind chosen(const Step& step) { return step.attempt().plan.route.kind; }
inline bool goes_as_ordinary(const Step& step) { return chosen(step) == RouteKind::ordinary; }
inline bool goes_over_cs(const Step& step) { return chosen(step) == RouteKind::circuit; }
inline bool goes_over_ps(const Step& step) { return chosen(step) == RouteKind::packet; }
inline bool needs_no_link(const Step& step) {
  return step.attempt().plan.route.connection == Connection::ordinary;
}

inline void join_session(Step& step) {
  Attempt& attempt = step.attempt();
  const Subscription& subscription = step.subscription();
  join_registration(attempt.sip, subscription);
  attempt.sip.plmn = attempt.plan.route.is_on_a_cell() ? attempt.plan.cell.plmn
                     : subscription.epdg.plmn          ? subscription.epdg.plmn
                                                       : selected_plmn(step.facts, step.slot());
}

/// In a later turn, or by satellite, a slow link takes nothing from the registration.
inline void begin_session(Step& step) {
  const Plan& plan = step.attempt().plan;
  if (!plan.turn.is_first() || plan.route.orbit) start_emerg_reg(step);
  session::keep_pcscfs(step);
  if (step.answer().done->unauthenticated) step.attempt().sip.caller = Caller::unauthenticated;
}

inline void resume_session(Step& step) {
  prepare_next_call(step.attempt().sip, step.policy(), step.now);
  start_emerg_reg(step);
}

/// A link that was reused says nothing of a fresh one on the same route.
inline void end_turn(Step& step) {
  const Attempt& attempt = step.attempt();
  if (attempt.plan.rule != Rule::link_reused) {
    Call& call = step.call();
    const bool gave_way = step.reason == Rule::wlan_overdue ||
                          step.reason == Rule::other_sim_overdue || is_outrun_on_the_ground(step);
    const Evidence evidence = gave_way && !attempt.is_silent(step.now)
                                  ? Evidence::interrupted
                                  : attempt.evidence(step.facts, step.now);
    call.history.end_turn(attempt.plan, evidence, attempt.sip.next_turn);
    call.last_turn = {attempt.plan.turn, attempt.failed_request_at};
  }
  put_off_no_route(step);
  step.reason = step.reason.value_or(Rule::route_failed);
  end_attempt(step);
}

inline void end_session(Step& step) {
  wlan::pass_over_core(step);
  end_turn(step);
}

inline void follow_network(Step& step) {
  follow_move(step.destination(), step);
  step.raise(on::facts_changed);  // For a handover that the gap of the move has started.
}

/// A host that gives only `done` has read the response itself.
inline void report_connected(Step& step) {
  const Attempt& attempt = step.attempt();
  const SipReading* response = step.answer().response;
  const bool lacks_ack =
      response != nullptr ? !response->msd_acknowledged : attempt.has_moved_to_cs();
  action::Status status{CallState::connected};
  if (attempt.sip.msd == Msd::invite && lacks_ack) status.msd = Msd::in_band;
  step.report(status.msd == Msd::none ? Rule::far_end_answered : Rule::msd_unacknowledged, status);
}

// clang-format off
struct Emergency : Table<Emergency,
  Row<Selecting,   on::route_chosen, needs_no_link,     join_session,       Session>,
  Row<Selecting,   on::route_chosen, goes_as_ordinary,  nothing,            Routed>,
  Row<Selecting,   on::route_chosen, goes_over_cs,      nothing,            Circuit>,
  Row<Selecting,   on::route_chosen, goes_over_ps,      nothing,            Cellular>,
  Row<Selecting,   on::route_chosen, wlan_is_trusted,   note_wlan_use,      TrustedWlan>,
  Row<Selecting,   on::route_chosen, otherwise,         note_wlan_use,      Wlan>,
  Row<Selecting,   on::link_up,      otherwise,         resume_session,     Session>,
  Row<Selecting,   on::call_failed,  otherwise,         nothing,            Over>,
  Row<Routed,      on::moved,        otherwise,         follow_network,     Stay>,
  Row<Routed,      on::answered,     otherwise,         report_connected,   Connected>,
  Row<Routed,      on::route_failed, otherwise,         end_turn,           Selecting>,
  Row<Circuit,     on::answered,     otherwise,         report_connected,   Connected>,
  Row<Circuit,     on::route_failed, otherwise,         end_turn,           Selecting>,
  Row<Cellular,    on::link_up,      otherwise,         begin_session,      Session>,
  Row<Cellular,    on::route_failed, otherwise,         end_turn,           Selecting>,
  Row<Wlan,        on::link_up,      otherwise,         begin_session,      Session>,
  Row<Wlan,        on::route_failed, otherwise,         end_turn,           Selecting>,
  Row<TrustedWlan, on::link_up,      otherwise,         begin_session,      Session>,
  Row<TrustedWlan, on::route_failed, otherwise,         end_turn,           Selecting>,
  Row<Session,     on::moved,        otherwise,         follow_network,     Stay>,
  Row<Session,     on::answered,     otherwise,         report_connected,   Connected>,
  Row<Session,     on::route_failed, otherwise,         end_session,        Selecting>,
  Row<Session,     on::call_failed,  otherwise,         nothing,            Over>,
  Row<Connected,   on::moved,        otherwise,         follow_network,     Stay>,
  Row<Connected,   on::start,        wants_second_call, refuse_second_call, Stay>,
  Row<Connected,   on::hang_up,      otherwise,         end_call,           Over>,
  Row<Connected,   on::call_ended,   otherwise,         report_ended,       Over>,
  Row<Connected,   on::call_lost,    redials,           redial,             Selecting>,
  Row<Connected,   on::call_lost,    otherwise,         report_dropped,     Over>> {};
// clang-format on

}  // namespace mayday::detail::emergency
