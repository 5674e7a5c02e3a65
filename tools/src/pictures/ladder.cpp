#include "pictures/ladder.hpp"

#include <utility>

#include "replay/captions.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

template <class... Kinds, class Variant>
bool is_one_of(const Variant& what) {
  return (std::holds_alternative<Kinds>(what) || ...);
}

Lane lane_of_access(Access access) { return access == Access::wlan ? Lane::wlan : Lane::radio; }

Lane lane_of_element(std::string_view name) {
  using simulated::Element;
  switch (from_name<Element>(name).value_or(Element::radio)) {
    case Element::radio:
    case Element::msc:
    case Element::mme:
    case Element::amf:
    case Element::gateway:
      return Lane::radio;
    case Element::dns:
    case Element::epdg:
    case Element::twan:
    case Element::aaa:
    case Element::pdg:
    case Element::n3iwf:
      return Lane::wlan;
    case Element::receiver:
      return Lane::user;
    case Element::pcscf:
    case Element::smsc:
    case Element::psap:
      break;
  }
  return Lane::ims;
}

/// The earlier request that an action is about, if it does not say by itself where it goes.
std::optional<RequestId> request_behind(const Action& action) {
  if (const auto* cancel = action.as<action::Cancel>()) return cancel->request;
  if (const auto* end = action.as<action::EndCall>()) return end->request;
  if (const auto* hold = action.as<action::HoldCall>()) return hold->request;
  if (const auto* update = action.as<action::UpdateCall>()) return update->request;
  if (const auto* release = action.as<action::ReleaseBearer>()) return release->opened_by;
  const auto* detach = action.as<action::Detach>();
  if (detach != nullptr && detach->opened_by != RequestId::none) return detach->opened_by;
  return std::nullopt;
}

bool is_refusal(const Event& event) {
  constexpr unsigned least_failing_status = 300;
  const auto* sip = std::get_if<event::SipResponse>(&event);
  if (sip == nullptr) return is_one_of<event::Failed>(event);
  if (sip->message.empty()) return sip->parts.status >= least_failing_status;
  Problems reported_by_the_engine;
  return read_sip_response(sip->message, reported_by_the_engine).status >= least_failing_status;
}

RungKind kind_of_event(const Event& event) {
  using namespace event;
  if (answered_request(event)) return is_refusal(event) ? RungKind::refusal : RungKind::result;
  const bool is_deed = is_one_of<Dial, TextMessage, HangUp, PowerOff, CallEnded, IncomingCall,
                                 BearerLost, CallMoved>(event);
  return is_deed ? RungKind::signal : RungKind::fact;
}

Rung captioned(RungKind kind, Caption caption, Lane from, Lane to) {
  Rung rung{kind, std::move(caption.title), {}, from, to};
  if (!caption.details.empty()) rung.details.push_back(std::move(caption.details));
  return rung;
}

}  // namespace

Rung Ladder::rung_for(const TimelineEntry& entry) {
  Rung rung = std::visit([this](const auto& what) { return this->draw(what); }, entry.what);
  if (std::exchange(latest_rule_, rung.rule) == rung.rule) rung.rule.reset();
  if (std::exchange(latest_time_, entry.time) != entry.time) rung.time = entry.time;
  return rung;
}

Rung Ladder::draw(const Restart& /*restart*/) {
  *this = Ladder();
  return {RungKind::comment, "A fresh engine starts."};
}

Rung Ladder::draw(const OwnedEvent& owned) {
  const Event& event = owned.get();
  if (const auto* ims = std::get_if<event::Ims>(&event)) {
    ordinary_calls_[ims->slot] = ims->registered ? Lane::ims : Lane::radio;
  }
  const Lane source = source_of(event);
  if (is_one_of<event::IncomingCall>(event)) latest_call_ = source;
  // After SRVCC the radio network carries the call, under its old id.
  const auto* moved = std::get_if<event::CallMoved>(&event);
  if (moved != nullptr && moved->to) {
    latest_call_ = requests_[placed_call_] = moved->to == Domain::cs ? Lane::radio : Lane::ims;
  }
  return captioned(kind_of_event(event), caption_of(event), source, Lane::engine);
}

Rung Ladder::draw(const Action& action) {
  using namespace action;
  const Lane target = target_of(action);
  if (action.is_request()) requests_[action.id] = target;
  if (is_one_of<NormalCall, Invite, CsCall>(action.what)) {
    latest_call_ = target;
    placed_call_ = action.id;
  }
  if (const auto* callback = action.as<Callback>()) requests_[callback->request] = Lane::ims;
  if (is_one_of<Attach, OpenBearer, Authenticate, OpenTunnel>(action.what)) latest_link_ = target;
  const RungKind kind = is_one_of<Warning>(action.what) ? RungKind::warning : RungKind::signal;
  Rung rung = captioned(kind, caption_of(action), Lane::engine, target);
  rung.rule = action.rule;
  return rung;
}

Rung Ladder::draw(const Comment& comment) { return {RungKind::comment, comment.text}; }

Rung Ladder::draw(const NetworkDecision& decision) {
  const Lane lane = lane_of_element(decision.element);
  return {RungKind::decision, decision.element, {decision.outcome}, lane, lane, decision.rule};
}

Rung Ladder::draw(const NewState& state) { return {RungKind::state, state.name}; }

Rung Ladder::draw(const FailedExpectation& failure) {
  Rung rung{RungKind::failure,
            concat("Step ", failure.step, " failed, at line ", failure.line),
            {"wanted: " + failure.wanted}};
  for (const std::string& line : failure.happened) rung.details.push_back("happened: " + line);
  return rung;
}

Lane Ladder::source_of(const Event& event) const {
  using namespace event;
  if (const std::optional<RequestId> request = answered_request(event)) return lane_of(*request);
  if (const auto* lost = std::get_if<BearerLost>(&event)) {
    return lost->opened_by == RequestId::none ? latest_link_ : lane_of(lost->opened_by);
  }
  if (const auto* ended = std::get_if<CallEnded>(&event)) {
    return ended->request == RequestId::none ? latest_call_ : lane_of(ended->request);
  }
  if (const auto* moved = std::get_if<CallMoved>(&event))
    return moved->to == Domain::wlan ? Lane::wlan : Lane::radio;
  if (is_one_of<Cellular, NumberLists, Radio>(event)) return Lane::radio;
  if (is_one_of<Wlan, Epdg, WlanNumbers>(event)) return Lane::wlan;
  if (is_one_of<Ims, IncomingCall>(event)) return Lane::ims;
  return is_one_of<Tick>(event) ? Lane::engine : Lane::user;
}

Lane Ladder::target_of(const Action& action) const {
  using namespace action;
  if (const std::optional<RequestId> request = request_behind(action)) return lane_of(*request);
  if (const auto* open = action.as<OpenBearer>()) return lane_of_access(open->access);
  if (const auto* attach = action.as<Attach>()) return lane_of_access(attach->access);
  if (const auto* sms = action.as<SendSms>())
    return sms->domain.value_or(Domain::cs) == Domain::cs ? Lane::radio : Lane::ims;
  if (const auto* discover = action.as<DiscoverPcscf>()) return lane_of_access(discover->access);
  if (is_one_of<NormalCall>(action.what)) {
    const auto known = ordinary_calls_.find(action.slot);
    return known != ordinary_calls_.end() ? known->second : Lane::radio;
  }
  if (is_one_of<Scan, Fallback, CsCall, Detach, RadioOn, NormalAttach>(action.what))
    return Lane::radio;
  if (is_one_of<Resolve, Authenticate, OpenTunnel, ReleaseTunnel, SelectNormalEpdg,
                OpenNormalBearer, DropNormalBearer>(action.what)) {
    return Lane::wlan;
  }
  if (is_one_of<Register, Invite, RegisterNormal>(action.what)) return Lane::ims;
  return is_one_of<Status, Callback, Locate, MessageStatus, NoRoute>(action.what) ? Lane::user
                                                                                  : Lane::engine;
}

Lane Ladder::lane_of(RequestId request) const {
  const auto made = requests_.find(request);
  return made != requests_.end() ? made->second : Lane::engine;
}

}  // namespace mayday::tools
