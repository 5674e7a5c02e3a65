#include "mayday/identity/ims_identities.hpp"

#include <algorithm>

#include "core/input.hpp"
#include "name_builder.hpp"

namespace mayday {
namespace {

using detail::NameBuilder;

/// Type allocation code, serial number and spare digit, which is always sent as 0 (RFC 7254 4.2.1).
using ImeiValue = Text<17>;
ImeiValue imei_value(const Imei& imei) {
  return ImeiValue::of(imei.view().substr(0, 8), '-', imei.view().substr(8, 6), "-0");
}

bool is_bare_ipv6(std::string_view host) {
  return host.front() != '[' && std::count(host.begin(), host.end(), ':') > 1;
}

}  // namespace

Result<Nid> Nid::parse(std::string_view text) {
  const detail::Input input{"NID", text};
  const auto digits = detail::read_digits<capacity>(input, detail::lower_hex);
  if (!digits) return digits.error();
  if (digits->count != capacity) return input.wrong_count(digits->count, "hex digit", "11");
  return Nid(digits->first);
}

Host ims_home_domain(Plmn home) { return NameBuilder::in_domain_of<Host>(home, "ims."); }

Host ims_home_domain(Plmn home, const Nid& network) {
  return NameBuilder::in_domain_of<Host>(home, "ims.nid", network, '.');
}

Nai ims_private_identity(const Imsi& imsi) {
  return NameBuilder::in_domain_of<Nai>(imsi.home(), imsi, "@ims.");
}

Uri ims_temporary_identity(const Imsi& imsi) {
  return NameBuilder::in_domain_of<Uri>(imsi.home(), "sip:", imsi, "@ims.");
}

Uri ims_anonymous_identity() { return NameBuilder::join<Uri>("sip:anonymous@anonymous.invalid"); }

Uri instance_urn(const Imei& imei) {
  return NameBuilder::join<Uri>("urn:gsma:imei:", imei_value(imei));
}

Uri instance_urn(const Uuid& uuid) { return NameBuilder::join<Uri>("urn:uuid:", uuid); }

Uri imei_identity(const Imei& imei, const Host& domain) {
  static_assert(Uri::capacity >=
                std::string_view("sip:@[]").size() + ImeiValue::capacity + Host::capacity);
  if (is_bare_ipv6(domain)) {
    return NameBuilder::join<Uri>("sip:", imei_value(imei), "@[", domain, ']');
  }
  return NameBuilder::join<Uri>("sip:", imei_value(imei), '@', domain);
}

}  // namespace mayday
