#include "c_api/members.hpp"
#include "mayday/actions.hpp"
#include "mayday/events.hpp"

namespace mayday {
namespace {

/// Whether a C enumeration that ends with `last` has an enumerator for each C++ one.
template <class Enum, std::uint32_t First = 0>
constexpr bool ends_with(std::uint32_t last) {
  return last + 1 == First + all_names<Enum>.size();
}

static_assert(ends_with<Slot>(MAYDAY_SLOT_SECOND));
static_assert(ends_with<CardState>(MAYDAY_CARD_REJECTED));
static_assert(ends_with<Service>(MAYDAY_SERVICE_NORMAL));
static_assert(ends_with<WlanAccess>(MAYDAY_WLAN_N3IWF));
static_assert(ends_with<Duplex>(MAYDAY_DUPLEX_TDD));
static_assert(ends_with<Orbit, 1>(MAYDAY_ORBIT_GEO));
static_assert(ends_with<TwanMode, 1>(MAYDAY_TWAN_TSCM));
static_assert(ends_with<Validity>(MAYDAY_VALIDITY_PLMN));
static_assert(ends_with<WlanNumberSource>(MAYDAY_WLAN_NUMBERS_DNS));

template <class Enum, std::uint32_t First, std::uint32_t Last>
const char* c_name(std::uint32_t value) {
  static_assert(ends_with<Enum, First>(Last));
  const std::uint32_t index = value - First;
  return index < all_names<Enum>.size() ? all_names<Enum>[index].data() : "";
}

}  // namespace
}  // namespace mayday

#define MAYDAY_NAMES(type, Enum, first, last)                \
  const char* mayday_##type##_name(mayday_##type value) {    \
    return mayday::c_name<mayday::Enum, first, last>(value); \
  }

MAYDAY_NAMES(rat, Rat, MAYDAY_RAT_NONE, MAYDAY_RAT_NR)
MAYDAY_NAMES(access, Access, MAYDAY_ACCESS_CELLULAR, MAYDAY_ACCESS_WLAN)
MAYDAY_NAMES(media, Media, MAYDAY_MEDIA_VOICE, MAYDAY_MEDIA_RTT)
MAYDAY_NAMES(node, GatewayNode, MAYDAY_NODE_EPDG, MAYDAY_NODE_PDG)
MAYDAY_NAMES(message_state, MessageState, MAYDAY_MESSAGE_SENT, MAYDAY_MESSAGE_FAILED)
MAYDAY_NAMES(scan_preference, ScanPreference, MAYDAY_PREFER_ANY, MAYDAY_PREFER_LIMITED_SERVICE)
MAYDAY_NAMES(attach_identity, AttachIdentity, MAYDAY_IDENTITY_GUTI, MAYDAY_IDENTITY_IMEI)
MAYDAY_NAMES(record_type, RecordType, MAYDAY_RECORD_ADDRESS, MAYDAY_RECORD_NAPTR)
MAYDAY_NAMES(eap_method, EapMethod, MAYDAY_EAP_AKA, MAYDAY_EAP_5G)
MAYDAY_NAMES(network, Network, MAYDAY_NETWORK_HOME, MAYDAY_NETWORK_VISITED)
MAYDAY_NAMES(security, Security, MAYDAY_SECURITY_IMS_AKA, MAYDAY_SECURITY_GIBA)
MAYDAY_NAMES(msd, Msd, MAYDAY_MSD_NONE, MAYDAY_MSD_IN_BAND)
MAYDAY_NAMES(call_state, CallState, MAYDAY_CALL_RECOGNISED, MAYDAY_CALL_FAILED)
MAYDAY_NAMES(source, Source, MAYDAY_SOURCE_NONE, MAYDAY_SOURCE_NETWORK)
MAYDAY_NAMES(routing, Routing, MAYDAY_ROUTING_EMERGENCY, MAYDAY_ROUTING_ORDINARY_FIRST)
MAYDAY_NAMES(domain, Domain, MAYDAY_DOMAIN_PS, MAYDAY_DOMAIN_WLAN)
MAYDAY_NAMES(ending, Ending, MAYDAY_ENDING_CALLER, MAYDAY_ENDING_POWER_OFF)
MAYDAY_NAMES(callback_verdict, CallbackVerdict, MAYDAY_CALLBACK_ORDINARY,
             MAYDAY_CALLBACK_PSAP_CALLBACK)

const char* mayday_result_text(mayday_result result) {
  switch (result) {
    case MAYDAY_OK:
      return "No error.";
    case MAYDAY_ERROR_NULL:
      return "A pointer that is needed is null.";
    case MAYDAY_ERROR_SIZE:
      return "A size member has not been set.";
    case MAYDAY_ERROR_VALUE:
      return "A kind or an enumerator is not one that this library knows.";
    case MAYDAY_ERROR_POLICY:
      return "The policy has faults, which mayday_policy_faults() lists.";
    default:
      return "This is no result that this library knows.";
  }
}

const char* mayday_version(void) { return MAYDAY_LIBRARY_VERSION; }
