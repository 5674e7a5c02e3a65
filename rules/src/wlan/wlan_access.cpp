#include "wlan/wlan_access.hpp"

#include "core/contains.hpp"
#include "facts/home.hpp"
#include "wlan/gateways.hpp"

namespace mayday::detail {
namespace {

Nai equipment_nai(const Situation& facts, const Policy& policy) {
  if (facts.device.imei) return limited_service_nai(*facts.device.imei);
  if (facts.device.mac) return limited_service_nai(*facts.device.mac);
  if (facts.wlan.ip && policy.ip_identity) return limited_service_nai(*facts.wlan.ip);
  return anonymous_limited_service_nai();
}

Nai iwlan_equipment_nai(const Situation& facts, Slot slot, const Policy& policy) {
  const auto plmn = selected_plmn(facts, slot);
  if (plmn && facts.device.imei) return iwlan_emergency_nai(*facts.device.imei, *plmn);
  if (plmn && facts.device.mac) return iwlan_emergency_nai(*facts.device.mac, *plmn);
  return equipment_nai(facts, policy);
}

WlanIdentity imsi_identity(const Subscription& subscription, const WlanLink& wlan) {
  const Card& card = subscription.card;
  const Imsi& imsi = *card.imsi;
  if (wlan.access == WlanAccess::untrusted) {
    return {epc_emergency_nai(imsi, CardMethod::aka), EapMethod::aka};
  }
  if (wlan.access == WlanAccess::trusted) {
    return {epc_emergency_nai(imsi, CardMethod::aka_prime), EapMethod::aka_prime};
  }
  // TS 23.003 14.3: I-WLAN also takes a 2G SIM, by EAP-SIM. The EPC takes only AKA.
  const CardMethod digit = card.is_2g ? CardMethod::sim : CardMethod::aka;
  const EapMethod method = card.is_2g ? EapMethod::sim : EapMethod::aka;
  if (wlan.plmn && !is_at_home(subscription, *wlan.plmn)) {
    return {iwlan_decorated_emergency_nai(imsi, digit, *wlan.plmn), method};
  }
  return {iwlan_emergency_nai(imsi, digit), method};
}

bool has_supported_wlan(const Situation& facts, const Policy& policy) {
  const auto& supported = policy.supported_wlan;
  return facts.wlan.connected &&
         (contains(supported, facts.wlan.access) ||
          (facts.wlan.access == WlanAccess::untrusted && supports(policy, GatewayNode::n3iwf)));
}

}  // namespace

bool is_wlan_usable(const Situation& facts, Slot slot, const Policy& policy,
                    const History& history) {
  if (!has_supported_wlan(facts, policy)) return false;
  if (facts.wlan.access == WlanAccess::trusted) {
    return !is_refused_over_wlan(selected_plmn(facts, slot), facts[slot].card, history);
  }
  // The usual case needs no list: a card names its home ePDG, and a country its query.
  const bool names_a_gateway = facts.wlan.access == WlanAccess::untrusted &&
                               facts[slot].card.imsi && country_of(facts, slot);
  if (names_a_gateway && history.refusals.empty()) return true;
  return !GatewaySelection{facts, slot, policy, history}.first_candidates().empty();
}

bool lacks_gateway_name(const Situation& facts, Slot slot, const Policy& policy) {
  return has_supported_wlan(facts, policy) && !is_wlan_usable(facts, slot, policy, History());
}

bool is_refused_over_wlan(std::optional<Plmn> plmn, const Card& card, const History& history,
                          GatewayNode node) {
  if (history.refusals.empty() || has_credentials(card)) return false;
  // The EPC and the 5G core each have their own rule on the IMEI.
  const auto of_imei = node == GatewayNode::n3iwf ? Refusal::Of::imei_by_n3iwf : Refusal::Of::imei;
  return history.has({of_imei, Access::wlan, plmn}) ||
         history.has({Refusal::Of::anonymous_call, Access::wlan, plmn});
}

IdentityBasis first_identity_basis(const Card& card, WlanAccess access) {
  // I-WLAN has no procedure for an IMSI that fails authentication.
  const bool offers_imsi = card.state == CardState::ready ||
                           (card.state == CardState::rejected && access != WlanAccess::iwlan);
  return offers_imsi && card.imsi ? IdentityBasis::imsi : IdentityBasis::equipment;
}

WlanIdentity wlan_identity(IdentityBasis basis, const Situation& facts, Slot slot,
                           const Policy& policy) {
  const Card& card = facts[slot].card;
  if (basis == IdentityBasis::imsi && card.imsi) return imsi_identity(facts[slot], facts.wlan);
  if (facts.wlan.access == WlanAccess::iwlan) {
    return {iwlan_equipment_nai(facts, slot, policy), EapMethod::tls};
  }
  return {equipment_nai(facts, policy), EapMethod::limited_service};
}

bool refuses_imsi(Cause cause) {
  switch (cause) {
    case Cause::authentication_failed:
    case Cause::non_3gpp_access_not_allowed:
    case Cause::user_unknown:
    case Cause::no_apn_subscription:
    case Cause::authorization_rejected:
    case Cause::rat_type_not_allowed:
    case Cause::ike_plmn_not_allowed:
      return true;
    default:
      return false;
  }
}

bool refuses_equipment(Cause cause) {
  return cause == Cause::unauthenticated_emergency_not_supported || network_refuses_imei(cause);
}

bool network_refuses_imei(Cause cause) {
  return cause == Cause::ike_imei_not_accepted || cause == Cause::imei_not_accepted;
}

bool lacks_emergency_support(std::optional<bool> indicated, const Policy& policy,
                             const History& history) {
  if (indicated.value_or(true)) return false;
  return policy.emergency_support_required == SupportRequired::always ||
         (policy.emergency_support_required == SupportRequired::first_round && history.first_round);
}

bool can_share_twan_attach(const Situation& facts, Slot slot) {
  if (facts.wlan.mode != TwanMode::mcm || !facts.wlan.emergency_support) return false;
  const auto country = country_of(facts, slot);
  const auto plmn = selected_plmn(facts, slot);
  return !country || !plmn || same_country(plmn->mcc(), *country);
}

}  // namespace mayday::detail
