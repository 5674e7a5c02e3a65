#include "scenario/scenario.hpp"

#include <utility>

#include "formats/values.hpp"
#include "input/limits.hpp"
#include "json/parser.hpp"
#include "network/reading.hpp"

namespace mayday::tools {
namespace {

std::vector<Pattern> read_patterns(Members& members, std::string_view name) {
  std::vector<Pattern> patterns;
  const JsonValue* value = members.take(name);
  if (value == nullptr) return patterns;
  for (const JsonValue& item : members.reader().list(*value).value_or(Span<JsonValue>())) {
    if (auto pattern = Pattern::read(members.reader(), item))
      patterns.push_back(std::move(*pattern));
  }
  return patterns;
}

Expectations read_expectations(Members& members) {
  Expectations expected;
  expected.actions = read_patterns(members, "expect");
  expected.forbidden = read_patterns(members, "expect_not");
  read_member(members, "expect_state", expected.state);
  if (const JsonValue* deadline = members.take_even_null("expect_deadline")) {
    expected.deadline.emplace();
    if (!deadline->is(JsonValue::Kind::null)) {
      *expected.deadline = read_as<Time>(members.reader(), *deadline);
    }
  }
  if (const JsonValue* decisions = members.take("expect_network")) {
    expected.decisions = simulated::read_decision_patterns(members.reader(), *decisions);
  }
  if (const JsonValue* outcome = members.take("expect_outcome")) {
    expected.outcome = simulated::read_expected_outcome(members.reader(), *outcome);
  }
  return expected;
}

/// Either the steps answer the requests, or a network does and can be asked what it has seen.
void check_against_network(JsonReader& reader, const JsonValue& object, const Step& step,
                           const Session& session) {
  constexpr std::string_view needs_one = R"(needs a "network" in the scenario)";
  const auto* line = std::get_if<EventLine>(&step.what);
  if (session.network) {
    if (line == nullptr || !answered_request(line->event.get())) return;
    return reader.fault(*object.find("event"), R"(is a result, and "network" gives those)");
  }
  if (!step.expected.decisions.empty()) {
    reader.fault(*object.find("expect_network"), std::string(needs_one));
  }
  if (step.expected.outcome.left_open) {
    reader.fault(*object.find("expect_outcome")->find("left_open"), std::string(needs_one));
  }
}

std::optional<Step> read_step(Members& members, Writer writer) {
  Step step;
  if (members.object().find("event") == nullptr && members.object().find("wait") != nullptr) {
    const auto length = read_as<Duration>(members.reader(), *members.take_even_null("wait"));
    step.what = Wait{length.value_or(Duration())};
  } else if (std::optional<EventLine> event = read_event(members, writer)) {
    step.what = std::move(*event);
  } else {
    return std::nullopt;
  }
  read_member(members, "comment", step.comment);
  step.expected = read_expectations(members);
  members.refuse_others();
  return step;
}

class ScenarioReader {
 public:
  ScenarioReader(const Document& document, const Policy& base)
      : faults_(document),
        parser_(document.text, faults_),
        locator_(document),
        base_(std::make_shared<const Policy>(base)),
        scenario_{document.name, {}, {}, {}} {}

  Parsed<Scenario> read() && {
    std::optional<JsonValue> value = parser_.first();
    if (value && is_whole_scenario(*value)) {
      JsonReader reader(*value, faults_);
      add_session(reader, *value);
      parser_.expect_end();
    } else {
      for (; value && has_room(); value = parser_.next()) add_line(*value);
    }
    if (faults_.empty() && steps_ == 0) faults_.add(0, {}, "has no steps");
    if (!faults_.empty()) return faults_.located();
    if (scenario_.name.empty()) scenario_.name = scenario_.file;
    return std::move(scenario_);
  }

 private:
  /// And not the first line of JSON Lines.
  static bool is_whole_scenario(const JsonValue& value) {
    for (const std::string_view key : {"steps", "event", "wait", "format"}) {
      if (value.find(key) != nullptr) return key == "steps";
    }
    return true;
  }

  bool has_room() const { return !faults_.full() && !too_long_; }

  void add_line(const JsonValue& line) {
    JsonReader reader(line, faults_);
    if (!is_header(line)) return add_step(reader, line, Writer::host);
    Members(reader, line).require_any({"format"});
    add_session(reader, line);
  }

  void add_session(JsonReader& reader, const JsonValue& object) {
    if (!reader.is_object(object) || !count(reader, object)) return;
    Members members(reader, object);
    read_member(members, "name", scenario_.name);
    read_member(members, "description", scenario_.description);
    scenario_.sessions.push_back({read_header(members, base_)});
    if (const JsonValue* network = members.take("network")) {
      scenario_.sessions.back().network = std::make_shared<const simulated::Description>(
          simulated::read_description(reader, *network));
    }
    read_member(members, "check_properties", scenario_.sessions.back().check_properties);
    const JsonValue* steps = members.take("steps");
    members.refuse_others();
    if (steps == nullptr) return;
    if (!steps->is(JsonValue::Kind::list)) return reader.mismatch(*steps, "a list");
    for (const JsonValue& step : steps->items) {
      if (has_room()) add_step(reader, step, Writer::author);
    }
  }

  void add_step(JsonReader& reader, const JsonValue& object, Writer writer) {
    if (!reader.is_object(object) || !count(reader, object)) return;
    ++steps_;
    Members members(reader, object);
    std::optional<Step> step = read_step(members, writer);
    if (!step) return;
    step->line = locator_.at(object.offset).line;
    if (scenario_.sessions.empty()) scenario_.sessions.push_back({Header{base_}});
    check_against_network(reader, object, *step, scenario_.sessions.back());
    scenario_.sessions.back().steps.push_back(std::move(*step));
  }

  /// Whether one more step or header is within the limit.
  bool count(JsonReader& reader, const JsonValue& object) {
    too_long_ = steps_ + scenario_.sessions.size() > limits::steps;
    if (too_long_) reader.fault(object, concat("more steps than the limit of ", limits::steps));
    return !too_long_;
  }

  FaultList faults_;
  JsonParser parser_;
  Locator locator_;
  std::shared_ptr<const Policy> base_;
  Scenario scenario_;
  std::size_t steps_ = 0;
  bool too_long_ = false;
};

}  // namespace

Parsed<Scenario> parse_scenario(const Document& document, const Policy& base) {
  return ScenarioReader(document, base).read();
}

}  // namespace mayday::tools
