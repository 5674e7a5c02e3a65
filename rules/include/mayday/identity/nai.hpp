#pragma once

#include <cstdint>

#include "mayday/core/names.hpp"
#include "mayday/identity/addresses.hpp"
#include "mayday/identity/equipment.hpp"
#include "mayday/identity/imsi.hpp"

/// The network access identifiers of TS 23.003 clauses 14 (I-WLAN) and 19 (EPC).
namespace mayday {

enum class EapMethod : std::uint8_t { aka, aka_prime, sim, tls, limited_service, five_g };
constexpr auto names_of(EapMethod) {
  return name_list("eap_aka", "eap_aka_prime", "eap_sim", "eap_tls", "eap_3gpp_limited_service",
                   "eap_5g");
}

/// The methods that authenticate an IMSI. Each puts its own digit before it in an NAI.
enum class CardMethod : char { aka = '0', sim = '1', aka_prime = '6' };

Host iwlan_realm(Plmn plmn);                                                 // 14.2
Nai iwlan_root_nai(const Imsi& imsi, CardMethod method);                     // 14.3
Nai iwlan_decorated_nai(const Imsi& imsi, CardMethod method, Plmn visited);  // 14.4

// 14.8
Host iwlan_emergency_realm(Plmn plmn);
Nai iwlan_emergency_nai(const Imsi& imsi, CardMethod method);
/// The clause does not say which realm gets "sos.". Both do, so that the AAA server sees it whether
/// or not a proxy has removed the decoration.
Nai iwlan_decorated_emergency_nai(const Imsi& imsi, CardMethod method, Plmn visited);
Nai iwlan_emergency_nai(const Imei& imei, Plmn selected);
Nai iwlan_emergency_nai(const MacAddress& mac, Plmn selected);

Host epc_realm(Plmn plmn);                                                 // 19.2
Nai epc_root_nai(const Imsi& imsi, CardMethod method);                     // 19.3.2
Nai epc_decorated_nai(const Imsi& imsi, CardMethod method, Plmn visited);  // 19.3.3
Nai epc_emergency_nai(const Imsi& imsi, CardMethod method);                // 19.3.9

// 19.3.6. The forms with an IP address are those of CR 0310, which the published text lacks.
Nai limited_service_nai(const Imei& imei);
Nai limited_service_nai(const MacAddress& mac);
Nai limited_service_nai(const IpAddress& address);
/// anonymous@sos.invalid (RFC 4282 2.3), for a device that has no identity at all.
Nai anonymous_limited_service_nai();

}  // namespace mayday
