#include "verify/outcomes.hpp"

#include <filesystem>
#include <map>

#include "formats/policy_file.hpp"
#include "input/documents.hpp"
#include "replay/replay.hpp"
#include "scenario/scenario.hpp"
#include "support/catch.hpp"
#include "support/faulty_engines.hpp"

using namespace mayday;
using namespace mayday::tools;

namespace {

constexpr WorldChoice some_worlds{400, 5};

std::size_t calls_lost(const Outcomes& outcomes) {
  std::size_t lost = 0;
  for (const Outcomes::Tally& tally : outcomes.tallies) {
    REQUIRE(tally.worlds != 0);
    lost += tally.violations;
  }
  return lost;
}

std::size_t violations_of(OutcomeProperty property, const Wrapper& faulty) {
  return check_outcomes(Policy(), some_worlds, {}, faulty).of(property).violations;
}

/// No deadline grows: an answer that comes after the longest default timer is never heard.
Wrapper with_fixed_deadlines() {
  return [asked = std::map<RequestId, Time>()](Engine& engine, const Event& event,
                                               Time now) mutable {
    const auto id = answered_request(event);
    const bool is_late = id && now > asked[*id] + Duration(20'000);
    const Reaction reaction{engine.handle(is_late ? Event() : event, now), engine.next_deadline()};
    for (const Action& action : reaction.actions) asked.emplace(action.id, now);
    return reaction;
  };
}

/// Wherever there is a WLAN, failed or not, it cuts off a CS call that is slow to ring.
Wrapper with_wlan_cutting_in() {
  return [has_wlan = false, cs_calls = std::map<RequestId, Time>()](
             Engine& engine, const Event& event, Time now) mutable {
    if (const auto* wlan = std::get_if<event::Wlan>(&event)) has_wlan = wlan->connected;
    const auto call = cs_calls.find(answered_request(event).value_or(RequestId::none));
    const bool is_cut = has_wlan && call != cs_calls.end() && now > call->second + Duration(10'000);
    const Reaction reaction{engine.handle(is_cut ? event::Failed{call->first} : event, now),
                            engine.next_deadline()};
    for (const Action& action : reaction.actions) {
      if (action.as<action::CsCall>() != nullptr) cs_calls.emplace(action.id, now);
    }
    return reaction;
  };
}

/// A report of no cell or no WLAN ends whatever is under way.
Wrapper with_gaps_as_losses() {
  return test::rewriting([](const Event& event) {
    const auto* cellular = std::get_if<event::Cellular>(&event);
    const auto* wlan = std::get_if<event::Wlan>(&event);
    const bool is_gap = (cellular != nullptr && cellular->cell.rat == Rat::none) ||
                        (wlan != nullptr && !wlan->connected);
    return is_gap ? Event(event::BearerLost{}) : event;
  });
}

/// Whatever is asked is waited for as long as a call may ring, as a 183 once was.
Wrapper with_endless_patience() {
  return test::tampering([](const Event& /*event*/, Time now, Reaction& reaction) {
    if (reaction.deadline)
      reaction.deadline = std::max(*reaction.deadline, now + Duration(180'000));
  });
}

}  // namespace

TEST_CASE("no call is lost under the default policy, nor with the shortest takeover timers",
          "[exhaustive]") {
  Policy policy;
  SECTION("the defaults") {}
  SECTION("WLAN takes over after 5 s") { policy.wlan_after = Duration(5'000); }
  SECTION("the other SIM takes over after 3 s") { policy.other_sim_after = Duration(3'000); }
  SECTION("an attempt has 1 ms") { policy.attempt_limit = Duration(1); }
  SECTION("the device has neither 2G nor 3G") { policy.supported_rats = {Rat::lte, Rat::nr}; }
  SECTION("the device has only WLAN") { policy.supported_rats = {}; }
  CHECK(calls_lost(check_outcomes(policy, some_worlds)) == 0);
}

TEST_CASE("no call is lost under any example policy", "[exhaustive]") {
  std::size_t policies = 0;
  for (const auto& file : std::filesystem::directory_iterator(MAYDAY_FIXTURES "/policies")) {
    INFO(file.path());
    const auto policy = parse_policy(*read_file(file.path()));
    REQUIRE(policy);
    CHECK(calls_lost(check_outcomes(*policy, some_worlds)) == 0);
    ++policies;
  }
  CHECK(policies >= 4);
}

TEST_CASE("no call is lost by an N3IWF, in eCall-only mode or by satellite", "[exhaustive]") {
  Policy policy;
  SECTION("the defaults") {}
  SECTION("the device has an N3IWF and no ePDG") { policy.supported_wlan = {WlanAccess::n3iwf}; }
  SECTION("the host has every feature that speeds a call up") {
    policy.host_features = {HostFeature::early_dns, HostFeature::normal_attach,
                            HostFeature::no_route};
  }
  const std::vector<Outcomes> all = check_more_accesses(policy, {2000, 5}, {});
  REQUIRE(all.size() == 3);
  for (const Outcomes& outcomes : all) {
    INFO(name_of(outcomes.kind));
    CHECK(calls_lost(outcomes) == 0);
  }
}

TEST_CASE("the satellite worlds catch an engine that is not told of the orbit", "[exhaustive]") {
  const Wrapper faulty = test::rewriting([](Event event) {
    if (auto* cellular = std::get_if<event::Cellular>(&event)) cellular->cell.orbit.reset();
    if (auto* done = std::get_if<event::Done>(&event); done != nullptr && done->cell)
      done->cell->orbit.reset();
    return event;
  });
  CHECK(calls_lost(check_outcomes(Policy(), {400, 5, WorldKind::satellite}, {}, faulty)) != 0);
}

TEST_CASE("O1 catches an engine whose deadlines never grow", "[exhaustive]") {
  CHECK(violations_of(OutcomeProperty::steady, with_fixed_deadlines()) != 0);
}

TEST_CASE("O2 catches an engine in which a dead WLAN cuts a working call short", "[exhaustive]") {
  const Outcomes outcomes = check_outcomes(Policy(), {1500, 5}, {}, with_wlan_cutting_in());
  CHECK(outcomes.of(OutcomeProperty::addition).violations != 0);
}

TEST_CASE("O3 catches an engine that takes a gap for a loss", "[exhaustive]") {
  CHECK(violations_of(OutcomeProperty::gap, with_gaps_as_losses()) != 0);
}

TEST_CASE("O4 catches an engine that waits three minutes for a request that is lost",
          "[exhaustive]") {
  CHECK(violations_of(OutcomeProperty::healing, with_endless_patience()) != 0);
}

TEST_CASE("the slowest world replays to the same time to help") {
  const Outcomes outcomes = check_outcomes(Policy(), some_worlds);
  const auto scenario = parse_scenario({"slowest", outcomes.slowest_scenario});
  REQUIRE(scenario);
  std::optional<Time> connected_at;
  const Outcome outcome = replay(*scenario, [&](const TimelineEntry& entry) {
    const auto* action = std::get_if<Action>(&entry.what);
    const auto* status = action != nullptr ? action->as<action::Status>() : nullptr;
    if (status != nullptr && status->state == CallState::connected) connected_at = entry.time;
  });
  CHECK(outcome.passed());
  CHECK(connected_at == outcomes.time_to_help(100));
}

TEST_CASE("a percentile is the nearest rank, and a lost call is the slowest") {
  Outcomes outcomes;
  outcomes.of(OutcomeProperty::steady).worlds = 10;
  for (int seconds = 1; seconds <= 9; ++seconds) outcomes.times.emplace_back(seconds * 1000);
  CHECK(outcomes.time_to_help(50) == Duration(5000));
  CHECK(outcomes.time_to_help(90) == Duration(9000));
  CHECK_FALSE(outcomes.time_to_help(100));
}
