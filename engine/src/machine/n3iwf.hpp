#pragma once

#include "cellular/cellular.hpp"
#include "machine/gateway_walk.hpp"

/// The guards and effects that the Wlan machine has for an N3IWF, whose tunnel is not yet the
/// bearer: a registration with the 5G core comes first (TS 23.502 4.12.2).
namespace mayday::detail::wlan {

inline bool goes_to_n3iwf(const Step& step) {
  return search(step).current->node == GatewayNode::n3iwf;
}

inline bool next_is_attached_n3iwf(const Step& step) {
  return search(step).left.front().is_n3iwf_in_use();
}
/// An emergency registration would open a second emergency session, in place of moving the first.
inline bool next_cannot_hand_over(const Step& step) {
  return is_handover(step) && search(step).left.front().node == GatewayNode::n3iwf &&
         !next_is_attached_n3iwf(step);
}

/// The registration travels in EAP, whose failure a host may report as it does for an ePDG.
inline std::optional<AttachIdentity> other_identity(const Step& step) {
  const AttachIdentity used = step.attempt().attach_identity;
  if (used != AttachIdentity::imei && refuses_imsi(step.answer().cause))
    return AttachIdentity::imei;
  return identity_after_reject(used, step.answer().cause);
}
inline bool has_other_identity(const Step& step) { return other_identity(step).has_value(); }

/// TS 23.501 5.16.4.1: a handset that is registered there asks only for the session.
inline void open_session(Step& step) {
  search(step).take_next(selection(step));
  start_emerg_reg(step);
  ask_for_connection(step, Rule::n3iwf_reused, action::OpenBearer{Access::wlan, std::nullopt},
                     {Yield::bearer, step.policy().tunnel_timeout, Rule::tunnel_expired});
}

inline void keep_session(Step& step) {
  keep_connection(step);
  step.attempt().sip.plmn = search(step).current->plmn;
}

inline void attach(Step& step) {
  Attempt& attempt = step.attempt();
  attempt.attachment = step.answer().request;
  step.ask(
      Rule::n3iwf_registration,
      action::Attach{Rat::none, search(step).current->plmn, attempt.attach_identity, Access::wlan},
      {Yield::attachment, step.policy().tunnel_timeout, Rule::attach_expired});
}

inline void keep_attachment(Step& step) {
  Attempt& attempt = step.attempt();
  const bool is_device = attempt.attach_identity == AttachIdentity::imei;
  attempt.identity_basis = is_device ? IdentityBasis::equipment : IdentityBasis::imsi;
  keep_tunnel(step);
}

/// The registration is part of the IKE exchange, so a reject leaves the tunnel of no use.
inline void close_tunnel(Step& step) {
  step.release(*std::exchange(step.attempt().attachment, std::nullopt), Rule::n3iwf_left);
}

inline void reopen_tunnel(Step& step) {
  close_tunnel(step);
  step.attempt().attach_identity = *other_identity(step);
  step.reason = Rule::identity_refused;
  request_tunnel(step);
}

/// A reject is the core's, which the other addresses lead to as well.
inline void leave_n3iwf(Step& step) {
  close_tunnel(step);
  if (network_refuses_imei(step.answer().cause)) {
    step.call().history.note(
        {Refusal::Of::imei_by_n3iwf, Access::wlan, search(step).current->plmn});
  }
  do {
    pass_over_address(step);
  } while (has_address(step) && step.answer().cause != Cause::unspecified);
  if (step.attempt().is_silent(step.now)) search(step).yield_to_other_kind();
}

/// The two kinds of gateway lead to different cores. When IMS has failed behind one, the next turn
/// takes the other.
inline void pass_over_core(Step& step) {
  const GatewaySearch& gateways = search(step);
  const Attempt& attempt = step.attempt();
  if (!has_both_kinds(step) || !gateways.current || is_iwlan(step) ||
      attempt.plan.rule == Rule::link_reused || attempt.plan.turn.is_extra() ||
      attempt.coverage.away_since() || attempt.sip.next_turn.has_untried_server) {
    return;
  }
  History& history = step.call().history;
  if (gateways.current->is_n3iwf_in_use()) history.pass_over(step.slot(), mark_of_n3iwf_in_use);
  history.pass_over(step.slot(), mark_of(*gateways.name));
  for (const Host& address : gateways.addresses) history.pass_over(step.slot(), mark_of(address));
}

}  // namespace mayday::detail::wlan
