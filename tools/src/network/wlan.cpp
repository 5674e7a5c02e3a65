#include "mayday/admission/wlan.hpp"

#include <algorithm>

#include "elements.hpp"
#include "text/text.hpp"
#include "wlan/gateways.hpp"

namespace mayday::tools::simulated {
namespace {

UeStanding standing_by(EapMethod method, const Exchange& exchange) {
  const bool names_the_device = method == EapMethod::tls || method == EapMethod::limited_service;
  return names_the_device ? UeStanding::no_imsi : exchange.world.standing(exchange.slot);
}

/// An EAP-Failure has no cause, but a host knows when it was its card that failed.
Admission as_the_host_sees_it(Admission admission, UeStanding standing) {
  if (admission.rejection && standing == UeStanding::unauthenticated) {
    admission.rejection = Cause::authentication_failed;
  }
  return admission;
}

bool offers_emergency(const Twan& twan) {
  return twan.emergency_support && twan.mode != TwanMode::tscm;
}

TwanDecision twan_decision(const WlanUe& ue, const Description& network) {
  const Twan& twan = network.twan;
  return twan_admission(
      {twan.behaviour.value_or(network.behaviour), twan.mode, twan.emergency_support}, ue);
}

void attach_to_twan(const action::Authenticate& authentication, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  Twan& twan = exchange.network().twan;
  if (!reply.reach(Element::twan, twan.conduct)) return;
  const WlanUe ue{standing_by(authentication.method, exchange), authentication.imei.has_value()};
  const TwanDecision decision = twan_decision(ue, exchange.network());
  event::Done done;
  done.mode = decision.mode;
  done.emergency_support = twan.emergency_support;
  if (!offers_emergency(twan)) {  // The challenge shows this, so the handset can draw back.
    reply.decide(Element::twan, "offers no emergency service", decision.admission.rule);
    return reply.succeed(done);
  }
  if (!reply.admit(Element::twan, as_the_host_sees_it(decision.admission, ue.standing))) return;
  done.unauthenticated = !can_be_authenticated(ue.standing);
  if (decision.mode == TwanMode::scm) return open_link(Resource::attachment, done, exchange);
  reply.open(Resource::attachment);
  reply.succeed(done);
}

void authenticate_to_aaa(const action::Authenticate& authentication, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  Aaa& aaa = exchange.network().aaa;
  if (!reply.reach(Element::aaa, aaa.conduct)) return;
  const UeStanding standing = standing_by(authentication.method, exchange);
  const AaaDecision decision = aaa_admission(aaa.behaviour.value_or(exchange.network().behaviour),
                                             standing, authentication.nai);
  exchange.world.emergency_access = aaa.keeps_flag ? decision.flag : EmergencyAccess::not_set;
  if (reply.admit(Element::aaa, as_the_host_sees_it(decision.admission, standing))) reply.succeed();
}

void open_tunnel_to_pdg(const action::OpenTunnel& tunnel, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  Pdg& pdg = exchange.network().pdg;
  reply.travel({Access::wlan, exchange.world.wlan_plmn(exchange.slot)});
  if (!reply.reach(Element::pdg, pdg.conduct)) return;
  const Resources held = exchange.world.agenda.held();
  const bool has_ike_sa = reply.time() < pdg.stale_ike_sa_until ||
                          std::count(held.begin(), held.end(), Resource::tunnel) != 0;
  const PdgDecision decision =
      pdg_admission({pdg.wapn.value_or(tunnel.idr), exchange.world.emergency_access, has_ike_sa,
                     tunnel.request_address});
  if (const auto& answer = decision.authorization) {
    reply.decide(Element::aaa, concat(name_of(answer->result), ' ', result_code(answer->result)),
                 answer->rule);
  }
  if (reply.admit(Element::pdg, decision.admission)) open_link(Resource::tunnel, {}, exchange);
}

/// The ePDG or N3IWF at the tunnel's address. Null if the request goes no further.
const Epdg* reach_gateway(Element element, const action::OpenTunnel& tunnel,
                          const Exchange& exchange) {
  Reply& reply = exchange.reply;
  Epdg* gateway = epdg_for(tunnel, exchange.network());
  if (gateway == nullptr) {
    reply.decide(element, concat("is not at ", tunnel.address), Rule::element_unreachable);
    return nullptr;
  }
  reply.travel({Access::wlan,
                gateway->plmn ? gateway->plmn : detail::plmn_of_name(tunnel.node, tunnel.name)});
  return reply.reach(element, gateway->conduct) ? gateway : nullptr;
}

void open_tunnel_to_epdg(const action::OpenTunnel& tunnel, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  const Epdg* epdg = reach_gateway(Element::epdg, tunnel, exchange);
  if (epdg == nullptr) return;
  const WlanUe ue{standing_by(tunnel.method, exchange), tunnel.imei.has_value()};
  const NetworkBehaviour behaviour = epdg->behaviour.value_or(exchange.network().behaviour);
  if (!reply.admit(Element::epdg, epdg_admission(behaviour, ue).admission)) return;
  event::Done done;
  done.emergency_support = epdg->emergency_support;
  done.unauthenticated = !can_be_authenticated(ue.standing);
  open_link(Resource::tunnel, done, exchange);
}

void open_tunnel_to_n3iwf(const action::OpenTunnel& tunnel, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  if (reach_gateway(Element::n3iwf, tunnel, exchange) == nullptr) return;
  exchange.world.latest_n3iwf = reply.path();
  reply.open(Resource::tunnel);
  reply.succeed();
}

}  // namespace

void answer(const action::Authenticate& authentication, const Exchange& exchange) {
  exchange.reply.travel({Access::wlan, exchange.world.wlan_plmn(exchange.slot)});
  if (exchange.world.wlan.access == WlanAccess::iwlan) {
    authenticate_to_aaa(authentication, exchange);
  } else {
    attach_to_twan(authentication, exchange);
  }
}

void answer(const action::OpenTunnel& tunnel, const Exchange& exchange) {
  if (tunnel.node == GatewayNode::pdg) {
    open_tunnel_to_pdg(tunnel, exchange);
  } else if (tunnel.node == GatewayNode::n3iwf) {
    open_tunnel_to_n3iwf(tunnel, exchange);
  } else {
    open_tunnel_to_epdg(tunnel, exchange);
  }
}

void attach_by_n3iwf(const action::Attach& attach, const Exchange& exchange) {
  exchange.reply.travel(exchange.world.latest_n3iwf);
  admit_attach(attach, {Rat::nr, attach.plmn, Service::normal}, exchange);
}

void open_wlan_bearer(const Exchange& exchange) {
  Reply& reply = exchange.reply;
  Description& network = exchange.network();
  reply.travel({Access::wlan, exchange.world.wlan_plmn(exchange.slot)});
  const bool is_trusted = exchange.world.wlan.access == WlanAccess::trusted;
  if (is_trusted) reply.depend_on(Element::twan, network.twan.conduct);
  if (!reply.reach(Element::gateway, network.bearer.conduct)) return;
  if (!is_trusted || offers_emergency(network.twan) ||
      reply.admit(Element::twan, twan_decision({}, network).admission)) {
    open_link(Resource::bearer, {}, exchange);
  }
}

}  // namespace mayday::tools::simulated
