#pragma once

#include <string_view>

#include "mayday/identity/addresses.hpp"
#include "mayday/identity/equipment.hpp"
#include "mayday/identity/imsi.hpp"

/// The IMS identities of TS 23.003 clause 13.
namespace mayday {

/// The network identifier of a stand-alone non-public network: 11 hex digits, held in lower case.
class Nid : public CheckedText<Nid, 11> {
 public:
  static Result<Nid> parse(std::string_view text);

 private:
  using CheckedText::CheckedText;
};

Host ims_home_domain(Plmn home, const Nid& network);      // 13.2, in an SNPN
Host ims_home_domain(Plmn home);                          // 13.2
Nai ims_private_identity(const Imsi& imsi);               // 13.3
Uri ims_temporary_identity(const Imsi& imsi);             // 13.4B
Uri ims_anonymous_identity();                             // 13.6
Uri instance_urn(const Imei& imei);                       // 13.8
Uri instance_urn(const Uuid& uuid);                       // 13.8
Uri imei_identity(const Imei& imei, const Host& domain);  // 13.13

}  // namespace mayday
