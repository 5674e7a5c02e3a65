#pragma once

#include "mayday/identity/addresses.hpp"
#include "mayday/identity/equipment.hpp"
#include "mayday/identity/imsi.hpp"

/// The IMS identities of TS 23.003 clause 13.
namespace mayday {

Host ims_home_domain(Plmn home);                          // 13.2
Nai ims_private_identity(const Imsi& imsi);               // 13.3
Uri ims_temporary_identity(const Imsi& imsi);             // 13.4B
Uri ims_anonymous_identity();                             // 13.6
Uri instance_urn(const Imei& imei);                       // 13.8
Uri instance_urn(const Uuid& uuid);                       // 13.8
Uri imei_identity(const Imei& imei, const Host& domain);  // 13.13

}  // namespace mayday
