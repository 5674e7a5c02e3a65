#include "verify/repertoire.hpp"

#include <algorithm>

#include "samples.hpp"
#include "wlan/gateways.hpp"

namespace mayday::tools {
namespace {

using Answers = std::vector<Event>;

constexpr std::string_view two_pcscfs[] = {"192.0.2.11", "192.0.2.12"};
constexpr std::string_view epdg_address[] = {"192.0.2.1"};
constexpr std::string_view foreign_epdg[] = {"sos.epdg.epc.mnc010.mcc208.pub.3gppnetwork.org"};
constexpr std::string_view police_contact[] = {"<urn:service:sos.police>"};
constexpr std::string_view emergency_identity[] = {"<tel:112>"};

const event::Done bare_success{};
const event::Done bearer_up{RequestId::none, two_pcscfs};

event::Failed refusal(Cause cause = Cause::unspecified) { return {RequestId::none, cause}; }
event::Done records(Span<std::string_view> found) { return {RequestId::none, {}, found}; }
event::Done cell_found(const Cell& cell) { return {RequestId::none, {}, {}, cell}; }

event::Done admitted(std::optional<TwanMode> mode, bool emergency_support) {
  return {RequestId::none, two_pcscfs, {}, {}, mode, emergency_support};
}

event::SipResponse status(unsigned code) { return {RequestId::none, {}, {code}}; }

event::SipResponse redirect() { return {RequestId::none, {}, {380, police_contact}}; }

event::SipResponse revealing(unsigned code) {
  return {RequestId::none, {}, {code, {}, emergency_identity}};
}

event::SipResponse anonymous_offer() {
  event::SipResponse response = status(403);
  response.parts.content_type = "application/3gpp-ims+xml";
  response.parts.body =
      "<ims-3gpp version='1'><alternative-service><type>emergency</type><reason/>"
      "<action>anonymous-emergencycall</action></alternative-service></ims-3gpp>";
  return response;
}

event::SipResponse asking_for_leave() {
  event::SipResponse response = status(424);
  response.parts.geolocation_error = "201";
  return response;
}

event::SipResponse declining_text() {
  event::SipResponse response = status(200);
  response.parts.content_type = "application/sdp";
  response.parts.body = "v=0\r\nm=text 0 RTP/AVP 98\r\n";
  return response;
}

/// One response for each rule, with the headers that a remedy may depend on.
Answers with_remedied(Answers answers, const std::vector<RemedyRule>& rules) {
  for (const RemedyRule& rule : rules) {
    unsigned code = 699;
    while (code >= 300 && !rule.status.matches(code)) --code;
    if (code < 300) continue;  // No response: `failed` and silence are always tried.
    event::SipResponse response = status(code);
    response.parts.retry_after = "1";
    answers.emplace_back(response);
  }
  return answers;
}

bool has(const Policy& policy, HostFeature feature) {
  return std::count(policy.host_features.begin(), policy.host_features.end(), feature) != 0;
}

/// The refresh falls due after any ringing, whose timer would multiply its states.
event::SipResponse expiring(unsigned code) {
  event::SipResponse response = status(code);
  response.parts.expires = std::chrono::minutes(10);
  return response;
}

Answers register_answers(const Policy& policy) {
  Answers answers{status(200), status(403), anonymous_offer()};
  if (has(policy, HostFeature::refresh)) {
    answers.front() = expiring(200);
    answers.emplace_back(expiring(423));
  }
  if (policy.giba) {
    static constexpr std::string_view sec_agree[] = {"sec-agree"};
    event::SipResponse response = status(420);
    response.parts.unsupported = sec_agree;
    answers.emplace_back(response);
  }
  return with_remedied(answers, policy.register_remedies);
}

/// The first of each list is the plain success. The plain failure is added to all.
Answers answers_for(Asked::Kind kind, const Policy& policy) {
  using Kind = Asked::Kind;
  switch (kind) {
    case Kind::ordinary_call:
      return {status(200), status(180),    status(486),    status(380),
              redirect(),  revealing(100), revealing(180), revealing(200)};
    case Kind::routed_call:
    case Kind::cs_call:
      if (has(policy, HostFeature::proceeding))
        return {bare_success, event::Ringing{}, event::Proceeding{}};
      return {bare_success, event::Ringing{}};
    case Kind::invite:
    case Kind::anonymous_invite:
      return with_remedied({status(200), status(180), status(403), status(380), status(503),
                            asking_for_leave(), status(513), status(488), declining_text()},
                           policy.invite_remedies);
    case Kind::scan:
      return {cell_found(sample::limited_cell(Rat::lte, sample::rival())),
              cell_found(sample::limited_cell(Rat::gsm, sample::rival())), bare_success};
    case Kind::attach:
      return {bearer_up, refusal(Cause::illegal_ue), refusal(Cause::imei_not_accepted)};
    case Kind::normal_attach:
      return {bare_success, cell_found({Rat::lte, sample::home(), Service::normal, true, true})};
    case Kind::refresh:
      return {expiring(200), expiring(423), status(403)};
    case Kind::fallback:
      return {bare_success, cell_found(sample::limited_cell(Rat::gsm, sample::rival()))};
    case Kind::open_bearer:
      return {bearer_up, bare_success};
    case Kind::resolve_address:
    case Kind::early_address:
      return {records(epdg_address), bare_success};
    case Kind::resolve_country:
    case Kind::early_country:
      return {records(foreign_epdg), bare_success};
    case Kind::authenticate:
      return {bare_success, refusal(Cause::user_unknown)};
    case Kind::attach_to_twan:
      return {admitted(TwanMode::scm, true), admitted(TwanMode::mcm, true),
              admitted(TwanMode::tscm, false), refusal(Cause::user_unknown)};
    case Kind::open_tunnel:
      return {bearer_up, admitted({}, false), refusal(Cause::user_unknown),
              refusal(Cause::ike_imei_not_accepted)};
    case Kind::discover_pcscf:
      return {bearer_up, bare_success};
    case Kind::registration:
      return register_answers(policy);
    case Kind::locate:  // The position comes before the answer, which may yet be late or missing.
      return {bare_success, sample::position()};
    case Kind::release:
    case Kind::radio_on:
    case Kind::hold_call:
    case Kind::restoration:
    case Kind::ordinary_sms:
    case Kind::emergency_sms:
    case Kind::leaving_rest:
      break;
  }
  return {bare_success};
}

}  // namespace

Policy with_features(Policy policy, const std::vector<HostFeature>& features) {
  for (const HostFeature feature : features) {
    if (!has(policy, feature)) policy.host_features.push_back(feature);
  }
  return policy;
}

Policy with_link_for_sms(Policy policy) {
  policy.emergency_sms_over_ims = true;
  return policy;
}

Policy with_n3iwf(Policy policy) {
  if (!detail::supports(policy, GatewayNode::n3iwf))
    policy.supported_wlan.push_back(WlanAccess::n3iwf);
  return policy;
}

Repertoire::Repertoire(const Policy& policy)
    : disturbances_{{event::HangUp{}},
                    {event::HangUp{}, event::Dial{"112"}},
                    {event::Dial{"112"}},
                    {event::Dial{"02079460000"}},
                    {event::IncomingCall{}},
                    {event::PowerOff{}},
                    {event::BearerLost{}},
                    {event::Cellular{}},
                    {event::Cellular{sample::limited_cell(Rat::gsm, sample::rival())}},
                    {event::Wlan{}},
                    {sample::wlan(WlanAccess::untrusted, sample::home())},
                    {sample::card(CardState::absent)}} {
  using When = Disturbance::When;
  const event::Cellular on_3g{{Rat::umts, sample::home(), Service::normal, true}};
  disturbances_.insert(
      disturbances_.end(),
      {{event::CallMoved{Domain::cs}, event::BearerLost{}, When::call_is_placed},
       {event::CallMoved{Domain::ps}, event::BearerLost{}, When::call_is_placed},
       {event::CallMoved{Domain::wlan}, event::Cellular{}, When::call_is_connected},
       {on_3g, event::BearerLost{}, When::call_is_connected},
       {event::IncomingCall{}, event::CallEnded{}, When::call_is_connected},
       {event::Dial{{}, "sos.police"}, std::nullopt, When::call_is_connected},
       {sample::position(48.21), std::nullopt, When::host_locates},
       {event::Radio{false}, std::nullopt, When::call_is_connected},
       {event::Cellular{sample::volte_cell(sample::home())}, event::Wlan{},
        When::call_is_connected}});
  for (int kind = 0; kind <= static_cast<int>(Asked::Kind::leaving_rest); ++kind) {
    answers_.push_back(answers_for(static_cast<Asked::Kind>(kind), policy));
    answers_.back().emplace_back(refusal());
  }
}

}  // namespace mayday::tools
