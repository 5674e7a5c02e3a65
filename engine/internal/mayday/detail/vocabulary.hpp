#pragma once

#include <string_view>
#include <type_traits>

#include "mayday/actions.hpp"
#include "mayday/events.hpp"
#include "mayday/policy/policy.hpp"

/// The JSON name of every event, action and member, for everything that reads or writes them.
/// Vocabulary<T>::members(value, field) calls field(name, member) for each member; `value` may be
/// const.
namespace mayday::detail {

template <class T>
struct Vocabulary;

#define MAYDAY_WORD(Type, json_name, ...)                                            \
  template <>                                                                        \
  struct Vocabulary<Type> {                                                          \
    static constexpr std::string_view name = json_name;                              \
    template <class Value, class Field>                                              \
    static void members([[maybe_unused]] Value& v, [[maybe_unused]] Field&& field) { \
      __VA_ARGS__;                                                                   \
    }                                                                                \
  };
#define M(member) field(#member, v.member)
/// The members of a nested struct stand directly in the object.
#define FLAT(member) Vocabulary<std::decay_t<decltype(v.member)>>::members(v.member, field)

// clang-format off
MAYDAY_WORD(Cell, "cell", M(rat), M(plmn), M(service), M(cs_attached), M(ps_attached), M(ims_voice),
            M(emergency_bearers), M(emergency_fallback), M(barred), M(ecall_over_ims), M(guti_valid), M(area))
MAYDAY_WORD(CellId, "cell_id", M(rat), M(plmn))
MAYDAY_WORD(ListedNumber, "listed_number", M(number), M(categories), M(sub_services))
MAYDAY_WORD(NumberRule, "number_rule", M(number), M(country), M(plmn), M(routing), M(categories), M(urn))
MAYDAY_WORD(EpdgSelection, "epdg_selection", M(plmn), M(form))
MAYDAY_WORD(SipParts, "sip_parts", M(status), M(contact), M(p_asserted_identity), M(content_type), M(body),
            M(p_associated_uri), M(path), M(unsupported), M(retry_after))

MAYDAY_WORD(event::Tick, "tick", )
MAYDAY_WORD(event::Device, "device", M(imei), M(mac), M(uuid))
MAYDAY_WORD(event::Sim, "sim", M(state), M(imsi), M(mnc_length), M(ef_ecc), M(sim_ecc), M(numbers),
            M(public_identity), M(private_identity), M(home_domain), M(slot))
MAYDAY_WORD(event::Cellular, "cellular", FLAT(cell), M(slot))
MAYDAY_WORD(event::Wlan, "wlan", M(connected), M(access), M(mcc), M(plmn), M(preferred), M(ip), M(mode),
            M(emergency_support))
MAYDAY_WORD(event::Epdg, "epdg", M(connected), M(name), M(address), M(plmn), M(emergency_support), M(slot))
MAYDAY_WORD(event::Ims, "ims", M(registered), M(access), M(path), M(public_identity), M(slot))
MAYDAY_WORD(event::NumberLists, "number_lists", M(plmn), M(enl), M(eenl), M(cen), M(numbers),
            M(extended_numbers), M(validity), M(wlan_numbers_allowed), M(unprotected), M(slot))
MAYDAY_WORD(event::WlanNumbers, "wlan_numbers", M(source), M(mcc), M(authenticated), M(entries), M(anqp),
            M(records), M(numbers))
MAYDAY_WORD(event::Location, "location", M(available))
MAYDAY_WORD(event::Dial, "dial", M(number), M(service), M(media), M(slot))
MAYDAY_WORD(event::HangUp, "hang_up", )
MAYDAY_WORD(event::CallEnded, "call_ended", M(request))
MAYDAY_WORD(event::PowerOff, "power_off", )
MAYDAY_WORD(event::BearerLost, "bearer_lost", M(opened_by))
MAYDAY_WORD(event::IncomingCall, "incoming_call", M(priority))
MAYDAY_WORD(event::Done, "done", M(id), M(pcscf), M(records), M(cell), M(mode), M(emergency_support),
            M(unauthenticated))
MAYDAY_WORD(event::Failed, "failed", M(id), M(cause))
MAYDAY_WORD(event::Ringing, "ringing", M(id))
MAYDAY_WORD(event::SipResponse, "sip_response", M(id), M(message), FLAT(parts))

MAYDAY_WORD(action::NormalCall, "normal_call", M(number), M(post_dial), M(emergency_number))
MAYDAY_WORD(action::Scan, "scan", M(rats), M(exclude), M(prefer))
MAYDAY_WORD(action::Attach, "attach", M(rat), M(plmn), M(identity))
MAYDAY_WORD(action::Fallback, "fallback", )
MAYDAY_WORD(action::OpenBearer, "open_bearer", M(access), M(rat))
MAYDAY_WORD(action::Resolve, "resolve", M(name), M(type))
MAYDAY_WORD(action::Authenticate, "authenticate", M(nai), M(method), M(imei))
MAYDAY_WORD(action::OpenTunnel, "open_tunnel", M(name), M(address), M(idi), M(idr), M(method), M(imei),
            M(request_address))
MAYDAY_WORD(action::DiscoverPcscf, "discover_pcscf", M(access), M(over))
MAYDAY_WORD(action::Register, "register", M(access), M(over), M(pcscf), M(network), M(domain), M(public_identity),
            M(private_identity), M(security), M(contact_uri_parameters), M(contact_parameters))
MAYDAY_WORD(action::Invite, "invite", M(access), M(over), M(pcscf), M(network), M(urn), M(anonymous), M(from),
            M(p_preferred_identity), M(contact_parameters), M(geolocation), M(media), M(msd))
MAYDAY_WORD(action::CsCall, "cs_call", M(emergency), M(number), M(categories), M(rat), M(plmn), M(msd))
MAYDAY_WORD(action::ReleaseTunnel, "release_tunnel", M(opened_by))
MAYDAY_WORD(action::ReleaseBearer, "release_bearer", M(opened_by))
MAYDAY_WORD(action::Detach, "detach", M(opened_by))
MAYDAY_WORD(action::SelectNormalEpdg, "select_normal_epdg", )
MAYDAY_WORD(action::OpenNormalBearer, "open_normal_bearer", )
MAYDAY_WORD(action::RegisterNormal, "register_normal", )
MAYDAY_WORD(action::Cancel, "cancel", M(request))
MAYDAY_WORD(action::EndCall, "end_call", M(request))
MAYDAY_WORD(action::Warning, "warning", M(message))
MAYDAY_WORD(action::Status, "status", M(state), M(source), M(urn), M(domain), M(ending))
MAYDAY_WORD(action::DropNormalBearer, "drop_normal_bearer", )
MAYDAY_WORD(action::UpdateCall, "update_call", M(request), M(geolocation))
MAYDAY_WORD(action::Callback, "callback", M(verdict))
// clang-format on

#undef FLAT
#undef M
#undef MAYDAY_WORD

}  // namespace mayday::detail
