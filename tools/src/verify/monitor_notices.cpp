// The monitor's check of each notice.

#include <algorithm>

#include "domain/preferences.hpp"
#include "formats/owned_event.hpp"
#include "numbers/caller_id_codes.hpp"
#include "text/text.hpp"
#include "turn.hpp"

namespace mayday::tools {
namespace {

/// TS 22.101 10.1.1. A policy's prefix or a caller id code may stand before the number.
bool is_handset_number(ShortNumber dialled, const Policy& policy) {
  for (const std::string_view number :
       name_list("112", "911", "000", "08", "110", "999", "118", "119")) {
    const auto is_behind = [&](ShortNumber prefix) {
      return dialled.text() == concat(prefix.text(), number);
    };
    if (dialled.text() == number) return true;
    for (const auto* prefixes : {&policy.dial_prefixes, &policy.withhold_prefixes}) {
      if (std::any_of(prefixes->begin(), prefixes->end(), is_behind)) return true;
    }
    for (const detail::CallerIdCode& each : detail::caller_id_codes) {
      if (is_behind(each.code)) return true;
    }
  }
  return false;
}

}  // namespace

void Monitor::check_notice(const Action& notice, Turn& turn) {
  if (const auto* status = notice.as<action::Status>()) return check_status(notice, *status, turn);
  if (notice.as<action::DropNormalBearer>() != nullptr) owes_restoration_ = notice.slot;
  if (notice.as<action::MessageStatus>() != nullptr) {
    turn.require(messages_-- != 0, Property::l4, "an SMS had two outcomes");
  }
  if (notice.as<action::NoRoute>() != nullptr) {
    turn.require(detail::supports(*policy_, HostFeature::no_route), Property::s11,
                 "the host lacks that feature");
  }

  if (notice.rule == Rule::second_call_refused) turn.has_status = true;
  const auto* cancel = notice.as<action::Cancel>();
  const auto* end = notice.as<action::EndCall>();
  if (cancel == nullptr && end == nullptr) return;
  const RequestId id = cancel != nullptr ? cancel->request : end->request;
  if (turn.unwanted && turn.unwanted->id == id && turn.unwanted->is_call()) turn.unwanted.reset();
  if (const auto asked = take_from(ledger_.live, id)) {
    turn.require(!turn.is_stale, Property::s7, "a late or repeated answer cancelled a request");
    ledger_.note_cancelled(*asked);
    if (notice.rule == Rule::dns_expired && asked->is_early_lookup()) routes_.doubt_wlan();
  }
  const bool may_end =
      turn.may_end_call || turn.replaces_wlan || lifeline_.may_be_dead(turn.seen.now);
  turn.require(phase_ != Phase::connected || id != call_ || may_end, Property::s10,
               "an answered call was ended");
}

void Monitor::check_status(const Action& notice, const action::Status& status, Turn& turn) {
  turn.require(!turn.is_stale, Property::s7, "a late or repeated answer changed the call");
  if (notice.rule == Rule::text_lost) return;
  turn.has_status = true;
  if (notice.rule == Rule::repeated_dial) {
    may_fail_at_ = turn.seen.now + policy_->keep_trying;
    return;
  }
  switch (status.state) {
    case CallState::recognised:
      return begin_call(status, turn);
    case CallState::trying:
      return check_trying(notice, status, turn);
    case CallState::ringing:  // WLAN does not cut in on a call that rings.
      is_ringing_ = true;
      wlan_by_.reset();
      return wlan_by_without_cell_.reset();
    case CallState::connected:
      turn.require(turn.answered.has_value(), Property::l4, "nothing has answered the call");
      call_ = turn.answered ? turn.answered->id : RequestId::none;
      turn.must_connect = false;
      return enter(Phase::connected);
    case CallState::failed:
      turn.require(!routes_.has_untried_route(), Property::l4, "it failed with a route untried");
      turn.require(turn.seen.now >= may_fail_at_, Property::l4, "it failed with rounds left");
      break;
    case CallState::ended:
      check_end(notice, status, turn);
      break;
    case CallState::cancelled:
      break;
  }
  enter(Phase::idle);
}

void Monitor::check_end(const Action& notice, const action::Status& status, Turn& turn) {
  if (status.ending == Ending::dropped) {
    turn.may_recognise = true;  // The redial.
    return;
  }
  const bool is_dialled_anew = notice.rule == Rule::call_presumed_ended && lifeline_.is_in_doubt();
  turn.require(turn.may_end_call || is_dialled_anew, Property::s10,
               "a live call was reported ended");
  turn.may_recognise = is_dialled_anew;
  routes_.forget_found_cell();
  routes_.forget_excuses();
}

void Monitor::enter(Phase phase) {
  phase_ = phase;
  routes_.excuse_tried_routes();
  invite_was_refused_ = false;
  is_ringing_ = false;
  wlan_by_.reset();
  wlan_by_without_cell_.reset();
  routes_.begin_call(media_);
}

void Monitor::begin_call(const action::Status& status, Turn& turn) {
  turn.require(phase_ != Phase::connected, Property::s7, "a second emergency call began");
  turn.require(turn.may_recognise, turn.ends_call ? Property::s9 : Property::s1,
               "nothing has asked for an emergency call");
  turn.require(
      status.source != Source::me || !turn.dialled || is_handset_number(*turn.dialled, *policy_),
      Property::s1, "the handset holds no such number");
  turn.require(!turn.named_urn || turn.named_urn == status.urn, Property::s5,
               "the 380's URN was lost");

  urn_ = status.urn;
  if (phase_ != Phase::idle && turn.is_fact) return;  // The same call, better understood.
  media_ = turn.dialled_media.value_or(media_);
  enter(Phase::setting_up);
  hung_up_ = false;
  const Time now = turn.seen.now;
  may_fail_at_ = now + policy_->keep_trying;
  if (routes_.has_untried_wlan()) wlan_by_ = now + policy_->wlan_after;
  if (wlan_by_ && !routes_.has_cell() && !ledger_.has_live_attempt()) {
    wlan_by_without_cell_ = now + policy_->emerg_non3gpp;
  }
  if (Asked* revealed = turn.answered ? ledger_.live_request(turn.answered->id) : nullptr) {
    revealed->kind = Asked::Kind::routed_call;
    wlan_by_without_cell_.reset();
  }
  for (const Asked asked : Ledger::List(ledger_.live)) {  // One that is kept is left to the host.
    if (asked.kind == Asked::Kind::ordinary_call) take_from(ledger_.live, asked.id);
  }
}

void Monitor::check_trying(const Action& notice, const action::Status& status, Turn& turn) {
  if (phase_ == Phase::idle) return;  // The request that follows is the violation.
  if (notice.rule == Rule::call_changed)
    return wlan_by_without_cell_.reset();  // The attempt goes on.
  if (status.domain) domain_ = status.domain;
  const bool is_ordinary_connection = notice.rule == Rule::ordinary_connection_preferred ||
                                      notice.rule == Rule::ordinary_connection_left;
  if (notice.rule != Rule::ringing_ended) {
    lifeline_.begin(is_ordinary_connection ? std::nullopt : status.domain, notice.slot, routes_);
  }
  phase_ = notice.rule == Rule::round_failed ? Phase::pausing : Phase::setting_up;
  if (phase_ == Phase::pausing) {
    turn.require(!routes_.has_untried_route(), Property::l2, "a round ended with a route untried");
    turn.require(turn.seen.now < last_round_by(), Property::l4, "the rounds go on past their time");
  }
  routes_.expect_landing(std::nullopt);
  const bool is_reuse = notice.rule == Rule::link_reused;
  turn.starts_route = status.domain && !is_reuse;
  if (is_reuse) wlan_by_without_cell_.reset();
  if (status.domain != Domain::wlan) return;
  wlan_by_.reset();
  wlan_by_without_cell_.reset();
  const bool had_untried = routes_.has_untried_route();
  if (!is_reuse && !is_ordinary_connection && !routes_.note_tried(routes_.wlan_route(notice.slot)))
    check_repeat(had_untried, turn);
}

}  // namespace mayday::tools
