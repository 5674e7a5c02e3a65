#pragma once

#include <cstdint>
#include <optional>

#include "domain/history.hpp"
#include "facts/situation.hpp"
#include "mayday/access/procedures.hpp"
#include "mayday/numbers/classification.hpp"
#include "mayday/numbers/dial_string.hpp"
#include "mayday/policy/policy.hpp"
#include "mayday/sip/alternative_service.hpp"
#include "policy/policies.hpp"

namespace mayday::detail {

/// How the handset learnt that the call is an emergency call.
enum class Origin : std::uint8_t {
  dialled,
  redirected_with_service,  ///< A 380 with "emergency service information".
  redirected_without_service,
  revealed  ///< A 1xx or 200 to an ordinary call, which goes on.
};

/// Whom the caller wants to reach. It outlasts every attempt, and a redial.
struct Intent {
  DialString dialled;
  Classification target;
  Media media = Media::voice;
  Slot slot = Slot::first;
  Origin origin = Origin::dialled;
  bool registration_demanded = false;  ///< By a 380's emergency-registration action.
  bool redirected_over_wlan = false;
  bool withhold = false;
};

/// What looking the ePDG up ahead of time has shown of the WLAN.
enum class WlanProspect : std::uint8_t { unsuspected, doubtful };

/// One emergency call, from recognition until it connects or fails.
struct Call {
  struct LastTurn {
    Turn turn;
    Time asked_at;  ///< When it made its last request that came to nothing.
  };

  Call(const Intent& wanted, const Situation& facts, Policies policies, Time now);

  /// After a pause, or another press of the call key.
  void start_round(const Policy& policy, Time now);
  /// After a card has changed.
  void choose_lead_slot(const Situation& facts);

  Intent intent;
  Time dialled_at;
  Slot lead_slot;
  std::optional<Route> resumed;       ///< Put ahead of what the tables say.
  std::optional<LastTurn> last_turn;  ///< Of a route since the dial. A search does not count.
  std::optional<Time> searching_since;
  Time wlan_due;
  Time other_sim_due;
  Time give_up_at;
  History history;
  WlanProspect wlan_prospect = WlanProspect::unsuspected;
  bool has_asked_for_radio = false;  ///< In this round, and since the radio was last on.
  bool text_is_lost = false;         ///< As the caller was last told.
  Time no_route_due;                 ///< When the host is told that there is nothing to try.
};

/// Whether only the built-in table names the service, and the network has failed to route its
/// number.
bool doubts_national_service(const Call& call);

bool is_ecall(const Intent& intent);

/// Whether the operator's wish for plain sos takes the sub-service out of this call's INVITE.
bool prefers_plain_sos(const Intent& intent, const Policy& policy);

/// TS 23.167 6.1: the MSD goes in the INVITE only where the cell indicates eCall over IMS.
Msd msd_for(const Intent& intent, RouteKind route, const Cell& cell);

/// Whether a response to an ordinary call is a 380 that makes it an emergency call, is one that
/// would but cannot be trusted, or neither.
RedirectVerdict judge_redirect(const SipReading& response, std::string_view last_path,
                               const Policy& policy);

/// Turns an ordinary call into the emergency call that its 380 asks for.
void follow_redirect(Intent& intent, const SipReading& response, const Situation& facts);

/// Takes the service that a 380 to an emergency INVITE names.
void adopt_service(Intent& intent, const ServiceUrn& urn);

/// TS 24.229 5.1.6.10: the emergency service that a 1xx or 200 asserts, if it does.
std::optional<Classification> revealed_service(const SipReading& response, const Situation& facts,
                                               Slot slot, const Policy& policy);

}  // namespace mayday::detail
