#include "network/network.hpp"
#include "formats/pattern.hpp"
#include "replay/player.hpp"
#include "scenarios.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

namespace {

using simulated::Resource;
using simulated::Resources;

const std::string dial_112 = R"({"event": "dial", "number": "112"})";

Outcome outcome_on_lte(const std::string& network, const std::string& steps) {
  return replay(accepted(with_network(network, ready_on_lte + steps)));
}

/// The network of the cell that one scan finds, or "none".
std::string network_found_by(const action::Scan& scan) {
  const Scenario scenario = accepted(with_network(R"({"cells": [
      {"rat": "nr", "plmn": "234-01", "gone_at_ms": 500},
      {"rat": "gsm", "plmn": "234-02", "service": "normal"},
      {"rat": "lte", "plmn": "234-03", "service": "limited"},
      {"rat": "lte", "plmn": "234-04", "service": "limited"}]})",
                                                  dial_112));
  const auto network = simulated::make_network(*scenario.sessions.front().network);
  network->observe({RequestId{1}, Slot::first, Rule::search, scan}, Time());
  const auto answer = std::get<OwnedEvent>(network->take_next());
  const std::optional<Cell>& cell = std::get<event::Done>(answer.get()).cell;
  return cell ? std::string(cell->plmn->text()) : "none";
}

}  // namespace

TEST_CASE("a scan honours its RATs, its exclusions and its preference") {
  constexpr auto any = ScanPreference::any;
  const CellId first_lte{Rat::lte, *Plmn::parse("234-03")};
  CHECK(network_found_by({{Rat::lte, Rat::gsm}, {}, any}) == "234-03");
  CHECK(network_found_by({{Rat::gsm, Rat::lte}, {}, any}) == "234-02");
  CHECK(network_found_by({{Rat::lte, Rat::gsm}, {first_lte}, any}) == "234-04");
  CHECK(network_found_by({{Rat::lte, Rat::gsm}, {}, ScanPreference::normal_service}) == "234-02");
  CHECK(network_found_by({{Rat::lte}, {}, ScanPreference::normal_service}) == "234-03");
  CHECK(network_found_by({{Rat::nr, Rat::umts}, {}, any}) == "none");
}

TEST_CASE("each expectation of a network can fail, and says what it wanted") {
  // The bearer, the REGISTER, the INVITE and the PSAP take 300 + 100 + 100 + 400 + 2000 ms.
  const auto [expectation, wanted, happened] =
      GENERATE(table<std::string, std::string, std::string>(
          {{R"("expect_outcome": {"connected": false})", "no help", "help after 2900 ms"},
           {R"("expect_outcome": {"within_ms": 2899})", "help within 2899 ms",
            "help after 2900 ms"},
           {R"("expect_outcome": {"left_open": ["call"]})", "call left open",
            "bearer, call left open"},
           {R"("expect_network": {"network": "mme", "outcome": "admits"})", "MME admits",
            "no decision of the network"}}));
  const Outcome outcome =
      outcome_on_lte("{}", R"({"event": "dial", "number": "112", )" + expectation + "}");
  REQUIRE(outcome.failures.size() == 1);
  CHECK(outcome.failures[0].wanted == wanted);
  CHECK(outcome.failures[0].happened == std::vector{happened});
}

TEST_CASE("decisions are matched on every member given, in order, and each once") {
  const auto holds = [](const std::string& patterns) {
    return outcome_on_lte(
               R"({"pcscfs": {"registration": "refused"}})",
               R"({"event": "dial", "number": "112", "expect_network": )" + patterns + "}")
        .passed();
  };
  CHECK(holds(R"(["pcscf_registration_refused", {"network": "P-CSCF", "outcome": "accepts"}])"));
  CHECK_FALSE(holds(R"(["pcscf_anonymous_accepted", "pcscf_registration_refused"])"));
  CHECK_FALSE(holds(R"(["pcscf_anonymous_accepted", "pcscf_anonymous_accepted"])"));
  CHECK_FALSE(holds(R"({"network": "PSAP", "outcome": "accepts"})"));
  CHECK_FALSE(holds(R"({"network": "P-CSCF", "outcome": "redirects"})"));
}

TEST_CASE("a step runs until quiet, unless the next one says how long") {
  const auto open_after = [](const std::string& next) {
    return outcome_on_lte("{}", dial_112 + ", " + next).left_open.value();
  };
  CHECK(open_after(R"({"event": "tick"})") == Resources{Resource::bearer, Resource::call});
  CHECK(open_after(R"({"wait": 299})").empty());
  CHECK(open_after(R"({"wait": 300})") == Resources{Resource::bearer});
  CHECK_FALSE(outcome_on_lte("{}", dial_112 + R"(, {"event": "hang_up", "t": 2899})").time_to_help);
  CHECK(outcome_on_lte("{}", dial_112 + R"(, {"event": "hang_up", "t": 2900})").time_to_help);
}

TEST_CASE("whenever the caller hangs up, nothing is left open") {
  const std::string network =
      GENERATE(as<std::string>(), "{}", R"({"bearer": {"ignores_cancel": true}})",
               R"({"psap": {"ignores_cancel": true}})");
  for (int time = 0; time <= 3000; time += 50) {
    const Outcome outcome = outcome_on_lte(
        network, dial_112 + R"(, {"event": "hang_up", "t": )" + std::to_string(time) + "}");
    INFO(network << " at " << time);
    CHECK(outcome.left_open.value().empty());
    CHECK(outcome.final_state == "Idle");
  }
}

TEST_CASE("a call that the far end ends while it rings is never answered") {
  const Outcome outcome = outcome_on_lte(R"({"psap": {"ignores_cancel": true}})", dial_112 + R"(,
      {"event": "call_ended", "t": 1000}, {"event": "hang_up", "t": 1001})");
  CHECK(outcome.left_open.value().empty());
}

TEST_CASE("whatever goes away under a call drops it, and leaves nothing open") {
  const std::string element =
      GENERATE(as<std::string>(), R"("mmes": {)", R"("bearer": {)", R"("pcscfs": {)",
               R"("psap": {)", R"("cells": {"rat": "lte", "plmn": "234-15", )");
  const Outcome outcome = outcome_on_lte("{" + element + R"("gone_at_ms": 9000}})", dial_112 + R"(,
      {"wait": 8999, "expect_outcome": {"left_open": ["bearer", "call"]}},
      {"wait": 1000, "expect": {"action": "status", "ending": "dropped"},
       "expect_network": "element_gone", "expect_outcome": {"left_open": []}})");
  INFO(element);
  CHECK(outcome.passed());
}

TEST_CASE("the events of a timeline give the same actions without the network") {
  const Scenario scenario = accepted(with_network(
      R"({"pcscfs": [{"fault": "silent"}, {"gone_at_ms": 6000}], "cells": {"rat": "gsm"}})",
      ready_on_lte + dial_112));
  Player player{Policy()};
  std::vector<std::string> live;
  std::vector<std::string> again;
  const Outcome outcome = replay(scenario, [&](const TimelineEntry& entry) {
    if (const auto* action = std::get_if<Action>(&entry.what)) {
      live.push_back(to_json(json_of_action(*action)));
    } else if (const auto* event = std::get_if<OwnedEvent>(&entry.what)) {
      for (const Action& each : player.play(event->get(), entry.time)) {
        again.push_back(to_json(json_of_action(each)));
      }
    }
  });
  CHECK(outcome.time_to_help);
  CHECK(again == live);
}

TEST_CASE("a 380 is a whole SIP message that asserts its P-CSCF") {
  const Scenario scenario = accepted(with_network(
      R"({"pcscfs": {"address": "2001:db8::5", "numbers": {"number": "1414", "urn": "sos.fire"}}})",
      ready_on_lte + R"({"event": "ims", "registered": true}, {"event": "dial", "number": "1414"},
                        {"wait": 100})"));
  const std::vector<OwnedEvent> events = timeline_of<OwnedEvent>(scenario);
  const std::string_view message = std::get<event::SipResponse>(events.back().get()).message;
  Problems problems;
  const SipReading reading = read_sip_response(message, problems);
  CHECK(problems.empty());
  CHECK(reading.status == 380);
  CHECK(reading.alternative_service.emergency);
  CHECK(reading.contact_urn.value().view() == "urn:service:sos.fire");
  REQUIRE(reading.asserted_identities.size() == 1);
  CHECK(reading.asserted_identities.front() == "sip:[2001:db8::5];lr");
}
