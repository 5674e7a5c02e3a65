#include "mayday/sip/alternative_service.hpp"

#include <algorithm>

#include "mayday/sip/uri.hpp"

namespace mayday {

bool comes_from_pcscf(const SipReading& response, std::string_view last_path) {
  if (last_path.empty()) return true;
  const auto& identities = response.asserted_identities;
  return std::any_of(identities.begin(), identities.end(),
                     [last_path](std::string_view uri) { return same_sip_uri(uri, last_path); });
}

RedirectVerdict judge_380(const SipReading& response, std::string_view last_path) {
  const bool speaks_of_emergency = response.alternative_service.emergency || response.contact_urn;
  if (response.status != 380 || !speaks_of_emergency) return RedirectVerdict::ordinary;
  return comes_from_pcscf(response, last_path) ? RedirectVerdict::emergency
                                               : RedirectVerdict::untrusted;
}

}  // namespace mayday
