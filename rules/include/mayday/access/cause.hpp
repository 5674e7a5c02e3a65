#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace mayday {

/// Why a request failed, as the number that the refused protocol gave. It is read in the light of
/// the request that it answers, and any number without a name here is a plain failure.
enum class Cause : std::uint16_t {
  unspecified = 0,
  // EMM and 5GMM (TS 24.301 9.9.3.9, TS 24.501 9.11.3.2)
  illegal_ue = 3,
  imei_not_accepted = 5,
  illegal_me = 6,
  eps_services_not_allowed = 7,
  all_services_not_allowed = 8,
  identity_not_derived = 9,
  plmn_not_allowed = 11,
  tracking_area_not_allowed = 12,
  no_suitable_cells = 15,
  network_failure = 17,
  congestion = 22,
  // IKEv2 (RFC 7296 3.10.1, TS 24.302 8.1.2)
  authentication_failed = 24,
  pdn_connection_rejection = 8192,
  max_connection_reached = 8193,
  non_3gpp_access_not_allowed = 9000,
  user_unknown = 9001,
  no_apn_subscription = 9002,
  authorization_rejected = 9003,
  ike_illegal_me = 9006,
  ike_network_failure = 10500,
  rat_type_not_allowed = 11001,
  ike_imei_not_accepted = 11005,
  ike_plmn_not_allowed = 11011,
  unauthenticated_emergency_not_supported = 11055,
};

struct CauseName {
  Cause cause;
  std::string_view name;
};

inline constexpr std::array<CauseName, 24> cause_names{{
    {Cause::illegal_ue, "illegal_ue"},
    {Cause::imei_not_accepted, "imei_not_accepted"},
    {Cause::illegal_me, "illegal_me"},
    {Cause::eps_services_not_allowed, "eps_services_not_allowed"},
    {Cause::all_services_not_allowed, "all_services_not_allowed"},
    {Cause::identity_not_derived, "identity_not_derived"},
    {Cause::plmn_not_allowed, "plmn_not_allowed"},
    {Cause::tracking_area_not_allowed, "tracking_area_not_allowed"},
    {Cause::no_suitable_cells, "no_suitable_cells"},
    {Cause::network_failure, "network_failure"},
    {Cause::congestion, "congestion"},
    {Cause::authentication_failed, "authentication_failed"},
    {Cause::pdn_connection_rejection, "pdn_connection_rejection"},
    {Cause::max_connection_reached, "max_connection_reached"},
    {Cause::non_3gpp_access_not_allowed, "non_3gpp_access_not_allowed"},
    {Cause::user_unknown, "user_unknown"},
    {Cause::no_apn_subscription, "no_apn_subscription"},
    {Cause::authorization_rejected, "authorization_rejected"},
    {Cause::ike_illegal_me, "ike_illegal_me"},
    {Cause::ike_network_failure, "ike_network_failure"},
    {Cause::rat_type_not_allowed, "rat_type_not_allowed"},
    {Cause::ike_imei_not_accepted, "ike_imei_not_accepted"},
    {Cause::ike_plmn_not_allowed, "ike_plmn_not_allowed"},
    {Cause::unauthenticated_emergency_not_supported, "unauthenticated_emergency_not_supported"},
}};

}  // namespace mayday
