#pragma once

#include "cellular/cellular.hpp"
#include "cellular/other_sim.hpp"
#include "ecall_only.hpp"
#include "machine/common.hpp"
#include "machine/table.hpp"
#include "mayday/domain/tables.hpp"

/// Gets an emergency bearer on a 3GPP cell: after fallback from 5GS if need be, and after an attach
/// if the handset is not attached (TS 23.401 4.3.12, TS 23.501 5.16.4).
namespace mayday::detail::cellular {

struct Starting : Choice {};
struct FallingBack : State {};
struct AttachingNormally : State {};
struct OpeningFirstBearer : State {};
struct Attaching : State {};
struct OpeningBearer : State {};
struct Up : Exit<on::link_up> {};
struct Failed : Exit<on::route_failed> {};

inline const Cell& cell(const Step& step) { return step.attempt().plan.cell; }

inline bool needs_fallback(const Step& step) { return offers_only_fallback(cell(step)); }
inline bool is_unattached(const Step& step) { return needs_attach(cell(step)); }

/// A later turn goes straight to the emergency attach, since the modem goes on trying the other.
/// That of a unit in eCall-only mode does not, and the network may take no emergency attach.
inline bool should_attach_normally(const Step& step) {
  const Card& card = step.subscription().card;
  return (step.attempt().plan.turn.is_first() || card.ecall_only) &&
         can_attach_normally(cell(step), card, step.policy());
}

/// An emergency attach by satellite would keep a quicker route waiting once more.
inline bool must_not_attach(const Step& step) {
  return is_handover(step) || is_outrun_on_the_ground(step);
}

/// An emergency attach would open a second emergency connection, in place of moving the first.
inline bool cannot_hand_over(const Step& step) { return is_handover(step) && is_unattached(step); }

inline Cell attached_cell(const Step& step) {
  return cell_after_normal_attach(cell(step), step.answer().done->cell);
}

/// TS 23.167 table H.2: without eCall over IMS, an eCall takes CS if the attach has brought it.
inline bool attached_with_bearers(const Step& step) {
  const Cell attached = attached_cell(step);
  const bool prefers_cs = is_ecall(step.call().intent) && !is_handover(step) &&
                          attached.cs_attached && !attached.ecall_over_ims;
  return attached.emergency_bearers && !prefers_cs;
}
inline bool attached_with_fallback(const Step& step) {
  return offers_only_fallback(attached_cell(step));
}

/// Without the normal attach, this turn would have made an emergency attach.
inline bool may_attach_now(const Step& step) { return !is_handover(step) && !must_make_way(step); }

inline Cell landing_cell(const Step& step) {
  const auto& reported = step.answer().done->cell;
  return cell_after_fallback(cell(step), reported ? with_implied_service(*reported) : reported);
}
inline bool landed_on_bearers(const Step& step) { return landing_cell(step).emergency_bearers; }

inline bool has_other_identity(const Step& step) {
  const auto identity = identity_after_reject(step.attempt().attach_identity, step.answer().cause);
  return identity &&
         !(identity == AttachIdentity::imei &&
           step.call().history.has({Refusal::Of::imei, Access::cellular, cell(step).plmn}));
}

/// An attach costs the normal service, so it waits for a later turn. A bearer that is only slow
/// has one long wait first.
inline bool may_attach_instead(const Step& step) {
  const Attempt& attempt = step.attempt();
  return attempt.plan.turn.number() > (attempt.is_silent(step.now) ? 2 : 1) &&
         !attempt.coverage.away_since() && !step.planner().has_fresh_alternative_to(attempt.plan);
}

inline std::optional<Rule> reason_for_other_sim(const Step& step, Refused refused) {
  if (is_handover(step)) return std::nullopt;
  return other_sim_rule(refused, step.answer().cause, step.slot(), step.planner());
}
inline bool normal_attach_switches(const Step& step) {
  return reason_for_other_sim(step, Refused::normal_attach).has_value();
}
inline bool attach_switches(const Step& step) {
  return reason_for_other_sim(step, Refused::emergency_attach).has_value();
}
inline bool bearer_switches(const Step& step) {
  return reason_for_other_sim(step, Refused::bearer).has_value();
}

inline void fall_back(Step& step) {
  step.ask(Rule::services_fallback, action::Fallback{},
           {Yield::nothing, step.policy().fallback_timeout, Rule::fallback_expired});
}

/// The new cell may offer CS too.
inline void offer_landing_cell(Step& step) {
  step.call().history.note(FoundCell{step.slot(), landing_cell(step)});
}

/// From here on the attempt is one on the new cell.
inline void move_to_landing_cell(Step& step) {
  offer_landing_cell(step);
  Attempt& attempt = step.attempt();
  Plan& plan = attempt.plan;
  plan.fell_back_from = plan.route;
  plan.cell = landing_cell(step);
  plan.route = Route::on_cell(RouteKind::packet, step.slot(), plan.cell);
  plan.turn = plan.turn.through(plan.route.orbit);
  attempt.coverage = Coverage(plan.route, step.facts);
  attempt.whereabouts.carrier = plan.route;
}

inline void attach_as(Step& step, AttachIdentity identity, Rule rule) {
  step.attempt().attach_identity = identity;
  start_emerg_reg(step);
  const bool registers =
      identity != AttachIdentity::imei && step.policy().registration == Registration::attempt;
  step.ask(rule, action::Attach{cell(step).rat, cell(step).plmn, identity},
           registers
               ? Expecting{Yield::attachment, step.timer(emerg_reg_timer), Rule::emerg_reg_expired}
               : Expecting{Yield::attachment, step.policy().attach_timeout, Rule::attach_expired});
}

inline void attach(Step& step) {
  attach_as(step, attach_identity(step.facts, step.slot(), cell(step), step.call().history),
            cell(step).rat == Rat::nr ? Rule::emergency_registration_5gs : Rule::emergency_attach);
}

inline void attach_instead(Step& step) {
  attach_as(step, attach_identity(step.facts, step.slot(), cell(step), step.call().history),
            Rule::attach_after_refused_bearer);
}

inline void note_reject(Step& step) {
  note_attach_reject(step.call().history, step.attempt().plan.route, step.attempt().attach_identity,
                     step.answer().cause);
}

inline void put_other_sim_first(Step& step, Refused refused) {
  step.report(*reason_for_other_sim(step, refused), {CallState::trying});
  step.call().other_sim_due = std::min(step.call().other_sim_due, step.now);
}
inline void switch_after_bearer(Step& step) { put_other_sim_first(step, Refused::bearer); }
inline void switch_after_attach(Step& step) {
  put_other_sim_first(step, Refused::emergency_attach);
  note_reject(step);
}

/// `normal_attach_timeout_ms` is short for the sake of the emergency attach that can follow.
inline Duration time_for_normal_attach(const Step& step) {
  const Duration brief = step.policy().normal_attach_timeout;
  const Duration full = step.policy().attach_timeout;
  if (is_handover(step) && step.subscription().card.ecall_only) {
    // None follows here, and the modem does not go on by itself. A later try waits longer.
    const Duration lost_for =
        step.now - step.progress.attempt->coverage.away_since().value_or(step.now);
    return std::max(full, std::min(2 * lost_for, longest_wait));
  }
  const Turn turn = step.attempt().plan.turn;
  if (turn.is_first()) return brief;
  // From the third turn on, `attach_timeout_ms` grows as other deadlines do.
  return std::max(brief, Turn::after(static_cast<std::uint8_t>(turn.number() - 2)).stretch(full));
}

inline void attach_normally(Step& step) {
  step.attempt().attach_identity =
      attach_identity(step.facts, step.slot(), cell(step), step.call().history);
  step.ask_until(
      step.now + time_for_normal_attach(step) + allowance_for(cell(step).orbit),
      Rule::normal_attach_first, action::NormalAttach{cell(step).rat, cell(step).plmn},
      {Yield::nothing, step.policy().normal_attach_timeout, Rule::normal_attach_expired});
}

inline void note_attached(Step& step) {
  step.attempt().plan.cell = attached_cell(step);
  note_normal_attach(step.answer().request, step.attempt().plan.route.cell, step);
}

/// The attach may have brought CS too.
inline void offer_attached_cell(Step& step) {
  step.call().history.note(FoundCell{step.slot(), attached_cell(step)});
  note_normal_attach(step.answer().request, step.attempt().plan.route.cell, step);
}

inline void attach_for_emergency(Step& step) {
  const Time first_asked_at = step.attempt().asked_at;
  note_reject(step);
  attach_as(step, attach_identity(step.facts, step.slot(), cell(step), step.call().history),
            Rule::attach_after_normal_attach);
  // The route counts as unasked since the normal attach, which may be the only one that can work.
  if (!step.attempt().plan.turn.is_first()) step.attempt().asked_at = first_asked_at;
}

inline void attach_again(Step& step) {
  note_reject(step);
  attach_as(step, *identity_after_reject(step.attempt().attach_identity, step.answer().cause),
            Rule::identity_refused);
}

inline void keep_attachment(Step& step) {
  Attempt& attempt = step.attempt();
  attempt.attachment = step.answer().request;
  if (step.progress.wake) step.progress.wake->attached_on.reset();
  attempt.sip.plmn = cell(step).plmn;
  if (attempt.attach_identity == AttachIdentity::imei) attempt.sip.caller = Caller::unauthenticated;
}

inline void open_bearer(Step& step) {
  step.attempt().sip.plmn = cell(step).plmn;
  start_emerg_reg(step);
  ask_for_connection(step, Rule::emergency_bearer,
                     action::OpenBearer{Access::cellular, cell(step).rat},
                     {Yield::bearer, step.timer(emerg_reg_timer), Rule::emerg_reg_expired});
}

inline void open_first_bearer(Step& step) {
  note_attached(step);
  open_bearer(step);
}

// clang-format off
struct Cellular : Table<Cellular,
  Row<Starting,           on::decide,  needs_fallback,         fall_back,            FallingBack>,
  Row<Starting,           on::decide,  should_attach_normally, attach_normally,      AttachingNormally>,
  Row<Starting,           on::decide,  cannot_hand_over,       nothing,              Failed>,
  Row<Starting,           on::decide,  is_unattached,          attach,               Attaching>,
  Row<Starting,           on::decide,  otherwise,              open_bearer,          OpeningBearer>,
  Row<FallingBack,        on::success, landed_on_bearers,      move_to_landing_cell, Starting>,
  Row<FallingBack,        on::success, otherwise,              offer_landing_cell,   Failed>,
  Row<FallingBack,        on::failure, otherwise,              nothing,              Failed>,
  Row<AttachingNormally,  on::success, attached_with_bearers,  open_first_bearer,    OpeningFirstBearer>,
  Row<AttachingNormally,  on::success, attached_with_fallback, note_attached,        Starting>,
  Row<AttachingNormally,  on::success, otherwise,              offer_attached_cell,  Failed>,
  Row<AttachingNormally,  on::failure, normal_attach_switches, switch_after_attach,  Failed>,
  Row<AttachingNormally,  on::failure, must_not_attach,        nothing,              Failed>,
  Row<AttachingNormally,  on::failure, otherwise,              attach_for_emergency, Attaching>,
  Row<OpeningFirstBearer, on::success, otherwise,              keep_connection,      Up>,
  Row<OpeningFirstBearer, on::failure, bearer_switches,        switch_after_bearer,  Failed>,
  Row<OpeningFirstBearer, on::failure, may_attach_now,         attach_for_emergency, Attaching>,
  Row<OpeningFirstBearer, on::failure, otherwise,              nothing,              Failed>,
  Row<Attaching,          on::success, otherwise,              keep_attachment,      Up>,
  Row<Attaching,          on::failure, attach_switches,        switch_after_attach,  Failed>,
  Row<Attaching,          on::failure, has_other_identity,     attach_again,         Attaching>,
  Row<Attaching,          on::failure, otherwise,              note_reject,          Failed>,
  Row<OpeningBearer,      on::success, otherwise,              keep_connection,      Up>,
  Row<OpeningBearer,      on::failure, bearer_switches,        switch_after_bearer,  Failed>,
  Row<OpeningBearer,      on::failure, may_attach_instead,     attach_instead,       Attaching>,
  Row<OpeningBearer,      on::failure, otherwise,              nothing,              Failed>> {};
// clang-format on

}  // namespace mayday::detail::cellular
