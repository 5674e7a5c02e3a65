// The monitor's reading of an event: what it allows and what it demands of the actions.

#include "formats/words.hpp"
#include "mayday/sip/alternative_service.hpp"
#include "numbers/phone_uri.hpp"
#include "text/text.hpp"
#include "turn.hpp"

namespace mayday::tools {

void Monitor::read_event(Turn& turn) {
  const Event& event = turn.seen.event;
  const auto* wlan = std::get_if<event::Wlan>(&event);
  turn.replaces_wlan = wlan != nullptr && wlan->connected && routes_.is_replaced_by(*wlan);
  if (turn.replaces_wlan) lifeline_.note_other_wlan();
  routes_.note_fact(event);
  lifeline_.note(event, turn.seen.now, placed_call(), routes_, ledger_);
  turn.is_fact = role_of(event) == detail::Role::fact;
  turn.may_recognise = turn.is_fact && awaits_facts_;
  if (const auto* ims = std::get_if<event::Ims>(&event)) {
    has_path_ = has_path_ || !ims->path.empty();
    owes_restoration_.reset();  // The host has seen to it.
  } else if (const auto* dial = std::get_if<event::Dial>(&event)) {
    read_dial(*dial, turn);
  } else if (const auto reply = reply_in(event)) {
    read_reply(*reply, turn);
  } else if (const auto* hang_up = std::get_if<event::HangUp>(&event)) {
    read_hang_up(*hang_up, turn);
  } else if (turn.event_is<event::PowerOff>()) {
    read_hang_up({}, turn);
    messages_ = 0;
    owes_restoration_.reset();
  } else if (const auto* ended = std::get_if<event::CallEnded>(&event)) {
    read_end(*ended, turn);
  } else if (const auto* radio = std::get_if<event::Radio>(&event)) {
    if (radio->on) ledger_.forget_radio_request();
  } else if (const auto* message = std::get_if<event::TextMessage>(&event)) {
    if (detail::dialled_number(message->number) || DialString::parse(message->number)) ++messages_;
  } else if (turn.event_is<event::SimPolicy>()) {
    knows_policy_ = false;
  } else if (turn.event_is<event::IncomingCall>()) {
    may_have_waiting_call_ = true;
  } else if (const auto* moved = std::get_if<event::CallMoved>(&event)) {
    if (moved->to == Domain::wlan && placed_call() != RequestId::none) domain_ = Domain::wlan;
  }
}

RequestId Monitor::placed_call() const {
  for (const Asked& asked : ledger_.live) {
    if (asked.is_call() && asked.is_for_emergency()) return asked.id;
  }
  return phase_ == Phase::connected ? call_ : RequestId::none;
}

void Monitor::read_hang_up(const event::HangUp& hang_up, Turn& turn) {
  turn.ends_call = hang_up.request == RequestId::none || hang_up.request == placed_call();
  // The id of any request of the call names it too, and no incoming call has such an id.
  turn.may_end_call = turn.ends_call || hang_up.request <= latest_request_;
  hung_up_ = hung_up_ || turn.may_end_call;
  awaits_facts_ = awaits_facts_ && hang_up.request != RequestId::none;
}

/// It stands for the failure of the call that it names, that is ringing, or that is ordinary.
void Monitor::read_end(const event::CallEnded& ended, Turn& turn) {
  const bool is_named = ended.request != RequestId::none;
  turn.may_end_call = !is_named || ended.request == call_;
  if (!is_named && may_have_waiting_call_ && phase_ != Phase::idle && !turn.has_effect()) {
    return lifeline_.doubt();
  }
  for (const Asked asked : Ledger::List(ledger_.live)) {
    const bool is_meant = is_named ? ended.request == asked.id
                                   : is_ringing_ || asked.kind == Asked::Kind::ordinary_call;
    if (asked.is_call() && is_meant) take_from(ledger_.live, asked.id);
  }
}

void Monitor::read_dial(const event::Dial& dial, Turn& turn) {
  if (phase_ == Phase::idle) media_ = dial.media;
  turn.dialled_media = dial.media;
  const auto hides_112 = [&](ShortNumber prefix) {
    return dial.number == concat(prefix.text(), "112");
  };
  const auto& prefixes = policy_->withhold_prefixes;
  turn.withholds = dial.withhold || (knows_policy_ && dial.service.empty() &&
                                     std::any_of(prefixes.begin(), prefixes.end(), hides_112));
  is_withheld_ = is_withheld_ && turn.withholds;
  if (!dial.service.empty() || ServiceUrn::parse(dial.number)) {
    turn.may_recognise = true;
    return;
  }
  turn.dialled = detail::dialled_number(dial.number);
  turn.may_recognise = turn.dialled.has_value();
  awaits_facts_ = awaits_facts_ || turn.may_recognise;
  if (turn.dialled == ShortNumber::from_digits("112") ||
      turn.dialled == ShortNumber::from_digits("911")) {
    turn.must_recognise = Property::s2;
  }
}

void Monitor::read_reply(const HostReply& reply, Turn& turn) {
  const bool is_final = reply.verdict == Verdict::success || reply.verdict == Verdict::failure;
  if (const Asked* live = find_in(ledger_.live, reply.id)) {
    const Asked asked = *live;
    if (!Ledger::can_take(asked, reply)) return;
    const bool ends_ims_leg = asked.is_call() && asked.is_for_emergency() && reply.response &&
                              reply.verdict == Verdict::failure && lifeline_.may_be_on_cs() &&
                              !turn.has_effect();
    if (ends_ims_leg) return;
    if (is_final) take_from(ledger_.live, reply.id);
    return read_live_reply(asked, reply, turn);
  }
  // An SMS that was given up on has been sent all the same.
  const bool may_send_sms = messages_ != 0 && reply.verdict == Verdict::success;
  turn.is_stale = !may_send_sms && (!deadline_ || turn.seen.now < *deadline_);
  const Asked* late = find_in(ledger_.cancelled, reply.id);
  if (late == nullptr || !is_final || !Ledger::can_take(*late, reply)) return;
  const Asked asked = *take_from(ledger_.cancelled, reply.id);
  if (reply.verdict != Verdict::success) return;
  if (asked.opens()) append_to(ledger_.open, asked);
  const auto is_newer = [&](const Asked& link) { return link.id > asked.id; };
  if (asked.hands_over_to && phase_ == Phase::connected && asked.id > call_ &&
      std::none_of(ledger_.open.begin(), ledger_.open.end(), is_newer)) {
    turn.is_stale = false;  // The network has moved the call, however late.
    turn.hands_over = true;
    return lifeline_.note_handover(*asked.hands_over_to, turn.seen.now);
  }
  turn.unwanted = asked;
}

void Monitor::read_live_reply(const Asked& asked, const HostReply& reply, Turn& turn) {
  using Kind = Asked::Kind;
  const Event& event = turn.seen.event;
  turn.answered = asked;
  if (reply.verdict == Verdict::success) {
    if (asked.opens()) append_to(ledger_.open, asked);
    if (asked.hands_over_to) {
      turn.hands_over = true;
      lifeline_.note_handover(*asked.hands_over_to, turn.seen.now);
    }
    if (asked.kind == Kind::radio_on) routes_.note_fact(event::Radio{true});
    turn.must_connect = asked.is_call() && asked.is_for_emergency();
    const auto* done = std::get_if<event::Done>(&event);
    const std::optional<Cell> cell = done != nullptr ? done->cell : std::nullopt;
    if ((asked.kind == Kind::scan || asked.kind == Kind::normal_attach) && cell)
      routes_.note_found_cell(*cell);
    if (asked.kind == Kind::fallback) routes_.note_landing(cell.value_or(Cell()));
  }
  if (asked.is_early_lookup()) {
    const auto* done = std::get_if<event::Done>(&event);
    const auto is_address = [](std::string_view record) {
      return static_cast<bool>(IpAddress::parse(record));
    };
    if (done == nullptr || asked.kind == Kind::early_country ||
        std::none_of(done->records.begin(), done->records.end(), is_address))
      routes_.doubt_wlan();
  }
  const auto* failed = std::get_if<event::Failed>(&event);
  if (failed != nullptr && (failed->cause == Cause::imei_not_accepted ||
                            failed->cause == Cause::ike_imei_not_accepted)) {
    routes_.note_refusal();
  }
  if (!reply.response || !asked.is_call()) return;

  const SipReading& response = *reply.response;
  if (asked.kind != Kind::cs_call && asked.is_for_emergency() && response.status >= 380) {
    if (asked.kind == Kind::anonymous_invite) routes_.note_refusal();
    if (response.contact_urn || asked.kind == Kind::routed_call) urn_.reset();
    invite_was_refused_ = true;
  }
  if (asked.kind != Kind::ordinary_call) return;
  const bool speaks_of_emergency = judge_380(response, {}) == RedirectVerdict::emergency;
  turn.may_recognise = speaks_of_emergency ||
                       (response.status == 380 && policy_->bare_380 == Bare380::emergency) ||
                       (response.status < 300 && !response.asserted_identities.empty());
  if (speaks_of_emergency) turn.named_urn = response.contact_urn;
  if (speaks_of_emergency && !has_path_) turn.must_recognise = Property::l3;
}

}  // namespace mayday::tools
