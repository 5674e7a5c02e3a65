#include "call/call.hpp"

#include <algorithm>

#include "domain/preferences.hpp"
#include "mayday/sip/uri.hpp"
#include "numbers/recognition.hpp"

namespace mayday::detail {
namespace {

/// Some countries refuse calls without a card, so a usable card counts for more than service.
int promise_of(const Subscription& subscription) {
  return (subscription.card.state == CardState::ready ? 4 : 0) +
         (has_cell(subscription.cell) && subscription.cell.service == Service::normal ? 2 : 0) +
         (has_card(subscription) ? 1 : 0);
}

Slot best_slot(const Situation& facts, Slot dialled) {
  return promise_of(facts[other(dialled)]) > promise_of(facts[dialled]) ? other(dialled) : dialled;
}

}  // namespace

Call::Call(const Intent& wanted, const Situation& facts, Policies policies, Time now)
    : intent(wanted),
      dialled_at(now),
      lead_slot(best_slot(facts, wanted.slot)),
      wlan_due(now + policies[lead_slot].wlan_after),
      other_sim_due(now + policies[lead_slot].other_sim_after),
      give_up_at(now + policies[lead_slot].keep_trying),
      no_route_due(supports(policies[lead_slot], HostFeature::no_route)
                       ? now + policies[lead_slot].no_route_after
                       : never) {}

void Call::start_round(const Policy& policy, Time now) {
  history.start_round();
  searching_since.reset();
  has_asked_for_radio = false;
  other_sim_due = now + policy.other_sim_after;
}

void Call::choose_lead_slot(const Situation& facts) {
  if (facts[lead_slot].card.state != CardState::ready) lead_slot = best_slot(facts, lead_slot);
}

bool doubts_national_service(const Call& call) {
  const auto& records = call.history.routes;
  return call.intent.target.source == Source::national && call.intent.origin == Origin::dialled &&
         std::any_of(records.begin(), records.end(), [](const History::Record& record) {
           return record.route.kind == RouteKind::ordinary;
         });
}

bool is_ecall(const Intent& intent) {
  const Categories categories = intent.target.categories;
  return categories.has(Category::manual_ecall) || categories.has(Category::automatic_ecall);
}

bool prefers_plain_sos(const Intent& intent, const Policy& policy) {
  return policy.invite_urn == InviteUrn::plain_sos && !intent.target.urn.sub_services().empty() &&
         !is_ecall(intent) && intent.target.rule != Rule::redirect_with_service;
}

Msd msd_for(const Intent& intent, RouteKind route, const Cell& cell) {
  if (!is_ecall(intent)) return Msd::none;
  return route == RouteKind::packet && cell.ecall_over_ims ? Msd::invite : Msd::in_band;
}

RedirectVerdict judge_redirect(const SipReading& response, std::string_view last_path,
                               const Policy& policy) {
  if (policy.trust_380 == Trust380::any) last_path = {};
  if (response.status != 380 || policy.bare_380 == Bare380::ordinary) {
    return judge_380(response, last_path);
  }
  return comes_from_pcscf(response, last_path) ? RedirectVerdict::emergency
                                               : RedirectVerdict::untrusted;
}

void follow_redirect(Intent& intent, const SipReading& response, const Situation& facts) {
  if (response.contact_urn) {
    intent.origin = Origin::redirected_with_service;
    intent.target = classify(*response.contact_urn, Source::network, Rule::redirect_with_service);
  } else {
    intent.origin = Origin::redirected_without_service;
    intent.target = classify(ServiceUrn(), Source::network, Rule::redirect_without_service);
  }
  intent.registration_demanded = response.alternative_service.emergency_registration;
  const Subscription& caller = facts[intent.slot];
  intent.redirected_over_wlan = caller.ims.access ? caller.ims.access == Access::wlan
                                                  : facts.wlan.connected && !has_cell(caller.cell);
}

void adopt_service(Intent& intent, const ServiceUrn& urn) {
  if (is_ecall(intent)) return;  // Its URN is what gets the MSD read.
  intent.target.urn = urn;
  intent.target.rule = Rule::redirect_with_service;
  if (intent.target.source == Source::national) intent.target.source = Source::network;
  const auto categories = urn.categories();
  if (categories && !categories->empty()) intent.target.categories = *categories;
}

std::optional<Classification> revealed_service(const SipReading& response, const Situation& facts,
                                               Slot slot, const Policy& policy) {
  for (const std::string_view identity : response.asserted_identities) {
    if (const auto urn = ServiceUrn::parse(identity)) {
      return classify(*urn, Source::network, Rule::call_revealed);
    }
    const Classification known = classify(number_in_uri(identity), facts, slot, policy);
    if (known.is_emergency()) return classify(known.urn, Source::network, Rule::call_revealed);
  }
  return std::nullopt;
}

}  // namespace mayday::detail
