#pragma once

#include <algorithm>

#include "cellular/cellular.hpp"
#include "lookout.hpp"
#include "machine/wlan_common.hpp"

/// The guards and effects with which the Wlan machine walks through gateways and their addresses.
namespace mayday::detail::wlan {

inline GatewaySearch& search(const Step& step) { return step.attempt().gateways; }
inline GatewaySelection selection(const Step& step) {
  return {step.facts, step.slot(), step.policy(), step.call().history};
}

inline GatewayMarks& passed(const Step& step) {
  return step.call().history.passed_gateways[index_of(step.slot())];
}
inline bool goes_on_from_last_turn(const Step& step) {
  return !passed(step).empty() && !step.attempt().plan.turn.is_extra();
}
inline bool has_failed(std::uint32_t mark, const Step& step) {
  return search(step).failed.contains(mark) ||
         (goes_on_from_last_turn(step) && passed(step).contains(mark));
}

inline bool is_iwlan(const Step& step) { return step.facts.wlan.access == WlanAccess::iwlan; }
inline bool has_address(const Step& step) { return !search(step).addresses.empty(); }
inline bool has_no_gateway(const Step& step) { return search(step).left.empty(); }
/// What earlier turns have passed over comes last. A first turn asks each gateway once.
inline bool has_only_passed_gateways(const Step& step) {
  return has_no_gateway(step) && goes_on_from_last_turn(step) &&
         !step.attempt().plan.turn.is_first();
}
inline bool next_has_failed(const Step& step) {
  if (search(step).failed.empty() && !goes_on_from_last_turn(step)) return false;
  const Gateway& next = search(step).left.front();
  if (next.is_n3iwf_in_use()) return has_failed(mark_of_n3iwf_in_use, step);
  const GatewaySelection gateways = selection(step);
  return has_failed(mark_of(gateways.known_address(next).value_or(gateways.name_of(next))), step);
}
inline bool has_both_kinds(const Step& step) {
  return supports(step.policy(), GatewayNode::n3iwf) && supports(step.policy(), GatewayNode::epdg);
}
/// Two kinds are twice as many to get through, in as many turns.
inline Duration time_for_gateways(const Step& step) {
  const Turn turn = step.attempt().plan.turn;
  const int kinds = !turn.is_first() && has_both_kinds(step) ? 2 : 1;
  return kinds * turn.stretch(step.timer(emerg_reg_timer));
}
/// After a failure: the gateways share emerg-reg, and an untried route waits for only one silence.
inline bool has_had_its_time(const Step& step) {
  const Attempt& attempt = step.attempt();
  const bool has_more = has_address(step) || !has_no_gateway(step);
  if (!has_more || search(step).failed.empty() || step.answer().done != nullptr) return false;
  if (attempt.coverage.away_since()) return true;
  // An address that slow lookups have brought costs little after a prompt refusal.
  if (has_address(step) && !attempt.met_silence) return false;
  if (step.now >= attempt.started + time_for_gateways(step)) return has_alternative(step);
  return attempt.is_silent(step.now) && step.planner().has_fresh_alternative_to(attempt.plan);
}
inline bool query_is_next(const Step& step) {
  return search(step).left.front().kind == Gateway::Kind::country_query;
}
inline bool address_is_known(const Step& step) {
  return selection(step).known_address(search(step).left.front()).has_value();
}
inline bool epdg_lacks_support(const Step& step) {
  // One in use has shown it already, and a handover has moved the call already.
  const Gateway& gateway = *search(step).current;
  return !is_handover(step) && gateway.node == GatewayNode::epdg &&
         gateway.kind != Gateway::Kind::in_use && support_is_lacking(step);
}
inline bool epdg_refused_imsi(const Step& step) {
  return search(step).current->node == GatewayNode::epdg && imsi_was_refused(step);
}

inline void send_identity(Step& step) {
  const WlanIdentity identity = identity_on_wlan(step);
  step.ask(uses_imsi(step) ? Rule::iwlan_with_card : Rule::iwlan_without_card,
           action::Authenticate{identity.nai, identity.method, std::nullopt},
           {Yield::nothing, step.policy().authentication_timeout, Rule::authentication_expired});
}

inline void authenticate(Step& step) {
  choose_first_identity(step);
  send_identity(step);
}

inline void authenticate_device(Step& step) {
  step.attempt().identity_basis = IdentityBasis::equipment;
  send_identity(step);
}

inline void list_gateways(Step& step) {
  stop_looking_ahead(step);
  search(step).left = selection(step).first_candidates();
}

inline void list_passed_gateways(Step& step) {
  passed(step).clear();
  list_gateways(step);
}

inline void forget_failures(Step& step) {
  if (goes_on_from_last_turn(step)) passed(step).clear();
}

inline void skip_gateway(Step& step) { search(step).left.erase(search(step).left.begin()); }

/// The next turn starts with the gateways that this one has not reached. A gap is not their fault.
inline void remember_failures(Step& step) {
  const Attempt& attempt = step.attempt();
  if (attempt.coverage.away_since() || attempt.plan.turn.is_extra()) return;
  for (const std::uint32_t mark : search(step).failed)
    step.call().history.pass_over(step.slot(), mark);
}

/// DNS may only be slow. A name that is passed over for it could be of the one kind that works.
inline bool has_judged_no_gateway(const Step& step) {
  const Attempt& attempt = step.attempt();
  return has_both_kinds(step) && attempt.plan.turn.is_first() && attempt.met_silence &&
         !attempt.has_shown_life && !attempt.has_asked_for_a_link();
}

inline void make_way(Step& step) {
  if (!has_judged_no_gateway(step)) remember_failures(step);
  step.attempt().sip.next_turn.has_untried_server =
      has_address(step) && !step.attempt().coverage.away_since() &&
      passed(step).size() < search(step).addresses.capacity;
}

/// TS 23.402 4.5.4a.1
inline void leave_ordinary_epdg(Step& step) {
  if (search(step).current->kind == Gateway::Kind::in_use || is_iwlan(step)) return;
  drop_normal_bearer(step, Rule::epdg_dropped);
  disturbance(step).epdg_replaced = true;
}

/// The ordinary connection stays until the emergency one is up if it is the last resort, or may be
/// by the one N3IWF that a call can be handed over to.
inline bool makes_room_last(const Step& step) {
  return step.policy().ordinary_connection_as_last_resort ||
         (is_handover(step) && supports(step.policy(), GatewayNode::n3iwf));
}

/// The gateway in use may serve the next try, so it is not left for a name that does not resolve.
inline bool makes_room_after_lookup(const Step& step) {
  const OrdinaryTunnel& tunnel = step.subscription().epdg;
  return tunnel.connected && tunnel.emergency_support &&
         (is_handover(step) || tunnel.node == GatewayNode::n3iwf);
}

inline void make_room_for_tunnel(Step& step) {
  if (!makes_room_last(step)) leave_ordinary_epdg(step);
}

inline void take_next_gateway(Step& step) {
  search(step).take_next(selection(step));
  if (!makes_room_after_lookup(step)) make_room_for_tunnel(step);
}

inline void use_ready_address(Step& step) {
  search(step) = step.progress.lookout()->search;
  stop_looking_ahead(step);
  make_room_for_tunnel(step);
}

template <RecordType type>
void look_up(Step& step) {
  take_next_gateway(step);
  step.ask(search(step).current->rule, action::Resolve{*search(step).name, type},
           {Yield::nothing, step.policy().dns_timeout, Rule::dns_expired});
}
inline void query_country(Step& step) { look_up<RecordType::naptr>(step); }
inline void resolve(Step& step) { look_up<RecordType::address>(step); }

inline void use_known_address(Step& step) {
  take_next_gateway(step);
  search(step).addresses.push_back(*selection(step).known_address(*search(step).current));
  step.reason = search(step).current->rule;
}

inline void list_country_gateways(Step& step) {
  search(step).list_country_gateways(selection(step), step);
}

inline void pass_over_name(Step& step) {
  search(step).failed.push_back(mark_of(*search(step).name));
}

inline void keep_addresses(Step& step) {
  const std::size_t count = goes_on_from_last_turn(step) ? passed(step).size() : 0;
  search(step).keep_addresses({passed(step).data(), count}, step);
}

inline void request_tunnel(Step& step) {
  const GatewaySearch& gateways = search(step);
  const GatewayNode node = gateways.current->node;
  const WlanIdentity identity =
      node == GatewayNode::n3iwf ? WlanIdentity{anonymous_limited_service_nai(), EapMethod::five_g}
                                 : identity_on_wlan(step);
  const Rule usual = node == GatewayNode::pdg     ? Rule::iwlan_tunnel
                     : node == GatewayNode::n3iwf ? Rule::n3iwf_tunnel
                     : uses_imsi(step)            ? Rule::tunnel_with_imsi
                                                  : Rule::tunnel_without_imsi;
  if (!step.attempt().has_asked_for_a_link()) start_emerg_reg(step);
  ask_for_connection(
      step, take_reason(step, usual),
      action::OpenTunnel{*gateways.name, gateways.addresses.front(), identity.nai,
                         node == GatewayNode::epdg ? emergency_idr() : *gateways.name,
                         identity.method, step.facts.device.imei,
                         node != GatewayNode::pdg || !step.policy().iwlan_static_address, false,
                         node},
      {Yield::tunnel, step.policy().tunnel_timeout, Rule::tunnel_expired});
}

inline void open_tunnel(Step& step) {
  if (makes_room_after_lookup(step)) make_room_for_tunnel(step);
  if (!is_iwlan(step)) choose_first_identity(step);  // On I-WLAN it is the authenticated one.
  if (search(step).current->node == GatewayNode::n3iwf)
    step.attempt().attach_identity = identity_for_n3iwf(step.subscription());
  request_tunnel(step);
}

inline void open_tunnel_as_device(Step& step) {
  step.attempt().identity_basis = IdentityBasis::equipment;
  request_tunnel(step);
}

/// emerg-reg runs from the first tunnel, but one that comes up late must still be able to register.
inline void keep_tunnel(Step& step) {
  GatewaySearch& gateways = search(step);
  Attempt& attempt = step.attempt();
  keep_connection(step);
  if (makes_room_last(step)) leave_ordinary_epdg(step);
  note_admission(step, gateways.current->plmn);
  if (!gateways.failed.empty() || gateways.current->node == GatewayNode::n3iwf ||
      step.now >= attempt.sip.emerg_reg_ends) {
    const Time halfway = step.now + (end_of_emerg_reg(step) - step.now) / 2;
    attempt.sip.emerg_reg_ends = std::max(attempt.sip.emerg_reg_ends, halfway);
  }
  // If IMS fails behind this address once more, another may lead to a core that works.
  if (!attempt.plan.turn.is_first() && gateways.addresses.size() > 1) {
    gateways.failed.push_back(mark_of(gateways.addresses.front()));
  }
  remember_failures(step);
}

inline void pass_over_address(Step& step) {
  GatewaySearch& gateways = search(step);
  gateways.failed.push_back(mark_of(gateways.addresses.front()));
  gateways.addresses.erase(gateways.addresses.begin());
}

inline void release_unsupported(Step& step) {
  step.release(step.answer().request, Rule::epdg_unsupported);
  pass_over_address(step);
}

inline void weigh_tunnel_error(Step& step) {
  GatewaySearch& gateways = search(step);
  note_refusal(step, gateways.current->plmn);
  do {
    pass_over_address(step);
  } while (has_address(step) && refuses_equipment(step.answer().cause));
  if (step.attempt().is_silent(step.now)) gateways.yield_to_other_kind();
  if (!network_refuses_imei(step.answer().cause)) return;
  for (std::size_t i = gateways.left.size(); i-- > 0;) {
    const Gateway& each = gateways.left[i];
    if (each.plmn == gateways.current->plmn && each.node == gateways.current->node)
      gateways.left.erase(&each);
  }
}

}  // namespace mayday::detail::wlan
