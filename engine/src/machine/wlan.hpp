#pragma once

#include "machine/gateway_walk.hpp"
#include "machine/n3iwf.hpp"
#include "machine/table.hpp"

/// Gets an emergency tunnel over WLAN: to an ePDG (TS 23.402 4.5.4a, 7.2.5), to an N3IWF (TS 23.502
/// 4.12.2), or after access authentication to an I-WLAN's PDG (TS 33.234 7.1). It tries each
/// address of each gateway.
namespace mayday::detail::wlan {

struct Starting : Choice {};
struct Authenticating : State {};
struct Choosing : Choice {};
struct QueryingCountry : State {};
struct Resolving : State {};
struct Tunnelling : State {};
struct Attaching : State {};
struct OpeningSession : State {};
struct Up : Exit<on::link_up> {};
struct Failed : Exit<on::route_failed> {};

// clang-format off
struct Wlan : Table<Wlan,
  Row<Starting,        on::decide,  is_iwlan,                 authenticate,          Authenticating>,
  Row<Starting,        on::decide,  has_address_ready,        use_ready_address,     Choosing>,
  Row<Starting,        on::decide,  otherwise,                list_gateways,         Choosing>,
  Row<Authenticating,  on::success, otherwise,                list_gateways,         Choosing>,
  Row<Authenticating,  on::failure, imsi_was_refused,         authenticate_device,   Authenticating>,
  Row<Authenticating,  on::failure, otherwise,                nothing,               Failed>,
  Row<Choosing,        on::decide,  has_had_its_time,         make_way,              Failed>,
  Row<Choosing,        on::decide,  has_address,              open_tunnel,           Tunnelling>,
  Row<Choosing,        on::decide,  has_only_passed_gateways, list_passed_gateways,  Choosing>,
  Row<Choosing,        on::decide,  has_no_gateway,           forget_failures,       Failed>,
  Row<Choosing,        on::decide,  next_cannot_hand_over,    skip_gateway,          Choosing>,
  Row<Choosing,        on::decide,  query_is_next,            query_country,         QueryingCountry>,
  Row<Choosing,        on::decide,  next_has_failed,          skip_gateway,          Choosing>,
  Row<Choosing,        on::decide,  next_is_attached_n3iwf,   open_session,          OpeningSession>,
  Row<Choosing,        on::decide,  address_is_known,         use_known_address,     Choosing>,
  Row<Choosing,        on::decide,  otherwise,                resolve,               Resolving>,
  Row<QueryingCountry, on::success, otherwise,                list_country_gateways, Choosing>,
  Row<QueryingCountry, on::failure, otherwise,                list_country_gateways, Choosing>,
  Row<Resolving,       on::success, otherwise,                keep_addresses,        Choosing>,
  Row<Resolving,       on::failure, otherwise,                pass_over_name,        Choosing>,
  Row<Tunnelling,      on::success, goes_to_n3iwf,            attach,                Attaching>,
  Row<Tunnelling,      on::success, epdg_lacks_support,       release_unsupported,   Choosing>,
  Row<Tunnelling,      on::success, otherwise,                keep_tunnel,           Up>,
  Row<Tunnelling,      on::failure, epdg_refused_imsi,        open_tunnel_as_device, Tunnelling>,
  Row<Tunnelling,      on::failure, otherwise,                weigh_tunnel_error,    Choosing>,
  Row<Attaching,       on::success, otherwise,                keep_attachment,       Up>,
  Row<Attaching,       on::failure, has_other_identity,       reopen_tunnel,         Tunnelling>,
  Row<Attaching,       on::failure, otherwise,                leave_n3iwf,           Choosing>,
  Row<OpeningSession,  on::success, otherwise,                keep_session,          Up>,
  Row<OpeningSession,  on::failure, otherwise,                nothing,               Choosing>> {};
// clang-format on

}  // namespace mayday::detail::wlan
