// How a session changes from one request, turn or call to the next.

#include "sip/identity.hpp"
#include "sip/procedure.hpp"

namespace mayday::detail {
namespace {

bool is_busy(unsigned status) { return status == 486 || status == 600; }

/// A fault or a busy emergency centre, which says nothing against the request.
bool is_passing(unsigned status) {
  return is_busy(status) || status == 408 || status == 480 || status == 487 || status / 100 == 5;
}

}  // namespace

std::optional<Rule> prepare_retry(SipSession& session, Recovery recovery, Time emerg_reg_ends) {
  const std::uint8_t following = session.following_pcscf();
  if (recovery.is(Prescribed::giba)) {
    session.security = Security::giba;
    return Rule::register_with_giba;
  }
  if (recovery.is(Prescribed::location_passed_on)) {
    session.location.may_be_passed_on = true;
    return Rule::location_passed_on;
  }
  if (recovery.is(Prescribed::location_left_out)) {
    session.location.form = Conveyance::Form::left_out;
    return Rule::location_left_out;
  }
  if (recovery.is(Prescribed::location_put_off)) {
    session.location.form = Conveyance::Form::put_off;
    return Rule::location_left_out;
  }
  if (recovery.is(Prescribed::voice_only)) {
    session.text = TextOffer::left_out;
    return Rule::text_refused;
  }
  if (recovery.is(Prescribed::longer_registration)) {
    session.emerg_reg_ends = emerg_reg_ends;
    return Rule::interval_too_brief;
  }
  if (recovery.is(Prescribed::demanded_registration)) {
    session.emerg_reg_ends = emerg_reg_ends;
    return Rule::registration_demanded;
  }
  if (recovery.is(Remedy::next_pcscf)) {
    session.current = following;
    ++session.passed_over;
    session.lifetime = {};
    if (session.caller == Caller::registered) {  // A registration is with one P-CSCF.
      session.caller = Caller::unregistered;
      session.emerg_reg_ends = emerg_reg_ends;
      session.last_path = {};
    }
    return Rule::next_pcscf;
  }
  if (recovery.is(Prescribed::registration)) {
    session.caller = Caller::unregistered;
    session.emerg_reg_ends = emerg_reg_ends;
    session.passed_over = 0;
  } else if (recovery.is(Remedy::anonymous) || recovery.is(Prescribed::offered_anonymous)) {
    session.caller = recovery.is(Remedy::anonymous) ? Caller::anonymous_after_failure
                                                    : Caller::anonymous_offered;
    session.current = session.responsive.value_or(following);
    session.passed_over = 0;
    session.last_path = {};
  }
  return std::nullopt;
}

void note_registration(SipSession& session, const SipReading* response, Time now) {
  session.lifetime.note_grant(response != nullptr ? response->expires : std::nullopt, now);
  if (response == nullptr) return;
  if (!response->default_identity.empty()) {
    if (const auto uri = Uri::parse(response->default_identity)) session.default_identity = *uri;
  }
  if (!response->tel_identity.empty()) {
    if (const auto uri = Uri::parse(response->tel_identity)) session.tel_identity = *uri;
  }
  session.last_path = path_uri(response->last_path);
}

void join_registration(SipSession& session, const Subscription& subscription) {
  session.caller = Caller::registered;
  session.default_identity = subscription.ims.public_identity;
  session.last_path = subscription.ims.last_path;
  // The Path names the P-CSCF (RFC 3327 5.1). The host routes the request itself in any case.
  const std::string_view path = session.last_path;
  const std::size_t user_ends = path.find('@');
  const auto pcscf = user_ends == std::string_view::npos
                         ? pcscf_address(path)
                         : pcscf_address(PathUri::of("sip:", path.substr(user_ends + 1)));
  session.pcscfs = {pcscf ? *pcscf : credentials_of(subscription).domain};
}

void take_approach(SipSession& session, Approach approach) {
  session.current = approach.first_pcscf;
  session.urn = approach.urn;
  if (approach.body == Approach::Body::plain) {
    session.text = TextOffer::left_out;
    session.location.form = Conveyance::Form::after_invite;
  }
  if (approach.opening == Approach::Opening::anonymous) session.caller = Caller::anonymous_first;
  session.next_turn = approach;
}

void prepare_next_turn(SipSession& session, Recovery recovery, Turn turn) {
  Approach& next = session.next_turn;
  next.opening = Approach::Opening::as_usual;
  if (recovery.puts_off(Remedy::anonymous)) {
    next.opening = Approach::Opening::anonymous;
    next.first_pcscf = session.responsive.value_or(session.following_pcscf());
  } else if (recovery.puts_off(Remedy::next_pcscf) || !turn.is_first()) {
    // The first turn starts at the head of the list, so it is through when it comes round.
    next.has_untried_server =
        recovery.puts_off(Remedy::next_pcscf) && session.following_pcscf() > next.first_pcscf;
    next.first_pcscf = session.following_pcscf();
  }
}

void note_failed_invite(SipSession& session, unsigned status, Turn turn) {
  using Urn = Approach::Urn;
  using Body = Approach::Body;
  const bool is_silence = status == 0;
  if (status / 100 == 3 || ((is_silence || is_passing(status)) && turn.is_first())) return;
  // An emergency centre that is busy has had the whole request.
  if (is_silence || (session.urn == Urn::as_dialled && !is_busy(status))) {
    const bool was_plain = session.location.form == Conveyance::Form::after_invite;
    session.next_turn.body = was_plain ? Body::full : Body::plain;
  }
  if (is_silence) return;
  session.next_turn.urn = session.urn == Urn::as_dialled ? Urn::plain_sos : Urn::as_dialled;
}

void prepare_next_call(SipSession& session, const Policy& policy, Time now) {
  // TS 24.229 5.1.6.2A. It must outlast the wait for the INVITE's first answer.
  const bool will_last =
      session.caller == Caller::registered && now + policy.emerg_request < session.lifetime.ends;
  if (!will_last && session.caller != Caller::unauthenticated)
    session.caller = Caller::unregistered;
  session.passed_over = 0;
  session.retry_after_used = false;
  session.location = {};
  session.text = TextOffer::none;
  session.urn = Approach::Urn::as_dialled;
}

}  // namespace mayday::detail
