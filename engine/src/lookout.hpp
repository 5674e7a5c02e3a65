#pragma once

#include "domain/preferences.hpp"
#include "step.hpp"

/// Resolves the ePDG's name while 3GPP access is tried, for a host with `early_dns`. It opens and
/// drops nothing, since WLAN has not been chosen (TS 23.402 4.5.7.2.1).
namespace mayday::detail {

inline bool has_early_dns(const Step& step) {
  return supports(step.policy(), HostFeature::early_dns);
}

/// Starts, restarts or stops the lookups, as the call and the facts now stand.
void look_ahead(Step& step);
void conclude_lookup(Signal outcome, Step& step);

/// Whether the WLAN attempt that is starting can go straight to an address.
bool has_address_ready(const Step& step);
void stop_looking_ahead(Step& step);

}  // namespace mayday::detail
