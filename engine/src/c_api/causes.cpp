#include "mayday/c/causes.h"

#include <iterator>

#include "mayday/access/cause.hpp"

namespace mayday::detail {
namespace {

/// In the order of cause_names.
constexpr int c_causes[] = {
    MAYDAY_CAUSE_ILLEGAL_UE,
    MAYDAY_CAUSE_IMEI_NOT_ACCEPTED,
    MAYDAY_CAUSE_ILLEGAL_ME,
    MAYDAY_CAUSE_EPS_SERVICES_NOT_ALLOWED,
    MAYDAY_CAUSE_ALL_SERVICES_NOT_ALLOWED,
    MAYDAY_CAUSE_IDENTITY_NOT_DERIVED,
    MAYDAY_CAUSE_PLMN_NOT_ALLOWED,
    MAYDAY_CAUSE_TRACKING_AREA_NOT_ALLOWED,
    MAYDAY_CAUSE_NO_SUITABLE_CELLS,
    MAYDAY_CAUSE_NETWORK_FAILURE,
    MAYDAY_CAUSE_CONGESTION,
    MAYDAY_CAUSE_AUTHENTICATION_FAILED,
    MAYDAY_CAUSE_PDN_CONNECTION_REJECTION,
    MAYDAY_CAUSE_MAX_CONNECTION_REACHED,
    MAYDAY_CAUSE_NON_3GPP_ACCESS_NOT_ALLOWED,
    MAYDAY_CAUSE_USER_UNKNOWN,
    MAYDAY_CAUSE_NO_APN_SUBSCRIPTION,
    MAYDAY_CAUSE_AUTHORIZATION_REJECTED,
    MAYDAY_CAUSE_IKE_ILLEGAL_ME,
    MAYDAY_CAUSE_IKE_NETWORK_FAILURE,
    MAYDAY_CAUSE_RAT_TYPE_NOT_ALLOWED,
    MAYDAY_CAUSE_IKE_IMEI_NOT_ACCEPTED,
    MAYDAY_CAUSE_IKE_PLMN_NOT_ALLOWED,
    MAYDAY_CAUSE_UNAUTHENTICATED_EMERGENCY_NOT_SUPPORTED,
};

constexpr bool are_same_causes() {
  for (std::size_t i = 0; i < std::size(c_causes); ++i) {
    if (c_causes[i] != static_cast<int>(cause_names[i].cause)) return false;
  }
  return std::size(c_causes) == cause_names.size();
}
static_assert(are_same_causes(), "each named Cause needs its constant in mayday/c/causes.h");

}  // namespace
}  // namespace mayday::detail
