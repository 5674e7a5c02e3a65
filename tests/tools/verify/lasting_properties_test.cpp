#include "fuzz/script.hpp"
#include "support/command.hpp"
#include "support/faulty_engines.hpp"

using namespace mayday;
using namespace mayday::tools;

namespace {

/// Plays a scenario to the real engine, which must keep every property, and then to a faulty one.
std::string property_violated_in(const std::string& fixture, const Wrapper& faulty) {
  const auto document = read_file(MAYDAY_FIXTURES "/" + fixture + ".json");
  REQUIRE(document);
  const Script script = scripts_of(test::accepted(parse_scenario(*document))).front();
  REQUIRE_FALSE(check_script(script));
  const auto example = check_script(script, faulty);
  return std::string(example ? name_of(example->violation.property) : "none");
}

/// Gives `request` beside the answer to each event of one kind.
template <class Kind>
Wrapper adding(const Action::What& request, Rule rule) {
  return test::tampering([=](const Event& event, Time /*now*/, Reaction& reaction) {
    if (std::holds_alternative<Kind>(event))
      reaction.actions.push_back({RequestId{999}, Slot::first, rule, request});
  });
}

/// Sets a flag of each request of one kind.
template <class Request>
Wrapper marking(bool Request::*flag) {
  return test::tampering([=](const Event& /*event*/, Time /*now*/, Reaction& reaction) {
    for (Action& action : reaction.actions) {
      if (auto* request = std::get_if<Request>(&action.what)) request->*flag = true;
    }
  });
}

}  // namespace

TEST_CASE("S10 catches an engine that does not follow a move by the network") {
  CHECK(property_violated_in(
            "transfers/after_a_move_from_5gs_to_eps_only_a_much_later_loss_drops_the_call",
            test::deaf_to<event::CallMoved>()) == "S10");
}

TEST_CASE("S10 catches an engine that hangs up for a bearer that was lost on 3G") {
  const auto stay_on_lte = test::rewriting([](const Event& event) {
    const auto* cellular = std::get_if<event::Cellular>(&event);
    return cellular != nullptr && cellular->cell.rat == Rat::umts ? Event() : event;
  });
  CHECK(property_violated_in(
            "transfers/for_a_host_of_1_0_a_bearer_lost_on_3g_does_not_end_the_call", stay_on_lte) ==
        "S10");
}

TEST_CASE("S10 catches an engine that takes the end of a waiting call for its own") {
  const auto forget_id = test::rewriting([](const Event& event) {
    return std::holds_alternative<event::CallEnded>(event) ? event::CallEnded{RequestId{3}} : event;
  });
  CHECK(property_violated_in(
            "other_calls/the_end_of_a_waiting_call_does_not_end_the_emergency_call", forget_id) ==
        "S10");
}

TEST_CASE("S10 catches an engine that ends a call whose refresh is refused") {
  const auto give_up = test::rewriting([](const Event& event) {
    const auto* response = std::get_if<event::SipResponse>(&event);
    return response != nullptr && response->parts.status == 500 ? event::BearerLost{} : event;
  });
  CHECK(property_violated_in("refresh/a_failed_refresh_never_ends_the_call_and_is_tried_again",
                             give_up) == "S10");
}

TEST_CASE("S10 catches an engine that releases the link that the call has moved to") {
  const auto release_target =
      test::tampering([](const Event& event, Time /*now*/, Reaction& reaction) {
        for (Action& action : reaction.actions) {
          if (action.rule == Rule::handover_complete)
            action.what = action::ReleaseBearer{std::get<event::Done>(event).id};
        }
      });
  CHECK(property_violated_in(
            "handover/a_handover_that_succeeds_after_its_deadline_has_moved_the_call",
            release_target) == "S10");
}

TEST_CASE("S11 catches an engine that gives a host of 1.0 a request that it does not know") {
  const auto caught = [](const Wrapper& faulty) {
    return property_violated_in("refresh/a_host_without_the_feature_gets_no_refresh", faulty);
  };
  const action::Resolve lookup{*Host::parse("epdg.example"), RecordType::address};
  CHECK(caught(marking(&action::OpenBearer::handover)) == "S11");
  CHECK(caught(marking(&action::Register::refresh)) == "S11");
  CHECK(caught(adding<event::Dial>(action::RadioOn{}, Rule::radio_needed)) == "S11");
  CHECK(caught(adding<event::Dial>(action::HoldCall{}, Rule::ordinary_call_held)) == "S11");
  CHECK(caught(adding<event::Dial>(action::NormalAttach{}, Rule::normal_attach_first)) == "S11");
  CHECK(caught(adding<event::Dial>(lookup, Rule::epdg_resolved_early)) == "S11");
}
