#include "network/network.hpp"

#include <algorithm>
#include <utility>

#include "elements.hpp"

namespace mayday::tools::simulated {
namespace {

void answer(const action::OpenBearer& bearer, const Exchange& exchange) {
  if (bearer.access == Access::wlan) return open_wlan_bearer(exchange);
  open_cellular_bearer(bearer.rat, exchange);
}

void release(RequestId opened_by, const Exchange& exchange) {
  if (!exchange.reply.reach(Element::gateway, exchange.network().release.conduct)) return;
  exchange.reply.close(opened_by);
  exchange.reply.succeed();
}
void answer(const action::ReleaseTunnel& tunnel, const Exchange& exchange) {
  release(tunnel.opened_by, exchange);
}
void answer(const action::ReleaseBearer& bearer, const Exchange& exchange) {
  release(bearer.opened_by, exchange);
}
void answer(const action::Detach& detach, const Exchange& exchange) {
  release(detach.opened_by, exchange);
}

// The steps back to normal service. A host follows each with the fact that it has changed.

void answer(const action::SelectNormalEpdg& /*selection*/, const Exchange& exchange) {
  if (exchange.reply.reach(Element::dns, exchange.network().normal_epdg.conduct)) {
    exchange.reply.succeed();
  }
}

void answer(const action::OpenNormalBearer& /*bearer*/, const Exchange& exchange) {
  if (!exchange.reply.reach(Element::gateway, exchange.network().normal_bearer.conduct)) return;
  exchange.reply.succeed();
  if (exchange.world.wlan.access != WlanAccess::untrusted) return;
  event::Epdg tunnel;
  tunnel.connected = true;
  tunnel.slot = exchange.slot;
  exchange.reply.send(exchange.facts().ordinary_tunnel.value_or(OwnedEvent(tunnel)).get());
}

void answer(const action::RegisterNormal& /*registration*/, const Exchange& exchange) {
  if (!exchange.reply.reach(Element::pcscf, exchange.network().normal_registration.conduct)) return;
  exchange.reply.succeed();
  const OwnedEvent registered(event::Ims{true, Access::wlan, {}, {}, exchange.slot});
  exchange.reply.send(exchange.facts().ordinary_registration.value_or(registered).get());
}

void answer(const action::HoldCall& /*hold*/, const Exchange& exchange) {
  if (exchange.reply.reach(Element::pcscf, exchange.network().hold.conduct))
    exchange.reply.succeed();
}

void answer(const action::Locate& /*request*/, const Exchange& exchange) {
  Positioning& receiver = exchange.network().positioning;
  if (!exchange.reply.reach(Element::receiver, receiver.conduct)) return;
  exchange.reply.send(
      event::Location{true, {receiver.latitude, receiver.longitude, receiver.radius_m}});
  exchange.reply.succeed();
}

// Notices

void answer(const action::Cancel& cancel, const Exchange& exchange) {
  exchange.world.agenda.cancel(cancel.request);
  exchange.world.end_fallback(cancel.request, exchange.reply.time());
}

void answer(const action::EndCall& end, const Exchange& exchange) {
  exchange.world.agenda.close(end.request);
  exchange.world.end_fallback(end.request, exchange.reply.time());
}

void answer(const action::DropNormalBearer& /*drop*/, const Exchange& exchange) {
  std::optional<Access>& access = exchange.facts().registered_over;
  if (access == Access::wlan) access.reset();
}

void answer(const action::Status& /*status*/, const Exchange& /*exchange*/) {}
void answer(const action::Warning& /*warning*/, const Exchange& /*exchange*/) {}
void answer(const action::UpdateCall& /*update*/, const Exchange& /*exchange*/) {}
void answer(const action::Callback& /*callback*/, const Exchange& /*exchange*/) {}
void answer(const action::MessageStatus& /*status*/, const Exchange& /*exchange*/) {}
void answer(const action::NoRoute& /*notice*/, const Exchange& /*exchange*/) {}

bool hands_over(const Action& action) {
  const auto* bearer = action.as<action::OpenBearer>();
  const auto* tunnel = action.as<action::OpenTunnel>();
  return (bearer != nullptr && bearer->handover) || (tunnel != nullptr && tunnel->handover);
}

class SimulatedNetwork : public Responder {
 public:
  explicit SimulatedNetwork(const Description& description) : world_(description) {}

  void note_step(const OwnedEvent& event) override {
    note_fact(event);
    if (const auto* ended = std::get_if<event::CallEnded>(&event.get())) {
      if (ended->request != RequestId::none) return world_.agenda.close(ended->request);
      // The engine takes it for the end of a call that has come in meanwhile.
      if (!std::exchange(has_waiting_call_, false)) world_.agenda.close_all({Resource::call});
    } else if (std::holds_alternative<event::IncomingCall>(event.get())) {
      has_waiting_call_ = world_.agenda.has_call();
    } else if (const auto* lost = std::get_if<event::BearerLost>(&event.get())) {
      if (lost->opened_by != RequestId::none) return world_.agenda.close(lost->opened_by);
      world_.agenda.close_all({Resource::attachment, Resource::bearer, Resource::tunnel});
    }
  }

  void observe(const Action& action, Time now) override {
    // Each call, and each round of it, starts from the serving cell.
    const auto* status = action.as<action::Status>();
    if (status != nullptr &&
        (status->state == CallState::recognised || action.rule == Rule::round_failed)) {
      for (SlotFacts& facts : world_.slots) facts.visited_cell.reset();
    }
    Reply reply(world_.agenda, action.id, now);
    const Exchange exchange{world_, reply, action.slot, hands_over(action)};
    std::visit([&](const auto& what) { answer(what, exchange); }, action.what);
  }

  std::optional<Time> next_due() const override {
    const std::optional<Time> item = world_.agenda.next_due();
    const Time fade = *std::min_element(fades_at_.begin(), fades_at_.end());
    return fade < item.value_or(Time::max()) ? fade : item;
  }

  Output take_next() override {
    const Time due = *next_due();
    for (const Slot slot : {Slot::first, Slot::second}) {
      if (fade_of(slot) == due) return lose_cell(slot, due);
    }
    Output output = world_.agenda.take_next();
    if (const auto* event = std::get_if<OwnedEvent>(&output)) {
      note_fact(*event);
      const auto* failed = std::get_if<event::Failed>(&event->get());
      if (failed != nullptr) world_.end_fallback(failed->id, due);
    }
    return output;
  }

  bool is_answering() const override { return world_.agenda.has_answers(); }
  std::optional<Resources> left_open() const override { return world_.agenda.held(); }

 private:
  Time& fade_of(Slot slot) { return fades_at_.at(static_cast<std::size_t>(slot)); }

  void note_fact(const OwnedEvent& event) {
    world_.note(event);
    if (const auto* cellular = std::get_if<event::Cellular>(&event.get())) {
      const ListedCell* listed = listing_of(cellular->cell, world_.network);
      const auto gone_at = listed != nullptr ? listed->conduct.gone_at : std::nullopt;
      fade_of(cellular->slot) = gone_at.value_or(Time::max());
    }
  }

  /// The modem reports the loss of its cell before that of anything on it.
  NetworkDecision lose_cell(Slot slot, Time now) {
    fade_of(slot) = Time::max();
    const OwnedEvent no_cell(event::Cellular{{}, slot});
    world_.agenda.add_first(now, {RequestId::none, Agenda::Item::Kind::loss, no_cell});
    return departure_of(Element::radio);
  }

  World world_;
  bool has_waiting_call_ = false;
  std::array<Time, 2> fades_at_{Time::max(), Time::max()};  ///< The serving cell of each slot.
};

}  // namespace

std::unique_ptr<Responder> make_network(const Description& description) {
  return std::make_unique<SimulatedNetwork>(description);
}

}  // namespace mayday::tools::simulated
