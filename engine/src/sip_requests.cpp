#include "sip_requests.hpp"

#include "mayday/identity/ims_identities.hpp"
#include "positioning.hpp"
#include "sip/identity.hpp"

namespace mayday::detail {
namespace {

HeaderValue bracketed(const Uri& uri) { return HeaderValue::of('<', uri, '>'); }

HeaderValue contact_parameters(const Device& device) {
  const auto instance = instance_id(device);
  return instance ? HeaderValue::of(";+sip.instance=\"<", *instance, ">\"") : HeaderValue();
}

Network network(const Step& step) {
  const Attempt& attempt = *step.progress.attempt;
  return network_of(attempt.sip.plmn, attempt.plan.cell, step.subscription(), step.policy());
}

/// The cell is the serving one, unless the attempt is on one that the facts do not show.
const Cell& cell_in_use(const Step& step) {
  const Attempt& attempt = *step.progress.attempt;
  const Cell& serving = step.subscription().cell;
  const bool is_shown = has_cell(serving) && attempt.coverage.state() == Coverage::State::present;
  return is_shown || attempt.plan.cell.rat == Rat::none ? serving : attempt.plan.cell;
}

/// A network knows its own cell, but learns where a WLAN is only from the caller.
template <class Request>
void add_access_info(Request& request, const Step& step) {
  if (request.access == Access::cellular) {
    request.p_access_network_info = access_network_info(cell_in_use(step));
  } else if (step.call().intent.withhold) {
    request.p_access_network_info = wlan_access_network_info(std::nullopt);
  } else {
    request.p_access_network_info = wlan_access_network_info(step.facts.wlan.bssid);
    request.cellular_network_info = last_cell_info(step.facts, step.slot(), step.now);
  }
}

HeaderValue anonymous_from() {
  return HeaderValue::of("\"Anonymous\" ", bracketed(ims_anonymous_identity()));
}

/// Everything but who is calling.
action::Invite invite(const Step& step) {
  const Attempt& attempt = step.attempt();
  const Intent& intent = step.call().intent;
  const bool is_plain =
      names_plain_sos(attempt.sip, intent) || prefers_plain_sos(intent, step.policy());
  const Msd msd = msd_for(intent, attempt.plan.route.kind, attempt.plan.cell);
  const bool lacks_text = intent.media == Media::rtt && attempt.sip.text == TextOffer::left_out;
  action::Invite request{attempt.sip.access,
                         attempt.link(),
                         attempt.sip.pcscf(),
                         network(step),
                         is_plain ? ServiceUrn() : intent.target.urn,
                         false,
                         {},
                         {},
                         contact_parameters(step.facts.device),
                         false,
                         lacks_text ? Media::voice : intent.media,
                         is_plain && msd == Msd::invite ? Msd::in_band : msd,
                         intent.withhold};
  add_access_info(request, step);
  add_location(request, step);
  return request;
}

}  // namespace

action::Register register_request(const Step& step) {
  const Attempt& attempt = *step.progress.attempt;
  const SipSession& sip = attempt.sip;
  const auto& imsi = step.subscription().card.imsi;
  const Credentials credentials = sip.security == Security::giba && imsi
                                      ? giba_credentials(*imsi)
                                      : credentials_of(step.subscription());
  action::Register request{sip.access,
                           attempt.link(),
                           sip.pcscf(),
                           network(step),
                           credentials.domain,
                           credentials.public_identity,
                           credentials.private_identity,
                           sip.security,
                           Text<6>::of(";sos"),
                           contact_parameters(step.facts.device),
                           false,
                           sip.lifetime.least_wanted};
  add_access_info(request, step);
  return request;
}

action::Invite registered_invite(const Step& step) {
  action::Invite request = invite(step);
  const Uri caller = calling_identity(step.subscription(), step.attempt().sip);
  request.from = request.p_preferred_identity = bracketed(caller);
  // TS 23.167 6.1: the tel URI is what a PSAP calls back. RFC 3325 9.2 allows one of each kind.
  const auto& tel = step.attempt().sip.tel_identity;
  if (tel && !ascii::starts_ignoring_case(caller, "tel:") &&
      request.from.size() + tel->view().size() + 4 <= HeaderValue::capacity) {
    request.p_preferred_identity = HeaderValue::of(request.from, ", ", bracketed(*tel));
  }
  if (request.withhold) request.from = anonymous_from();  // RFC 3323 4.1.1.3
  return request;
}

action::Invite anonymous_invite(const Step& step) {
  action::Invite request = invite(step);
  request.anonymous = true;
  request.from = anonymous_from();
  if (const auto identity =
          anonymous_preferred_identity(step.facts.device, step.subscription().card)) {
    request.p_preferred_identity = bracketed(*identity);
  }
  return request;
}

}  // namespace mayday::detail
