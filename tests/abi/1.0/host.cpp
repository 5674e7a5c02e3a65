// A C++ host as it was written for 1.0. It must go on compiling and working without a change.

#include <cstdlib>
#include <iostream>
#include <mayday/engine.hpp>
#include <mayday/recorder.hpp>

using namespace mayday;

namespace {

void expect(bool holds, std::string_view what) {
  if (holds) return;
  std::cerr << "Not so: " << what << '\n';
  std::exit(1);
}

Engine engine_with_gas_number() {
  Policy policy;
  policy.wlan_after = std::chrono::seconds(20);
  policy.rat_order = {Rat::lte, Rat::nr};
  NumberRule gas{*ShortNumber::parse("71")};
  gas.routing = Routing::emergency;
  gas.urn = *ServiceUrn::parse("urn:service:sos.gas");
  policy.numbers.push_back(gas);
  auto made = Engine::create(policy);
  if (!made) expect(made.error().empty(), "the policy has no faults");
  return std::move(*made);
}

struct Handset {
  void report(const Event& event) {
    std::cout << recorder.line(engine, event, Time{0}) << '\n';
    for (const Action& next : engine.handle(event, Time{0})) {
      expect(!explain(next.rule).why.empty(), "each action has a reason");
      if (const auto* status = next.as<action::Status>()) state = status->state;
      if (next.is_request()) request = next;
    }
  }

  Engine engine = engine_with_gas_number();
  Recorder recorder{Masking::personal};
  std::optional<Action> request;
  CallState state = CallState::failed;
};

void report_facts(Handset& host) {
  Cell cell{Rat::lte, *Plmn::parse("001-01"), Service::normal};
  cell.ps_attached = cell.ims_voice = cell.emergency_bearers = true;
  host.report(event::Device{"219551288888888"});
  host.report(event::Sim{CardState::ready, "001010123456789"});
  host.report(event::Cellular{cell, Slot::first});
  host.report(event::Location{true});
}

void call(Handset& host) {
  static constexpr std::string_view pcscfs[] = {"192.0.2.10"};
  constexpr std::string_view ok = "SIP/2.0 200 OK\r\n\r\n";
  host.report(event::Dial{"71"});
  expect(host.request && host.request->as<action::OpenBearer>(), "a bearer comes first");
  host.report(event::Done{host.request->id, pcscfs});
  expect(host.request->as<action::Register>() != nullptr, "a registration follows");
  expect(host.engine.next_deadline() > Time{0}, "the registration has a deadline");
  host.report(event::SipResponse{host.request->id, ok});
  const auto* invite = host.request->as<action::Invite>();
  expect(invite && invite->urn.view() == "urn:service:sos.gas", "the INVITE has the policy's URN");
  host.report(event::Ringing{host.request->id});
  expect(host.state == CallState::ringing, "the call rings");
  host.report(event::SipResponse{host.request->id, ok});
  expect(host.state == CallState::connected, "the call connects");
  host.report(event::HangUp{});
  expect(host.state == CallState::ended, "the call ends");
}

}  // namespace

int main() {
  Handset host;
  std::cout << host.recorder.header(host.engine) << '\n';
  report_facts(host);
  call(host);
  std::cout << host.engine.state().view() << '\n';
}
