// The monitor's check of each request.

#include <algorithm>

#include "domain/preferences.hpp"
#include "formats/owned_event.hpp"
#include "text/text.hpp"
#include "turn.hpp"
#include "wlan/gateways.hpp"

namespace mayday::tools {
namespace {

std::optional<RequestId> released_by(const Action& request) {
  if (const auto* tunnel = request.as<action::ReleaseTunnel>()) return tunnel->opened_by;
  if (const auto* bearer = request.as<action::ReleaseBearer>()) return bearer->opened_by;
  const auto* detach = request.as<action::Detach>();
  if (detach != nullptr && request.rule != Rule::ecall_only_rests) return detach->opened_by;
  return std::nullopt;
}

std::optional<Domain> handover_target(const Action& request) {
  const auto* tunnel = request.as<action::OpenTunnel>();
  const auto* bearer = request.as<action::OpenBearer>();
  if (tunnel != nullptr && tunnel->handover) return Domain::wlan;
  if (bearer == nullptr || !bearer->handover) return std::nullopt;
  return bearer->access == Access::wlan ? Domain::wlan : Domain::ps;
}

bool is_known_to_host(const Action& request, const Asked& asked, const Policy& policy,
                      const KnownRoutes& routes) {
  using Kind = Asked::Kind;
  if (asked.hands_over_to) return detail::supports(policy, HostFeature::handover);
  if (asked.is_early_lookup()) return detail::supports(policy, HostFeature::early_dns);
  if (asked.kind == Kind::refresh) return detail::supports(policy, HostFeature::refresh);
  if (asked.kind == Kind::leaving_rest || request.rule == Rule::ecall_only_rests)
    return routes.knows_ecall_only();
  if (asked.kind == Kind::normal_attach)
    return detail::supports(policy, HostFeature::normal_attach) || routes.knows_ecall_only();
  if (asked.kind == Kind::locate) return detail::supports(policy, HostFeature::locate);
  if (const auto* tunnel = request.as<action::OpenTunnel>())
    return detail::supports(policy, tunnel->node);
  if (asked.kind == Kind::radio_on) return !routes.has_radio();
  if (asked.kind == Kind::hold_call)
    return policy.ordinary_call_on_emergency == OrdinaryCallOnEmergency::hold;
  const auto* invite = request.as<action::Invite>();
  return invite == nullptr || invite->over != RequestId::none ||
         policy.ordinary_connection_on_wlan || policy.ordinary_connection_as_last_resort;
}

bool is_on_wlan(const Action& request) {
  if (const auto* invite = request.as<action::Invite>()) return invite->access == Access::wlan;
  if (const auto* bearer = request.as<action::OpenBearer>()) return bearer->access == Access::wlan;
  if (const auto* attach = request.as<action::Attach>()) return attach->access == Access::wlan;
  if (const auto* enrol = request.as<action::Register>()) return enrol->access == Access::wlan;
  return request.as<action::Resolve>() != nullptr || request.as<action::OpenTunnel>() != nullptr ||
         request.as<action::Authenticate>() != nullptr;
}

/// A network knows its own cell, so only the headers of a request over WLAN tell it anything.
template <class Request>
bool names_a_place(const Request& request) {
  return request.access == Access::wlan &&
         (request.p_access_network_info.view().find(';') != std::string_view::npos ||
          !request.cellular_network_info.empty());
}

bool concerns_location(const Action& action) {
  if (const auto* invite = action.as<action::Invite>())
    return invite->geolocation || invite->pidf_lo || names_a_place(*invite);
  if (const auto* update = action.as<action::UpdateCall>())
    return update->geolocation || update->pidf_lo;
  if (const auto* enrol = action.as<action::Register>()) return names_a_place(*enrol);
  return action.as<action::Locate>() != nullptr;
}

}  // namespace

void Monitor::check_withholding(const Action& action, Turn& turn) {
  const auto* status = action.as<action::Status>();
  const bool takes_dial = action.rule == Rule::ordinary_number ||
                          action.rule == Rule::repeated_dial ||
                          (status != nullptr && status->state == CallState::recognised &&
                           action.rule != Rule::redial_after_drop);
  is_withheld_ = is_withheld_ || (turn.withholds && takes_dial);
  turn.require(!is_withheld_ || phase_ == Phase::idle || !concerns_location(action), Property::s12,
               "the caller has withheld the location");
}

void Monitor::check_request(const Action& request, Turn& turn) {
  Asked asked{request.id, Ledger::kind_of(request, routes_.is_wlan_trusted()),
              handover_target(request)};
  if (const auto* invite = request.as<action::Invite>()) {
    asked.has_location = invite->geolocation;
    asked.has_text = invite->media == Media::rtt;
  }
  latest_request_ = request.id;
  turn.require(is_known_to_host(request, asked, *policy_, routes_), Property::s11,
               "the host lacks that feature");
  if (const auto opened_by = released_by(request)) {
    check_release(*opened_by, turn);
  } else {
    turn.require(!turn.is_stale, Property::s7, "a late or repeated answer started a request");
  }
  if (asked.kind == Asked::Kind::ordinary_sms && messages_ != 0) --messages_;
  if (asked.is_for_emergency() && phase_ == Phase::idle && (messages_ != 0 || gets_link_for_sms_)) {
    check_link_for_sms(asked, turn);
  } else if (asked.is_for_emergency()) {
    phase_ == Phase::connected ? check_handover(request, asked, turn)
                               : check_attempt(request, asked, turn);
  }
  if (asked.kind == Asked::Kind::restoration) owes_restoration_.reset();
  if (asked.kind == Asked::Kind::ordinary_call) {
    turn.require(turn.must_recognise != Property::s2, Property::s2, "it left as an ordinary call");
  }
  if (request.rule == Rule::ecall_only_rests) routes_.note_rest(request.slot);
  if (asked.kind == Asked::Kind::radio_on) ledger_.forget_radio_request();
  ledger_.note(asked);
}

void Monitor::check_attempt(const Action& request, const Asked& asked, Turn& turn) {
  turn.require(phase_ != Phase::idle, hung_up_ ? Property::s9 : Property::s1,
               "an emergency request was made outside an emergency call");
  turn.require(!asked.hands_over_to && !ledger_.has_live_attempt(), Property::s7,
               "a request was made beside a live attempt");
  is_ringing_ = false;

  // An attempt goes on through a gap.
  const bool goes_on = domain_ == Domain::wlan && !turn.starts_route;
  turn.require(!is_on_wlan(request) || routes_.has_wlan() || goes_on, Property::s6,
               "there is no WLAN");
  if (const auto route = routes_.cellular_route_of(request)) {
    turn.require(routes_.can_reach_a_cell() || !turn.starts_route, Property::s6,
                 "there is no cell");
    const bool had_untried = routes_.has_untried_route();
    if (!routes_.note_tried(*route) && turn.starts_route) check_repeat(had_untried, turn);
    if (asked.kind == Asked::Kind::fallback)
      routes_.expect_landing(CellId{Rat::lte, route->cell.plmn});
    if (asked.kind == Asked::Kind::normal_attach) routes_.expect_landing(route->cell);
  }
  if (asked.kind == Asked::Kind::routed_call) {
    wlan_by_without_cell_.reset();
    invite_was_refused_ = true;  // If it fails, the INVITE may name plain sos.
  }
  if (const auto* invite = request.as<action::Invite>()) {
    const bool may_be_plain =
        invite_was_refused_ || policy_->invite_urn == InviteUrn::plain_sos || !knows_policy_;
    const bool falls_back = may_be_plain && invite->urn == ServiceUrn();
    turn.require(!urn_ || invite->urn == *urn_ || falls_back, Property::s5,
                 "the INVITE goes to another URN");
  }
  turn.starts_route = false;
}

void Monitor::check_link_for_sms(const Asked& asked, Turn& turn) {
  turn.require(!asked.is_call() && (policy_->emergency_sms_over_ims || !knows_policy_),
               Property::s1, "an emergency request was made outside an emergency call");
  turn.require(!ledger_.has_live_attempt(), Property::s7,
               "a request was made beside a live attempt");
  gets_link_for_sms_ = true;
}

/// A second emergency connection would make the network delete the first (TS 23.501 5.16.4.9).
void Monitor::check_handover(const Action& request, const Asked& asked, Turn& turn) const {
  const bool prepares = request.as<action::Resolve>() != nullptr ||
                        asked.kind == Asked::Kind::fallback ||
                        asked.kind == Asked::Kind::normal_attach;
  const bool is_allowed = detail::supports(*policy_, HostFeature::handover) &&
                          (policy_->handover != Handover::never || !knows_policy_);
  turn.require(is_allowed && (asked.hands_over_to || prepares) && !ledger_.has_live_attempt(),
               Property::s7, "a request was made beside a live attempt");
}

void Monitor::check_repeat(bool had_untried_route, Turn& turn) const {
  turn.require(!had_untried_route, Property::s6,
               "a failed route was repeated before an untried one");
  turn.require(turn.seen.now < last_round_by(), Property::l4, "the rounds go on past their time");
}

void Monitor::check_release(RequestId opened_by, Turn& turn) {
  const bool was_open = take_from(ledger_.open, opened_by).has_value();
  // The ledger forgets old cancelled requests, so a stale answer's own release is taken on trust.
  const auto reply = turn.is_stale ? answered_request(turn.seen.event) : std::nullopt;
  const bool is_forgotten = reply == opened_by && ledger_.may_have_forgotten(opened_by);
  turn.require(was_open || is_forgotten, Property::s8, "what was released is not open");
  if (turn.unwanted && turn.unwanted->id == opened_by) return turn.unwanted.reset();
  if (turn.hands_over) {  // Which of the two goes is left to the engine only after SRVCC.
    turn.hands_over = ledger_.open.size() > 1 && !lifeline_.may_be_on_cs();
    return turn.require(answered_request(turn.seen.event) != opened_by || lifeline_.may_be_on_cs(),
                        Property::s10, "the link that the call has moved to was released");
  }
  turn.require(is_forgotten || (phase_ != Phase::connected && !ledger_.has_live_attempt()),
               Property::s8, "a bearer or tunnel was released under a live call");
}

}  // namespace mayday::tools
