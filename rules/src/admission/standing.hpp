#pragma once

#include "mayday/admission/behaviour.hpp"

namespace mayday::detail {

/// The cause with which a protocol rejects each standing that a behaviour can leave out.
struct RejectCauses {
  Cause restricted = Cause::unspecified;
  Cause unauthenticated = Cause::unspecified;
  Cause no_imsi = Cause::unspecified;
};

/// The cell of the table in TS 23.401 4.3.12.1.
constexpr Admission by_behaviour(NetworkBehaviour behaviour, UeStanding standing,
                                 const RejectCauses& causes) {
  const auto either = [&](Rule admitted, Rule rejected, Cause cause) {
    return admits(behaviour, standing) ? Admission{admitted, {}} : Admission{rejected, cause};
  };
  switch (standing) {
    case UeStanding::restricted:
      return either(Rule::restricted_ue_admitted, Rule::restricted_ue_rejected, causes.restricted);
    case UeStanding::unauthenticated:
      return either(Rule::unauthenticated_ue_admitted, Rule::unauthenticated_ue_rejected,
                    causes.unauthenticated);
    case UeStanding::no_imsi:
      return either(Rule::ue_without_imsi_admitted, Rule::ue_without_imsi_rejected, causes.no_imsi);
    case UeStanding::valid:
      break;
  }
  return {Rule::valid_ue_admitted, {}};
}

}  // namespace mayday::detail
