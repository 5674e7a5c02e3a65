#pragma once

#include <cstdint>
#include <optional>
#include <variant>

#include "call/call.hpp"
#include "location/conveyance.hpp"
#include "sip/lifetime.hpp"

/// The decisions of the SIP procedure (TS 24.229 5.1.6), which is the same on every access.
namespace mayday::detail {

using Pcscfs = InlineVector<Host, 8>;

/// A host name or address, or the SIP URI in which some stacks hold it.
Result<Host> pcscf_address(std::string_view text);

/// Under what name the call is, or will be, made on a bearer.
enum class Caller : std::uint8_t {
  unauthenticated,  ///< The access knows no subscriber, so IMS cannot either.
  unregistered,
  registered,
  anonymous_offered,  ///< The network refused the registration, and invited an anonymous call.
  anonymous_after_failure,
  anonymous_first  ///< The last turn ended before the anonymous call could be tried.
};

enum class TextOffer : std::uint8_t { none, made, left_out };

/// The SIP side of one emergency bearer.
struct SipSession {
  const Host& pcscf() const { return pcscfs[current % pcscfs.size()]; }
  bool has_untried_pcscf() const { return passed_over + 1U < pcscfs.size(); }
  std::uint8_t following_pcscf() const {
    return static_cast<std::uint8_t>((current + 1U) % pcscfs.size());
  }

  Access access = Access::cellular;
  std::optional<Plmn> plmn;
  Caller caller = Caller::unregistered;
  Security security = Security::ims_aka;
  Time emerg_reg_ends{};
  Pcscfs pcscfs;
  std::uint8_t current = 0;
  std::uint8_t passed_over = 0;  ///< How many P-CSCFs this kind of request has tried before.
  std::optional<std::uint8_t> responsive;  ///< The last P-CSCF that gave any response.
  bool retry_after_used = false;
  bool invite_is_anonymous = false;     ///< The last one sent. The card may have changed since.
  std::optional<Uri> default_identity;  ///< From the emergency registration.
  std::optional<Uri> tel_identity;      ///< Likewise.
  Msd msd = Msd::none;                  ///< How the last INVITE gave it.
  PathUri last_path;
  Approach::Urn urn = Approach::Urn::as_dialled;
  Approach next_turn;
  RegistrationLifetime lifetime;
  Conveyance location;
  TextOffer text = TextOffer::none;
};

enum class SipMethod : std::uint8_t { registration, invite };

/// What the specifications prescribe after a failed request, whatever the operator's remedies.
enum class Prescribed : std::uint8_t {
  giba,
  longer_registration,
  demanded_registration,
  offered_anonymous,
  registration,  ///< The anonymous call that went first has been refused.
  location_passed_on,
  location_left_out,
  location_put_off,
  voice_only
};

/// What a failed request leads to.
struct Recovery {
  enum class When : std::uint8_t { now, next_turn };

  bool is(Remedy remedy) const { return step == decltype(step)(remedy); }
  bool is(Prescribed prescribed) const { return step == decltype(step)(prescribed); }
  bool puts_off(Remedy remedy) const { return is(remedy) && when == When::next_turn; }
  bool ends_turn() const {
    return when == When::next_turn || is(Remedy::other_sim) || is(Remedy::next_route) ||
           is(Remedy::abandon_route) || is(Remedy::end_call);
  }

  std::variant<Remedy, Prescribed> step = Remedy::next_route;
  When when = When::now;
};

/// Whether other routes go before the remedies that are left.
enum class Urgency : std::uint8_t { may_go_on, must_make_way, must_leave_network };

struct SipProcedure {
  /// TS 24.229 5.1.6.1
  bool should_register() const;
  bool is_registered() const;
  /// Why the INVITE goes without a registration, or nullopt if it may not.
  std::optional<Rule> reason_for_anonymous_call() const;

  /// The P-CSCFs share what is left of emerg-reg, so that a silent one cannot use it all.
  Time register_deadline() const;
  /// Whether the operator's own timer, and not a share of emerg-reg, limits this REGISTER.
  bool uses_retry_timer() const;

  /// `response` is null after silence or a transport failure.
  Recovery recover(SipMethod failed, const SipReading* response, Urgency urgency) const;

  const SipSession& session;
  const Call& call;
  const Card& card;
  const Card& other_card;
  const Policy& policy;
  Turn turn;
  Time now;
};

/// The change that a response asks for in the INVITE's body, on whatever connection it went.
std::optional<Prescribed> change_of_body(const SipSession& session, const SipReading& response);

/// Sets the session up for the request that `recovery` calls for, and gives that request's rule if
/// it is not the usual one. `emerg_reg_ends` is for a registration that starts anew.
std::optional<Rule> prepare_retry(SipSession& session, Recovery recovery, Time emerg_reg_ends);

/// Keeps what a 200 to the REGISTER says. `response` is null if the host has only said `done`.
void note_registration(SipSession& session, const SipReading* response, Time now);

/// Sets a session up to call within the ordinary registration, which the host keeps.
void join_registration(SipSession& session, const Subscription& subscription);

/// Sets a new session up as the route's last turn has left it.
void take_approach(SipSession& session, Approach approach);
/// Leaves the next turn what this one has not tried.
void prepare_next_turn(SipSession& session, Recovery recovery, Turn turn);
/// A network may have no route for a sub-service, so the next turn names the other URN. It may also
/// fail on text or a position, so the turns go through all four forms. Silence has the status 0.
void note_failed_invite(SipSession& session, unsigned status, Turn turn);

/// Whether the INVITE leaves out the sub-service that the caller asked for.
inline bool names_plain_sos(const SipSession& session, const Intent& intent) {
  return session.urn == Approach::Urn::plain_sos && !intent.target.urn.sub_services().empty();
}

/// Sets a held session up for another call. A registration stays if it will last; a failed one gets
/// another chance.
void prepare_next_call(SipSession& session, const Policy& policy, Time now);

inline bool demands_registration(const SipReading* response) {
  return response != nullptr && response->status == 380 &&
         response->alternative_service.emergency_registration;
}

/// TS 23.167 7.4: whether this status turns the caller down, rather than the request.
bool refuses_anonymous_call(unsigned status);

}  // namespace mayday::detail
