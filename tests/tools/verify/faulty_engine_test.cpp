#include "support/catch.hpp"
#include "support/faulty_engines.hpp"
#include "verify/explorer.hpp"

using namespace mayday;
using namespace mayday::tools;

namespace {

std::string property_violated_by(const Wrapper& faulty, unsigned disturbances = 0) {
  const auto example = verify(Policy(), {disturbances}, faulty).counterexample;
  return std::string(example ? name_of(example->violation.property) : "none");
}

Wrapper redialling(std::string_view dialled, std::string_view heard) {
  return test::rewriting([=](const Event& event) {
    const auto* dial = std::get_if<event::Dial>(&event);
    return dial != nullptr && dial->number == dialled ? Event(event::Dial{heard}) : event;
  });
}

/// Changes each action of one kind.
template <class Kind, class Change>
Wrapper changing(Change change) {
  return test::tampering([change](const Event& /*event*/, Time /*now*/, Reaction& reaction) {
    for (Action& action : reaction.actions) {
      if (action.as<Kind>() != nullptr) change(action);
    }
  });
}

}  // namespace

TEST_CASE("S1 catches an engine that takes an ordinary number for 112", "[exhaustive]") {
  CHECK(property_violated_by(redialling("02079460000", "112")) == "S1");
}

TEST_CASE("S2 catches an engine that does not know 112", "[exhaustive]") {
  CHECK(property_violated_by(redialling("112", "1120")) == "S2");
}

TEST_CASE("S5 catches an engine that calls plain sos whatever was named", "[exhaustive]") {
  const auto forget_urn = [](Action& action) { std::get<action::Invite>(action.what).urn = {}; };
  CHECK(property_violated_by(changing<action::Invite>(forget_urn)) == "S5");
}

TEST_CASE("S6 catches an engine that turns to a WLAN that is not there", "[exhaustive]") {
  const auto use_wlan = [](Action& action) {
    action.what = action::Resolve{*Host::parse("epdg.example"), RecordType::address};
  };
  CHECK(property_violated_by(changing<action::Scan>(use_wlan)) == "S6");
}

TEST_CASE("S6 catches an engine that asks for the bearer again while CS is untried",
          "[exhaustive]") {
  const auto stay_on_ps = test::tampering([](const Event& event, Time /*now*/, Reaction& reaction) {
    if (!std::holds_alternative<event::Failed>(event) || reaction.actions.empty()) return;
    Action& last = reaction.actions.back();
    const auto* call = last.as<action::CsCall>();
    if (call != nullptr && call->rat == Rat::lte)
      last.what = action::OpenBearer{Access::cellular, Rat::lte};
  });
  CHECK(property_violated_by(stay_on_ps) == "S6");
}

TEST_CASE("S7 catches an engine that places a call twice", "[exhaustive]") {
  CHECK(property_violated_by(test::doubling<action::CsCall>()) == "S7");
}

TEST_CASE("S7 catches an engine that moves on without a cancel", "[exhaustive]") {
  CHECK(property_violated_by(test::dropping<action::Cancel>()) == "S7");
}

TEST_CASE("S8 catches an engine that releases twice", "[exhaustive]") {
  CHECK(property_violated_by(test::doubling<action::ReleaseBearer>()) == "S8");
}

TEST_CASE("S8 catches an engine that releases the bearer under its INVITE", "[exhaustive]") {
  const auto release_early =
      test::tampering([](const Event& /*event*/, Time /*now*/, Reaction& reaction) {
        if (reaction.actions.empty()) return;
        const Action last = reaction.actions.back();
        if (const auto* invite = last.as<action::Invite>()) {
          reaction.actions.push_back(
              {last.id, last.slot, last.rule, action::ReleaseBearer{invite->over}});
        }
      });
  CHECK(property_violated_by(release_early) == "S8");
}

TEST_CASE("S9 catches an engine that scans after the hang-up", "[exhaustive]") {
  const auto go_on = test::tampering([](const Event& event, Time /*now*/, Reaction& reaction) {
    if (!std::holds_alternative<event::HangUp>(event)) return;
    reaction.actions.push_back({RequestId{999}, Slot::first, Rule::search, action::Scan{}});
  });
  CHECK(property_violated_by(go_on) == "S9");
}

TEST_CASE("L1 catches an engine that waits without a deadline", "[exhaustive]") {
  const auto no_deadline = test::tampering(
      [](const Event& /*event*/, Time /*now*/, Reaction& reaction) { reaction.deadline.reset(); });
  CHECK(property_violated_by(no_deadline) == "L1");
}

TEST_CASE("L2 catches an engine that overlooks the WLAN", "[exhaustive]") {
  CHECK(property_violated_by(test::deaf_to<event::Wlan>()) == "L2");
}

TEST_CASE("S12 catches an engine that does not hear that the caller withholds", "[exhaustive]") {
  const auto tell_all = test::rewriting([](Event event) {
    if (auto* dial = std::get_if<event::Dial>(&event)) dial->withhold = false;
    return event;
  });
  const auto example = verify(Policy(), {0, 0}, tell_all).counterexample;
  REQUIRE(example);
  CHECK(example->violation.property == Property::s12);
}

TEST_CASE("L2 catches an engine that overlooks the cell", "[exhaustive]") {
  CHECK(property_violated_by(test::deaf_to<event::Cellular>()) == "L2");
}

TEST_CASE("L3 catches an engine that does not read a 380's Contact", "[exhaustive]") {
  const auto drop_contact = test::rewriting([](Event event) {
    if (auto* response = std::get_if<event::SipResponse>(&event)) response->parts.contact = {};
    return event;
  });
  CHECK(property_violated_by(drop_contact) == "L3");
}

TEST_CASE("L4 catches an engine that gives up after one round", "[exhaustive]") {
  const auto give_up = [](Action& action) {
    if (action.rule == Rule::round_failed) action.what = action::Status{CallState::failed};
  };
  CHECK(property_violated_by(changing<action::Status>(give_up)) == "L4");
}

TEST_CASE("L4 catches an engine that does not hear the hang-up", "[exhaustive]") {
  CHECK(property_violated_by(test::deaf_to<event::HangUp>()) == "L4");
}

TEST_CASE("L5 catches an engine that drops a release", "[exhaustive]") {
  CHECK(property_violated_by(test::dropping<action::ReleaseTunnel>()) == "L5");
}

TEST_CASE("L5 catches an engine that does not seek normal service again", "[exhaustive]") {
  const auto stay_off = [](Action& action) {
    action = {RequestId::none, action.slot, action.rule, action::Warning{}};
  };
  CHECK(property_violated_by(changing<action::SelectNormalEpdg>(stay_off)) == "L5");
}

TEST_CASE("a counterexample is as short as can be") {
  // The device, the card, the cell and the dial: with GSM alone the first request is the CS call.
  const auto example = verify(Policy(), {0}, test::doubling<action::CsCall>()).counterexample;
  REQUIRE(example);
  CHECK(example->events.size() == 4);
}
