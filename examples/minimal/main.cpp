// The smallest host: it dials 112 on an LTE cell, and plays a network that grants every request.

#include <deque>
#include <iostream>
#include <mayday/engine.hpp>

using namespace mayday;

namespace {

// A real host starts the work here, and reports the result when it comes.
Event carry_out(const Action& request) {
  static constexpr std::string_view pcscfs[] = {"192.0.2.10"};
  if (request.as<action::OpenBearer>()) return event::Done{request.id, pcscfs};
  if (const auto* invite = request.as<action::Invite>()) {
    std::cout << "  INVITE " << invite->urn.view() << " via " << invite->pcscf.view() << '\n';
  }
  if (request.as<action::Register>() || request.as<action::Invite>()) {
    return event::SipResponse{request.id, "SIP/2.0 200 OK\r\n\r\n"};
  }
  return event::Failed{request.id};
}

Cell lte_cell() {
  Cell cell;
  cell.rat = Rat::lte;
  cell.plmn = *Plmn::parse("001-01");
  cell.service = Service::normal;
  cell.ps_attached = true;
  cell.ims_voice = true;
  cell.emergency_bearers = true;
  return cell;
}

}  // namespace

int main() {
  Engine engine;
  std::deque<Event> events{event::Device{"219551288888888"},
                           event::Sim{CardState::ready, "001010123456789"},
                           event::Cellular{lte_cell()}, event::Dial{"112"}};
  bool connected = false;

  // A real host reads its monotonic clock, and sends event::Tick at engine.next_deadline().
  for (Time now{0}; !events.empty(); events.pop_front(), now += Duration(50)) {
    for (const Action& next : engine.handle(events.front(), now)) {
      const RuleText& rule = explain(next.rule);
      std::cout << now.count() << " ms: " << rule.why << " (" << rule.clause << ")\n";
      if (next.is_request()) events.push_back(carry_out(next));
      if (const auto* status = next.as<action::Status>()) {
        connected = status->state == CallState::connected;
      }
    }
  }
  return connected ? 0 : 1;
}
