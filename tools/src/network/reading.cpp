#include "network/reading.hpp"

#include <limits>

#include "members.hpp"

namespace mayday::tools::simulated {
namespace {

/// A host may word a failure as it likes, but here an unknown name is a slip.
void check_cause(JsonReader& reader, const JsonValue& cause) {
  if (cause.is(JsonValue::Kind::number)) {
    reader.integer(cause, 1, std::numeric_limits<std::uint16_t>::max());
  } else if (read_as<Cause>(reader, cause) == Cause::unspecified) {
    std::vector<std::string_view> names;
    names.reserve(cause_names.size());
    for (const CauseName& known : cause_names) names.push_back(known.name);
    reader.choice(cause, names, "cause");
  }
}

/// No member of an element may be without effect.
void check_fault(Members& element) {
  JsonReader& reader = element.reader();
  std::optional<Fault> fault;
  read_member(element, "fault", fault);
  for (const std::string_view name : {"cause", "status", "retry_after_s"}) {
    const JsonValue* member = element.take(name);
    if (member != nullptr && fault != Fault::refuses) {
      reader.fault(*member, R"(has no effect without "fault": "refuses")");
    }
  }
  for (const std::string_view name : {"times", "heals_at_ms", "fault_on"}) {
    const JsonValue* member = element.take(name);
    if (member != nullptr && !fault) reader.fault(*member, R"(has no effect without "fault")");
  }
  if (const JsonValue* cause = element.take("cause")) check_cause(reader, *cause);
  if (const JsonValue* status = element.take("status")) reader.integer(*status, 300, 699);
}

/// Takes a network, or a part of one, that has been read without a fault.
void check_faults(JsonReader& reader, const JsonValue& value) {
  Members element(reader, value);
  if (value.is(JsonValue::Kind::object)) check_fault(element);
  for (const JsonValue& item : value.items) check_faults(reader, item);
}

/// An N3IWF is described as an ePDG is, but leaves admission to the AMF.
void check_n3iwfs(JsonReader& reader, const JsonValue& network) {
  const JsonValue* list = network.find("n3iwfs");
  if (list == nullptr) return;
  for (const JsonValue& n3iwf : reader.list(*list).value_or(Span<JsonValue>())) {
    for (const std::string_view name : {"behaviour", "emergency_support"}) {
      if (const JsonValue* member = n3iwf.find(name))
        reader.fault(*member, R"(has no effect on an N3IWF; its entry of "mmes" decides)");
    }
  }
}

std::optional<Rule> read_rule(JsonReader& reader, const JsonValue& id) {
  const auto index = reader.choice(id, rule_texts(&RuleText::id), "rule_id", "mayday rules");
  return index ? std::optional(all_rules()[*index].rule) : std::nullopt;
}

DecisionPattern read_decision_pattern(JsonReader& reader, const JsonValue& value) {
  DecisionPattern pattern;
  const JsonValue* id = &value;
  if (value.is(JsonValue::Kind::object)) {
    Members members(reader, value);
    read_member(members, "network", pattern.element);
    read_member(members, "outcome", pattern.outcome);
    id = members.take("rule_id");
    members.refuse_others();
  }
  if (id != nullptr) pattern.rule = read_rule(reader, *id);
  return pattern;
}

template <class T>
Shape member_shape(std::string_view key) {
  Shape shape = shape_of<T>();
  shape.key = key;
  return shape;
}

}  // namespace

Description read_description(JsonReader& reader, const JsonValue& value) {
  std::optional<Description> network = read_as<Description>(reader, value);
  if (network) {
    check_faults(reader, value);
    check_n3iwfs(reader, value);
  }
  return std::move(network).value_or(Description());
}

std::vector<DecisionPattern> read_decision_patterns(JsonReader& reader, const JsonValue& value) {
  std::vector<DecisionPattern> patterns;
  for (const JsonValue& item : reader.list(value).value_or(Span<JsonValue>())) {
    patterns.push_back(read_decision_pattern(reader, item));
  }
  return patterns;
}

ExpectedOutcome read_expected_outcome(JsonReader& reader, const JsonValue& value) {
  ExpectedOutcome outcome = read_as<ExpectedOutcome>(reader, value).value_or(ExpectedOutcome());
  if (outcome.within && !outcome.connected.value_or(true)) {
    reader.fault(*value.find("within_ms"), R"(could never hold with "connected": false)");
  }
  return outcome;
}

Shape description_shape() { return shape_of<Description>(); }

Shape decision_pattern_shape() {
  return {Shape::Kind::object,
          {},
          {member_shape<Element>("network"), member_shape<std::string>("outcome"),
           member_shape<std::string>("rule_id")}};
}

Shape expected_outcome_shape() { return shape_of<ExpectedOutcome>(); }

}  // namespace mayday::tools::simulated
