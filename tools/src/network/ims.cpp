#include <string>

#include "elements.hpp"
#include "facts/situation.hpp"
#include "text/text.hpp"

namespace mayday::tools::simulated {
namespace {

std::string uri_of(const Pcscf& pcscf) {
  const std::string_view host = *pcscf.address;
  const bool is_bare_ipv6 = host.front() != '[' && host.find(':') != host.rfind(':');
  return is_bare_ipv6 ? concat("sip:[", host, "];lr") : concat("sip:", host, ";lr");
}

void find_no_way(const Exchange& exchange) {
  exchange.reply.decide(Element::pcscf, "cannot be reached", Rule::element_unreachable);
  exchange.reply.fail();
}

/// False, and the request has failed, if nothing is open on this access.
bool take_link(RequestId over, const Exchange& exchange) {
  const std::optional<Path> link = exchange.world.agenda.link(over);
  link ? exchange.reply.travel_over_link(*link) : find_no_way(exchange);
  return link.has_value();
}

/// The ordinary connection is on the access of the ordinary registration.
bool take_ordinary_link(Access access, const Exchange& exchange) {
  const SlotFacts& facts = exchange.facts();
  if (facts.registered_over != access) {
    find_no_way(exchange);
    return false;
  }
  if (access == Access::cellular) return cross_radio(facts.cell, exchange);
  exchange.reply.travel({Access::wlan, facts.home});
  return true;
}

/// The P-CSCF at `address`, or else the first, that serves the reply's path. Null if the request
/// goes no further.
Pcscf* reach_pcscf(SipRequest request, const std::optional<Host>& address,
                   const Exchange& exchange) {
  Reply& reply = exchange.reply;
  Pcscf* pcscf = first_of(exchange.network().pcscfs, [&](const Pcscf& each) {
    // A handover keeps the P-CSCF.
    return (request == SipRequest::refresh || serves(each, reply.path())) &&
           (!address || each.address == address);
  });
  if (pcscf == nullptr) {
    find_no_way(exchange);
    return nullptr;
  }
  reply.speak_sip(request == SipRequest::registration || request == SipRequest::refresh ? "REGISTER"
                                                                                        : "INVITE");
  const bool goes_on = pcscf->fault_on.value_or(request) == request
                           ? reply.reach(Element::pcscf, pcscf->conduct)
                           : reply.pass(Element::pcscf, pcscf->conduct);
  return goes_on ? pcscf : nullptr;
}

void refuse_registration(SipText refusal, const Pcscf& pcscf, Reply& reply) {
  if (pcscf.anonymous_calls == AnonymousInvites::offered) {
    refusal.alternative_service("anonymous-emergencycall");
  }
  reply.respond(refusal);
}

/// How the far end of a call shows itself.
struct Callee {
  Psap& party;
  Event loss;
  std::optional<ServiceUrn> asserted_service{};
  bool declines_text = false;
};

void ring_and_answer(const Callee& callee, Reply& reply) {
  const auto respond = [&](unsigned status) {
    SipText response = reply.response(status);
    response.address("Contact", "sip:callee.invalid");
    if (callee.asserted_service) response.address("P-Asserted-Identity", *callee.asserted_service);
    if (callee.declines_text && status == 200)
      response.body("application/sdp", "v=0\r\nm=text 0 RTP/AVP 98\r\n");
    reply.respond(response);
  };
  if (!reply.reach(Element::psap, callee.party.conduct)) return;
  reply.open(Resource::call, callee.loss);
  reply.speaks_sip() ? respond(180) : reply.send(event::Ringing{reply.request()});
  if (!reply.wait(callee.party.rings_for)) return;
  reply.speaks_sip() ? respond(200) : reply.succeed();
}

Callee psap_of(const Exchange& exchange) {
  return {exchange.network().psap, event::BearerLost{exchange.reply.request()}};
}

void complete_call(const action::NormalCall& call, const Exchange& exchange) {
  if (call.emergency_number) return call_psap(exchange);
  Psap anyone;
  ring_and_answer({anyone, event::CallEnded{exchange.reply.request()}}, exchange.reply);
}

void redirect(const LocalNumber& local, const Pcscf& pcscf, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  std::string identity = exchange.facts().last_path;
  if (identity.empty()) identity = uri_of(pcscf);
  if (pcscf.asserted_identity) identity = *pcscf.asserted_identity;

  SipText response = reply.response(380);
  if (const auto uri = Uri::parse(identity)) response.address("P-Asserted-Identity", *uri);
  if (local.urn) response.address("Contact", *local.urn);
  const bool demands = local.handling == Handling::redirect_to_registration;
  response.alternative_service(demands ? "emergency-registration" : "");
  reply.decide(Element::pcscf, concat("redirects ", local.number->text()), Rule::pcscf_redirects);
  reply.respond(response);
}

void call_over_ims(const action::NormalCall& call, const Exchange& exchange) {
  const Pcscf* pcscf = reach_pcscf(SipRequest::normal_call, std::nullopt, exchange);
  if (pcscf == nullptr) return;
  const LocalNumber* local = first_of(pcscf->numbers, [&](const LocalNumber& each) {
    return each.number == short_number_of(call.number);
  });
  if (local == nullptr) return complete_call(call, exchange);
  if (local->handling != Handling::let_through) return redirect(*local, *pcscf, exchange);
  exchange.reply.decide(Element::pcscf, concat("lets ", call.number, " through"),
                        Rule::pcscf_lets_through);
  Callee psap = psap_of(exchange);
  psap.asserted_service = local->urn.value_or(ServiceUrn());
  ring_and_answer(psap, exchange.reply);
}

/// False if it has refused the INVITE for its location or its text.
bool takes_body(const action::Invite& invite, const Pcscf& pcscf, Reply& reply) {
  const auto& error = pcscf.geolocation_error;
  const bool has_leave = invite.pidf_lo && invite.pidf_lo->retransmission_allowed;
  if (invite.geolocation && error && !(error == 201U && has_leave)) {
    reply.decide(Element::pcscf, "refuses the location", Rule::pcscf_location_refused);
    reply.respond(reply.response(424).header("Geolocation-Error", concat(*error)));
    return false;
  }
  if (invite.media == Media::rtt && pcscf.text == TextOffers::refused) {
    reply.decide(Element::pcscf, "refuses the text", Rule::pcscf_text_refused);
    reply.respond(reply.response(488));
    return false;
  }
  return true;
}

/// False, and the request has failed, if the SMS cannot leave the handset that way.
bool take_way(const action::SendSms& sms, const Exchange& exchange) {
  if (sms.over != RequestId::none) return take_link(sms.over, exchange);
  const SlotFacts& facts = exchange.facts();
  if (sms.domain != Domain::cs) {
    return take_ordinary_link(sms.domain == Domain::wlan ? Access::wlan : Access::cellular,
                              exchange);
  }
  if (facts.card == CardState::ready &&
      detail::with_implied_service(facts.cell).service == Service::normal) {
    return cross_radio(facts.cell, exchange);
  }
  exchange.reply.decide(Element::radio, "gives no normal service", Rule::element_unreachable);
  exchange.reply.fail();
  return false;
}

}  // namespace

void call_psap(const Exchange& exchange) { ring_and_answer(psap_of(exchange), exchange.reply); }

void open_link(Resource resource, event::Done done, const Exchange& exchange) {
  const auto addresses =
      exchange.world.pcscf_addresses(exchange.reply.path(), World::Listing::with_the_link);
  done.pcscf = addresses;
  if (exchange.hands_over &&
      !exchange.reply.reach(Element::gateway, exchange.network().handover.conduct))
    return;
  exchange.reply.open(resource);
  if (exchange.hands_over) exchange.reply.take_over_calls();
  exchange.reply.succeed(done);
}

void answer(const action::DiscoverPcscf& discovery, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  if (!take_link(discovery.over, exchange)) return;
  if (!reply.reach(Element::dns, exchange.network().discovery.conduct)) return;
  const auto addresses = exchange.world.pcscf_addresses(reply.path(), World::Listing::discovered);
  event::Done done;
  done.pcscf = addresses;
  reply.succeed(done);
}

void answer(const action::Register& registration, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  if (!take_link(registration.over, exchange)) return;
  const SipRequest request = registration.refresh ? SipRequest::refresh : SipRequest::registration;
  const Pcscf* pcscf = reach_pcscf(request, registration.pcscf, exchange);
  if (pcscf == nullptr) return;
  if (pcscf->registration == Registrations::giba_only && registration.security != Security::giba) {
    reply.decide(Element::pcscf, "lacks IMS AKA", Rule::pcscf_giba_only);
    refuse_registration(reply.response(420).header("Unsupported", "sec-agree"), *pcscf, reply);
  } else if (pcscf->registration == Registrations::refused ||
             !can_be_authenticated(exchange.world.standing(exchange.slot))) {
    reply.decide(Element::pcscf, "refuses the registration", Rule::pcscf_registration_refused);
    refuse_registration(reply.response(403), *pcscf, reply);
  } else if (pcscf->min_expires &&
             !(registration.expires >= std::chrono::seconds(*pcscf->min_expires))) {
    reply.decide(Element::pcscf, "wants a longer registration", Rule::pcscf_interval_too_brief);
    reply.respond(reply.response(423).header("Min-Expires", concat(*pcscf->min_expires)));
  } else {
    SipText response = reply.response(200);
    response.address("Path", uri_of(*pcscf))
        .address("P-Associated-URI", registration.public_identity);
    if (pcscf->expires) response.header("Expires", concat(*pcscf->expires));
    reply.respond(response);
  }
}

void answer(const action::Invite& invite, const Exchange& exchange) {
  Reply& reply = exchange.reply;
  const bool has_own_link = invite.over != RequestId::none;
  if (!(has_own_link ? take_link(invite.over, exchange)
                     : take_ordinary_link(invite.access, exchange)))
    return;
  plan_transfers(invite, exchange);
  const Pcscf* pcscf = reach_pcscf(
      SipRequest::invite, has_own_link ? std::optional(invite.pcscf) : std::nullopt, exchange);
  if (pcscf == nullptr || !reply.wait(pcscf->invite_delay)) return;
  if (invite.anonymous && pcscf->anonymous_calls == AnonymousInvites::refused) {
    reply.decide(Element::pcscf, "refuses the anonymous call", Rule::pcscf_anonymous_refused);
    return reply.respond(reply.response(403));
  }
  if (invite.anonymous) {
    reply.decide(Element::pcscf, "accepts the anonymous call", Rule::pcscf_anonymous_accepted);
  }
  if (!takes_body(invite, *pcscf, reply)) return;
  Callee psap = psap_of(exchange);
  psap.declines_text = invite.media == Media::rtt && pcscf->text == TextOffers::declined;
  ring_and_answer(psap, reply);
}

void answer(const action::SendSms& sms, const Exchange& exchange) {
  Description& network = exchange.network();
  Conduct& conduct = sms.domain.value_or(Domain::cs) == Domain::cs ? network.sms_over_cs.conduct
                                                                   : network.sms_over_ims.conduct;
  if (sms.domain && !take_way(sms, exchange)) return;
  if (exchange.reply.reach(Element::smsc, conduct)) exchange.reply.succeed();
}

/// The host chooses the access: that of its registration, or else CS.
void answer(const action::NormalCall& call, const Exchange& exchange) {
  const SlotFacts& facts = exchange.facts();
  const bool has_service = facts.card == CardState::ready && facts.cell.service == Service::normal;
  if (facts.registered_over == Access::wlan && exchange.world.wlan.connected) {
    exchange.reply.travel({Access::wlan, facts.home});
    call_over_ims(call, exchange);
  } else if (!has_service) {
    exchange.reply.decide(Element::radio, "gives no normal service", Rule::element_unreachable);
    exchange.reply.fail();
  } else if (facts.registered_over == Access::cellular) {
    if (cross_radio(facts.cell, exchange)) call_over_ims(call, exchange);
  } else if (reach_msc(facts.cell, exchange)) {
    complete_call(call, exchange);
  }
}

}  // namespace mayday::tools::simulated
