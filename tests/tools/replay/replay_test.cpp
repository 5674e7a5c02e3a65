#include "replay/replay.hpp"

#include "support/command.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

namespace {

/// With no cell and no WLAN, a dial is recognised and starts a scan that has this long.
Scenario after_a_dial(const std::string& expectations, const std::string& more_steps = {}) {
  return accepted(parse_scenario(
      {"s",
       R"({"policy": {"scan_timeout_ms": 7000}, "steps": [{"event": "dial", "number": "112", "t": 100)" +
           expectations + "}" + more_steps + "]}"}));
}

template <class Word>
std::vector<Time> times_of(const Scenario& scenario) {
  std::vector<Time> times;
  replay(scenario, [&](const TimelineEntry& entry) {
    const auto* event = std::get_if<OwnedEvent>(&entry.what);
    if (event != nullptr && std::holds_alternative<Word>(event->get())) times.push_back(entry.time);
  });
  return times;
}

/// Finds a GSM cell and answers the call there, each after a second.
class SlowNetwork : public Responder {
 public:
  void observe(const Action& action, Time now) override {
    if (!action.is_request()) return;
    answer_ = {action.id};
    if (action.as<action::Scan>() != nullptr) {
      answer_.cell.emplace().rat = Rat::gsm;
      answer_.cell->service = Service::limited;
    }
    due_ = now + Duration(1000);
  }
  std::optional<Time> next_due() const override { return due_; }
  Output take_next() override {
    due_.reset();
    return OwnedEvent(answer_);
  }

 private:
  event::Done answer_;
  std::optional<Time> due_;
};

class EndlessNetwork : public SlowNetwork {
 public:
  std::optional<Time> next_due() const override { return Time(100); }
  Output take_next() override { return NetworkDecision{"MME", "thinks", Rule::me_number}; }
};

template <class Network>
Outcome replay_against(const Scenario& scenario) {
  return replay(scenario, {}, [](const Session&) { return std::make_unique<Network>(); });
}

}  // namespace

TEST_CASE("expectations that hold pass") {
  const std::string expectation = GENERATE(
      as<std::string>(), R"("expect": [{"action": "status", "state": "recognised"}, "scan"])",
      R"("expect": "scan")", R"("expect_not": ["invite"])", R"("expect_state": "Emergency")",
      R"("expect_deadline": 7100)");
  CHECK(replay(after_a_dial(", " + expectation)).passed());
}

TEST_CASE("each kind of expectation can fail, and says what it wanted") {
  const auto [expectation, wanted] = GENERATE(table<std::string, std::string>(
      {{R"("expect": [{"action": "invite", "anonymous": false}])", "invite anonymous=false"},
       {R"("expect": ["scan", {"action": "status", "state": "recognised"}])",
        "status state=recognised, after scan"},
       {R"("expect": ["scan", "scan"])", "scan, after scan"},
       {R"("expect_not": ["scan"])", "not scan"},
       {R"("expect_not": "*")", "not any action"},
       {R"("expect_state": "Emerg")", "the state Emerg"},
       {R"("expect_deadline": null)", "no deadline"},
       {R"("expect_deadline": 7000)", "the deadline 7000"}}));
  const Outcome outcome = replay(after_a_dial(", " + expectation));
  REQUIRE(outcome.failures.size() == 1);
  CHECK(outcome.failures[0].step == 1);
  CHECK(outcome.failures[0].wanted == wanted);
  CHECK_FALSE(outcome.failures[0].happened.empty());
}

TEST_CASE("a step is judged on its own actions alone") {
  const Outcome outcome = replay(after_a_dial("", R"(, {"wait": 1, "expect": "scan"})"));
  REQUIRE(outcome.failures.size() == 1);
  CHECK(outcome.failures[0].step == 2);
  CHECK(outcome.failures[0].happened == std::vector<std::string>{"no action"});
}

TEST_CASE("a wait ticks at each deadline that it reaches, and an event's own time does not") {
  CHECK(times_of<event::Tick>(after_a_dial("", R"(, {"wait": 6999})")).empty());
  CHECK(times_of<event::Tick>(after_a_dial("", R"(, {"wait": 6999}, {"wait": 1})")) ==
        std::vector{Time(7100)});
  CHECK(times_of<event::Tick>(after_a_dial("", R"(, {"wait": 60000})")).size() > 2);
  CHECK(times_of<event::Tick>(after_a_dial("", R"(, {"event": "hang_up", "t": 60000})")).empty());
}

TEST_CASE("an event without a time happens where the last wait ended") {
  CHECK(times_of<event::HangUp>(after_a_dial("", R"(, {"wait": 50}, {"event": "hang_up"})")) ==
        std::vector{Time(150)});
}

TEST_CASE("results without an id answer the latest request, and give the time to help") {
  const Outcome outcome = replay(after_a_dial("", R"(,
      {"event": "done", "t": 600, "cell": {"rat": "gsm", "service": "limited"}, "expect": "cs_call"},
      {"event": "done", "t": 2600, "expect": {"action": "status", "state": "connected"}})"));
  CHECK(outcome.passed());
  CHECK(outcome.time_to_help == Duration(2500));
  CHECK_FALSE(replay(after_a_dial("")).time_to_help);
}

TEST_CASE("a responder's answers arrive on virtual time") {
  const Outcome outcome =
      replay_against<SlowNetwork>(after_a_dial("", R"(, {"wait": 5000, "expect": "cs_call"})"));
  CHECK(outcome.passed());
  CHECK(outcome.time_to_help == Duration(2000));
}

TEST_CASE("a responder that stops the clock fails the step") {
  const Outcome outcome = replay_against<EndlessNetwork>(after_a_dial(""));
  REQUIRE(outcome.failures.size() == 1);
  CHECK(outcome.failures[0].wanted == "time to pass");
}
