#include <algorithm>
#include <array>

#include "sip/procedure.hpp"

#include "policy/specified_timers.hpp"
#include "sip/identity.hpp"

namespace mayday::detail {
namespace {

/// Two round trips and a retransmission (RFC 3261 17.1.2.2).
constexpr Duration least_register_time{2000};

/// A first turn tries only what is likely to help. A later one leaves nothing out.
Span<Remedy> default_remedies(SipMethod method, unsigned status, Turn turn) {
  static constexpr std::array everything{Remedy::next_pcscf, Remedy::anonymous};
  static constexpr std::array pcscf_unavailable{Remedy::next_pcscf};
  if (method == SipMethod::registration) return everything;
  if (!turn.is_first() && status / 100 != 3) return everything;
  if (status == 0 || status == 408 || status == 503) return pcscf_unavailable;
  return {};
}

const RemedyRule* operator_remedies(SipMethod method, unsigned status, const Policy& policy) {
  const RemedyRule* best = nullptr;
  for (const RemedyRule& rule :
       method == SipMethod::registration ? policy.register_remedies : policy.invite_remedies) {
    if (rule.status.matches(status) && (best == nullptr || best->status.is_class())) best = &rule;
  }
  return best;
}

/// The P-CSCFs of a registration share emerg-reg, so passing to the next takes no more time.
/// Nor is an anonymous call put off that goes to another P-CSCF, one that has answered.
bool holds_other_routes_up(Remedy remedy, SipMethod failed, const SipSession& session) {
  if (remedy == Remedy::next_pcscf) return failed == SipMethod::invite;
  return remedy == Remedy::anonymous &&
         session.responsive.value_or(session.current) == session.current;
}

bool anonymous_was_refused(const SipProcedure& procedure) {
  const SipSession& session = procedure.session;
  return procedure.call.history.has({Refusal::Of::anonymous_call, session.access, session.plmn});
}

std::optional<Prescribed> prescribed_step(const SipProcedure& procedure, SipMethod failed,
                                          const SipReading& response) {
  const SipSession& session = procedure.session;
  if (failed == SipMethod::invite) {
    const bool skipped = session.caller == Caller::unregistered &&
                         procedure.policy.registration == Registration::skip;
    if (skipped && demands_registration(&response) && has_credentials(procedure.card)) {
      return Prescribed::demanded_registration;
    }
    if (session.caller == Caller::anonymous_first && has_credentials(procedure.card)) {
      return Prescribed::registration;
    }
    return std::nullopt;
  }
  if (response.status == 423 && session.lifetime.can_lengthen()) {
    return Prescribed::longer_registration;
  }
  // TS 23.167 K.3: GIBA goes first, even if an anonymous call is offered too. It rests on the
  // IMSI that 3GPP access has authenticated (K.1).
  if (response.status == 420 && response.sec_agree_unsupported && procedure.policy.giba &&
      session.access == Access::cellular && procedure.card.imsi &&
      session.security == Security::ims_aka && procedure.now < session.emerg_reg_ends) {
    return Prescribed::giba;
  }
  if (response.alternative_service.anonymous_emergency_call && !anonymous_was_refused(procedure)) {
    return Prescribed::offered_anonymous;
  }
  return std::nullopt;
}

bool applies(Remedy remedy, const SipProcedure& procedure, SipMethod failed,
             const SipReading* response) {
  const SipSession& session = procedure.session;
  const Policy& policy = procedure.policy;
  const auto has_time_after = [&](Duration wait) {
    return failed == SipMethod::invite || procedure.now + wait < session.emerg_reg_ends;
  };
  switch (remedy) {
    case Remedy::next_pcscf:
      return session.has_untried_pcscf() && has_time_after({});
    case Remedy::retry_after:
      return response != nullptr && response->retry_after && !session.retry_after_used &&
             *response->retry_after <= policy.retry_after_limit &&
             has_time_after(*response->retry_after);
    case Remedy::anonymous:
      return (failed == SipMethod::registration || session.caller == Caller::registered) &&
             policy.anonymous_calls == AnonymousCalls::after_any_failure &&
             !anonymous_was_refused(procedure);
    case Remedy::other_sim:
      return procedure.other_card.state != CardState::absent;
    case Remedy::next_route:
    case Remedy::abandon_route:
    case Remedy::end_call:
      break;
  }
  return true;
}

/// In a later turn the other SIM has had its chance, and a list with nothing else that applies must
/// not keep the call from a P-CSCF that works.
bool still_helps(const RemedyRule& rule, const SipProcedure& procedure, SipMethod failed,
                 const SipReading* response) {
  const auto first = std::find_if(rule.remedies.begin(), rule.remedies.end(), [&](Remedy remedy) {
    return applies(remedy, procedure, failed, response);
  });
  return first != rule.remedies.end() && *first != Remedy::other_sim;
}

}  // namespace

Result<Host> pcscf_address(std::string_view text) {
  const bool is_bracketed = text.size() > 2 && text.front() == '<' && text.back() == '>';
  const std::string_view uri = is_bracketed ? text.substr(1, text.size() - 2) : text;
  for (const std::string_view scheme : {"sip:", "sips:"}) {
    if (!ascii::starts_ignoring_case(uri, scheme)) continue;
    const std::string_view rest = uri.substr(scheme.size());
    return Host::parse(rest.substr(0, rest.find(';')));
  }
  return Host::parse(text);
}

bool SipProcedure::should_register() const {
  const bool wanted = policy.registration == Registration::attempt ||
                      call.intent.registration_demanded || anonymous_was_refused(*this);
  const bool is_due = session.caller == Caller::unregistered ||
                      (session.caller == Caller::anonymous_first && anonymous_was_refused(*this));
  return is_due && has_credentials(card) && wanted && now < session.emerg_reg_ends;
}

bool SipProcedure::is_registered() const {
  return session.caller == Caller::registered && has_credentials(card);
}

std::optional<Rule> SipProcedure::reason_for_anonymous_call() const {
  if (anonymous_was_refused(*this)) return std::nullopt;
  if (session.caller == Caller::unauthenticated || !has_credentials(card)) {
    return Rule::invite_without_credentials;
  }
  if (session.caller == Caller::anonymous_offered) return Rule::anonymous_offered;
  if (session.caller == Caller::unregistered && policy.registration == Registration::skip) {
    return Rule::registration_skipped;
  }
  if (policy.anonymous_calls == AnonymousCalls::when_offered) return std::nullopt;
  return Rule::anonymous_after_failure;
}

bool SipProcedure::uses_retry_timer() const {
  return policy.emerg_reg_retry != Duration::zero() && turn.is_first() &&
         session.has_untried_pcscf();
}

Time SipProcedure::register_deadline() const {
  const auto pcscfs_left = static_cast<Duration::rep>(session.pcscfs.size() - session.passed_over);
  const Duration share = uses_retry_timer() ? policy.emerg_reg_retry + turn.allowance()
                                            : (session.emerg_reg_ends - now) / pcscfs_left;
  const Duration least = turn.is_first()
                             ? least_register_time
                             : std::max(policy.emerg_reg, emerg_reg_timer.usual) + turn.allowance();
  return std::min(session.emerg_reg_ends, now + std::max(share, least));
}

Recovery SipProcedure::recover(SipMethod failed, const SipReading* response,
                               Urgency urgency) const {
  if (response != nullptr) {
    if (const auto step = prescribed_step(*this, failed, *response)) return {*step};
  }
  const unsigned status = response != nullptr ? response->status : 0;
  const RemedyRule* rule = operator_remedies(failed, status, policy);
  if (rule == nullptr && urgency == Urgency::must_leave_network && turn.is_first()) {
    const bool may_be_anonymous = applies(Remedy::anonymous, *this, failed, response);
    return {may_be_anonymous ? Remedy::anonymous : Remedy::next_route, Recovery::When::next_turn};
  }
  // Later turns wait so long that an operator's list could otherwise use up the whole call.
  const bool makes_way = (rule == nullptr || !turn.is_first()) && urgency == Urgency::must_make_way;
  if (makes_way && session.has_untried_pcscf() && failed == SipMethod::registration &&
      now >= session.emerg_reg_ends) {
    return {Remedy::next_pcscf, Recovery::When::next_turn};
  }
  const bool follows_rule =
      rule != nullptr && (turn.is_first() || still_helps(*rule, *this, failed, response));
  for (const Remedy remedy :
       follows_rule ? Span<Remedy>(rule->remedies) : default_remedies(failed, status, turn)) {
    if (!applies(remedy, *this, failed, response)) continue;
    const bool is_put_off = makes_way && holds_other_routes_up(remedy, failed, session);
    return {remedy, is_put_off ? Recovery::When::next_turn : Recovery::When::now};
  }
  return {Remedy::next_route};
}

// Each change is made once, which bounds the retries.
std::optional<Prescribed> change_of_body(const SipSession& session, const SipReading& response) {
  const unsigned status = response.status;
  const Conveyance& location = session.location;
  if (location.was_in_invite && status == 424 && response.geolocation_error == 201 &&
      !location.may_be_passed_on) {
    return Prescribed::location_passed_on;
  }
  // RFC 6442 4.4: routing is allowed and the value is sent already, so 202 and 300 leave no other
  // remedy either.
  if (location.was_in_invite && status == 424) return Prescribed::location_left_out;
  // These refuse the multipart body or its size, which an UPDATE does not share.
  if (location.was_in_invite && (status == 413 || status == 415 || status == 513)) {
    return Prescribed::location_put_off;
  }
  if (session.text == TextOffer::made && (status == 488 || status == 606 || status == 415)) {
    return Prescribed::voice_only;
  }
  return std::nullopt;
}

bool refuses_anonymous_call(unsigned status) {
  return status == 380 || status == 401 || status == 403 || status == 407 || status == 433 ||
         status == 603;
}

}  // namespace mayday::detail
