#include "transfers.hpp"

#include <algorithm>

#include "call/handover.hpp"
#include "ecall_only.hpp"

namespace mayday::detail {
namespace {

void move_to(const Route& carrier, Step& step) {
  Attempt& attempt = *step.progress.attempt;
  attempt.whereabouts.carrier = carrier;
  attempt.whereabouts.old_link_lingers_until = step.now + longest_gap;
  attempt.whereabouts.next_handover = step.now + handover_pause;
  attempt.coverage = Coverage::after_move(carrier, step.facts);
  attempt.sip.access = carrier.kind == RouteKind::wlan ? Access::wlan : Access::cellular;
  attempt.note_life(step.now);
}

bool is_link(RequestId id, const Attempt& attempt) {
  return (attempt.connection && attempt.connection->id == id) ||
         (attempt.attachment && attempt.attachment->id == id);
}

}  // namespace

void follow_move(Domain destination, Step& step) {
  Attempt& attempt = *step.progress.attempt;
  auto& wait = step.progress.wait;
  const bool is_placed = wait && wait->request.yield == Yield::call;
  // A link that has no call yet can only move between 5GS and EPS.
  const bool stays_on_cell =
      destination == Domain::ps && attempt.carrier().kind == RouteKind::packet;
  if (!stays_on_cell && !is_placed && !step.progress.is_connected()) return;
  const Route carrier = route_after_move(destination, step.slot(), step.facts);
  // The move has taken the time of the INVITE. A repeated report of it gives no more.
  const bool is_news =
      attempt.whereabouts.link == LinkState::in_use || carrier.kind != attempt.carrier().kind;
  if (is_placed && is_news) {
    const Duration time = destination == Domain::cs ? accepted_setup_time
                                                    : emerg_request_timer.patient(step.policy());
    wait->deadline = std::max(wait->deadline, step.now + time);
    wait->yields_at = std::max(wait->yields_at, step.now + time);
  }
  const Connection connection = attempt.carrier().connection;
  move_to(carrier, step);
  attempt.whereabouts.carrier.connection = connection;
  attempt.whereabouts.link = LinkState::left_behind;
  step.progress.held_until.reset();  // The last call's hold, if this one has reused its link.
  if (destination != Domain::cs) return;
  step.cancel_errands(Yield::refresh, Rule::bearer_released);
  step.lose_text();  // TS 23.237 6c.2.2
}

Loss weigh_loss(RequestId opened_by, Step& step) {
  Attempt& attempt = *step.progress.attempt;
  Whereabouts& whereabouts = attempt.whereabouts;
  const bool is_named = opened_by != RequestId::none;
  if (is_named && opened_by == attempt.call) return Loss::call;
  if (is_named ? !is_link(opened_by, attempt)
               : attempt.link() == RequestId::none && attempt.call == RequestId::none) {
    return Loss::none;
  }
  // A host that cannot report SRVCC shows it by its cell. It needs a call that has rung (TS 23.237
  // 6c.1).
  const bool has_rung = step.progress.call && step.progress.reported >= CallState::ringing;
  if (has_rung && has_left_for_cs_cell(attempt.carrier(), step.facts)) {
    follow_move(Domain::cs, step);
    whereabouts.may_have_ended = true;
  }
  if (!step.progress.call) return Loss::call;
  if (is_named) {
    if (whereabouts.link != LinkState::left_behind) return Loss::link;
    whereabouts.old_link_lingers_until = {};
    // Outside CS the connection may have been carried on under the same id.
    if (!attempt.has_moved_to_cs()) whereabouts.may_have_ended = true;
    return Loss::none;
  }
  if (attempt.has_moved_to_cs() || step.now < whereabouts.old_link_lingers_until) {
    whereabouts.may_have_ended = true;
    return Loss::none;
  }
  return Loss::link;
}

std::optional<Plan> next_handover(const Step& step) {
  const Attempt& attempt = *step.progress.attempt;
  if (attempt.link() == RequestId::none) return std::nullopt;
  const bool is_lost = attempt.coverage.away_since() || attempt.whereabouts.link == LinkState::lost;
  return handover_from(attempt.carrier(), is_lost ? Footing::lost : Footing::firm, step.planner());
}

void switch_link(const Request& link, const Plan& plan, std::optional<Plmn> plmn, Step& step) {
  Attempt& attempt = *step.progress.attempt;
  if (attempt.has_moved_to_cs()) {  // SRVCC has come first.
    step.release(link, Rule::late_answer);
    return;
  }
  step.cancel_errands(Yield::refresh, Rule::handover_complete);
  for (const auto& old : {attempt.connection, attempt.attachment}) {
    if (old) step.release(*old, Rule::handover_complete);
  }
  note_release_of_link(attempt, step);
  attempt.connection = link;
  attempt.attachment.reset();
  attempt.plan = plan;
  attempt.sip.plmn = plmn;
  attempt.whereabouts.link = LinkState::in_use;
  move_to(plan.route, step);
}

bool is_late_handover(const Request& request, const Step& step) {
  const Progress& progress = step.progress;
  return request.hands_over_to && progress.is_connected() && request.id > progress.attempt->call &&
         request.id > progress.attempt->link();
}

void take_late_handover(const Request& request, Step& step) {
  const bool is_on_wlan = request.hands_over_to == Access::wlan;
  const Cell cell = is_on_wlan ? Cell() : step.subscription().cell;
  const Route route =
      route_after_move(is_on_wlan ? Domain::wlan : Domain::ps, step.slot(), step.facts);
  switch_link(request, {route, Rule::handover_complete, cell},
              is_on_wlan ? selected_plmn(step.facts, step.slot()) : cell.plmn, step);
  if (step.progress.handover() == nullptr) return;
  step.cancel(step.progress.wait, Rule::handover_complete);  // The next try, which is under way.
  step.raise(on::route_failed);
}

}  // namespace mayday::detail
