#include "mayday/identity/nai.hpp"

#include "name_builder.hpp"

namespace mayday {
namespace {

using detail::NameBuilder;

constexpr std::string_view iwlan_labels = "wlan.";
constexpr std::string_view iwlan_emergency_labels = "sos.wlan.";
constexpr std::string_view epc_labels = "nai.epc.";
constexpr std::string_view epc_emergency_labels = "sos.nai.epc.";
constexpr std::string_view at_limited_service_realm = "@sos.invalid";

Nai root_nai(std::string_view labels, const Imsi& imsi, CardMethod method) {
  return NameBuilder::in_domain_of<Nai>(imsi.home(), static_cast<char>(method), imsi, '@', labels);
}

/// home-realm!user@visited-realm (RFC 4282 2.7)
Nai decorated_nai(std::string_view labels, const Imsi& imsi, CardMethod method, Plmn visited) {
  const auto home_realm = NameBuilder::in_domain_of<Host>(imsi.home(), labels);
  const auto prefix = static_cast<char>(method);
  return NameBuilder::in_domain_of<Nai>(visited, home_realm, '!', prefix, imsi, '@', labels);
}

}  // namespace

Host iwlan_realm(Plmn plmn) { return NameBuilder::in_domain_of<Host>(plmn, iwlan_labels); }

Nai iwlan_root_nai(const Imsi& imsi, CardMethod method) {
  return root_nai(iwlan_labels, imsi, method);
}

Nai iwlan_decorated_nai(const Imsi& imsi, CardMethod method, Plmn visited) {
  return decorated_nai(iwlan_labels, imsi, method, visited);
}

Host iwlan_emergency_realm(Plmn plmn) {
  return NameBuilder::in_domain_of<Host>(plmn, iwlan_emergency_labels);
}

Nai iwlan_emergency_nai(const Imsi& imsi, CardMethod method) {
  return root_nai(iwlan_emergency_labels, imsi, method);
}

Nai iwlan_decorated_emergency_nai(const Imsi& imsi, CardMethod method, Plmn visited) {
  return decorated_nai(iwlan_emergency_labels, imsi, method, visited);
}

Nai iwlan_emergency_nai(const Imei& imei, Plmn selected) {
  return NameBuilder::in_domain_of<Nai>(selected, "imei", imei, '@', iwlan_emergency_labels);
}

Nai iwlan_emergency_nai(const MacAddress& mac, Plmn selected) {
  return NameBuilder::in_domain_of<Nai>(selected, "mac", mac, '@', iwlan_emergency_labels);
}

Host epc_realm(Plmn plmn) { return NameBuilder::in_domain_of<Host>(plmn, "epc."); }

Nai epc_root_nai(const Imsi& imsi, CardMethod method) { return root_nai(epc_labels, imsi, method); }

Nai epc_decorated_nai(const Imsi& imsi, CardMethod method, Plmn visited) {
  return decorated_nai(epc_labels, imsi, method, visited);
}

Nai epc_emergency_nai(const Imsi& imsi, CardMethod method) {
  return root_nai(epc_emergency_labels, imsi, method);
}

Nai limited_service_nai(const Imei& imei) {
  return NameBuilder::join<Nai>("imei", imei, at_limited_service_realm);
}

Nai limited_service_nai(const MacAddress& mac) {
  return NameBuilder::join<Nai>("mac", mac, at_limited_service_realm);
}

Nai limited_service_nai(const IpAddress& address) {
  // RFC 4282 allows no colon in a user name.
  Text<IpAddress::capacity> dotted;
  for (const char c : address.view()) dotted.append(c == ':' ? '.' : c);
  return NameBuilder::join<Nai>(address.is_v6() ? "ipv6" : "ipv4", dotted,
                                at_limited_service_realm);
}

Nai anonymous_limited_service_nai() {
  return NameBuilder::join<Nai>("anonymous", at_limited_service_realm);
}

}  // namespace mayday
