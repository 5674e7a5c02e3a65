#include "mayday/admission/iwlan.hpp"

#include <algorithm>

#include "mayday/core/ascii.hpp"
#include "standing.hpp"

namespace mayday {
namespace {

/// TS 23.003 14.8, for any network.
bool is_emergency_realm(std::string_view realm) {
  constexpr std::string_view shape = "sos.wlan.mnc###.mcc###.3gppnetwork.org";
  const auto fits = [](char wanted, char c) {
    return wanted == '#' ? ascii::is_digit(c) : wanted == ascii::to_lower(c);
  };
  return std::equal(shape.begin(), shape.end(), realm.begin(), realm.end(), fits);
}

/// TS 23.003 14.7.1: the network identifier is "sos", whichever operator identifier follows.
bool is_emergency_wapn(std::string_view wapn) {
  return ascii::equal_ignoring_case(wapn, "sos") || ascii::starts_ignoring_case(wapn, "sos.w-apn.");
}

/// TS 23.003 14.3: the digit before the IMSI, after any decoration, names the method.
EapMethod card_method_of(const Nai& identity) {
  const std::string_view user = identity.user();
  const std::size_t decoration = user.rfind('!');
  const std::size_t digit = decoration == std::string_view::npos ? 0 : decoration + 1;
  const bool sim = digit < user.size() && user[digit] == static_cast<char>(CardMethod::sim);
  return sim ? EapMethod::sim : EapMethod::aka;
}

AaaDecision eap_failure(Rule rule) {
  return {{rule, Cause::unspecified}, EmergencyAccess::not_set, {}};
}

}  // namespace

AaaDecision aaa_admission(NetworkBehaviour behaviour, UeStanding standing, const Nai& identity) {
  if (!is_emergency_realm(identity.realm())) {
    if (standing != UeStanding::valid) return eap_failure(Rule::aaa_ordinary_realm);
    return {{Rule::aaa_ordinary_realm, {}}, EmergencyAccess::not_set, card_method_of(identity)};
  }
  const Admission admission = detail::by_behaviour(behaviour, standing, {});
  if (!admission.admitted()) return eap_failure(admission.rule);
  if (standing == UeStanding::unauthenticated) return eap_failure(Rule::aaa_authentication_failed);
  if (standing == UeStanding::no_imsi) {
    return {{Rule::aaa_emergency_tls, {}}, EmergencyAccess::set, EapMethod::tls};
  }
  return {{Rule::aaa_emergency_card, {}}, EmergencyAccess::set, card_method_of(identity)};
}

TunnelAuthorization aaa_tunnel_authorization(EmergencyAccess flag, const Host& wapn) {
  constexpr DiameterResult rejected = DiameterResult::authorization_rejected;
  if (flag != EmergencyAccess::set) return {rejected, Rule::aaa_flag_not_set};
  if (!is_emergency_wapn(wapn)) return {rejected, Rule::aaa_wrong_wapn};
  return {DiameterResult::success, Rule::aaa_tunnel_authorized};
}

PdgDecision pdg_admission(const PdgRequest& request) {
  if (request.has_ike_sa) return {{Rule::pdg_second_ike_sa, Cause::max_connection_reached}, {}};
  const TunnelAuthorization answer = aaa_tunnel_authorization(request.flag, request.wapn);
  if (answer.result != DiameterResult::success) {
    return {{answer.rule, Cause::authentication_failed}, answer};
  }
  return {{Rule::pdg_tunnel_opened, {}}, answer, request.requests_address};
}

}  // namespace mayday
