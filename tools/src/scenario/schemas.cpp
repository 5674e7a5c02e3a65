#include "scenario/schemas.hpp"

#include <algorithm>

#include "formats/policy_file.hpp"
#include "formats/policy_reference.hpp"
#include "json/parser.hpp"
#include "network/reading.hpp"

namespace mayday::tools {
namespace {

// Each function gives a piece of a schema as JSON text. A "property" is `"name": schema`.

using Pieces = std::vector<std::string>;

std::string property(std::string_view name, std::string_view schema) {
  return concat(detail::json_of(name), ": ", schema);
}
std::string object_of(const Pieces& properties) {
  return concat('{', joined(properties, ", "), '}');
}
std::string keyword(std::string_view name, std::string_view value) {
  return object_of({property(name, value)});
}
std::string any_of(const Pieces& schemas) {
  return keyword("anyOf", concat('[', joined(schemas, ", "), ']'));
}
std::string of_type(std::string_view type) { return keyword("type", detail::json_of(type)); }
std::string one_of(Names names) { return keyword("enum", detail::json_of(names)); }
std::string defined(std::string_view name) {
  return keyword("$ref", concat("\"#/definitions/", name, '"'));
}
std::string or_null(const std::string& schema) { return any_of({schema, of_type("null")}); }

std::string list_of(const std::string& entry) {
  return concat(R"({"type": "array", "items": )", entry, '}');
}
std::string one_or_list_of(const std::string& entry) { return any_of({list_of(entry), entry}); }

/// The keywords of an object that has no other properties, and at least one of those `needed`.
Pieces closed(const Pieces& properties, Names needed) {
  Pieces keywords{R"("type": "object")", property("properties", object_of(properties)),
                  R"("additionalProperties": false)"};
  Pieces choices;
  for (const std::string_view name : needed)
    choices.push_back(keyword("required", concat("[\"", name, "\"]")));
  if (!choices.empty())
    keywords.push_back(property("anyOf", concat('[', joined(choices, ", "), ']')));
  return keywords;
}
std::string closed_object(const Pieces& properties, Names needed = {}) {
  return object_of(closed(properties, needed));
}

void append(Pieces& pieces, const Pieces& more) {
  pieces.insert(pieces.end(), more.begin(), more.end());
}

std::string schema_of(const Shape& shape);

Pieces properties_of(const Shape& object) {
  Pieces properties;
  for (const Shape& member : object.parts) {
    properties.push_back(
        property(member.key, member.optional ? or_null(schema_of(member)) : schema_of(member)));
  }
  return properties;
}

std::string schema_of(const Shape& shape) {
  switch (shape.kind) {
    case Shape::Kind::flag:
      return of_type("boolean");
    case Shape::Kind::number:
      return R"({"type": "integer", "minimum": 0})";
    case Shape::Kind::text:
      return defined("text");
    case Shape::Kind::hex:
      return defined("hex");
    case Shape::Kind::choice:
      return one_of(shape.names);
    case Shape::Kind::slot:
      return any_of({one_of(shape.names), R"({"enum": [1, 2]})"});
    case Shape::Kind::number_or_text:
      return R"({"type": ["integer", "string"]})";
    case Shape::Kind::remedies:
      return concat(
          R"({"type": "object", "propertyNames": {"pattern": "^([3-6]([0-9]{2}|xx)|no_response)$"}, )",
          property("additionalProperties", schema_of(shape.parts.front())), '}');
    case Shape::Kind::measure:
      return R"({"type": ["number", "string"]})";
    case Shape::Kind::address:
      return object_of({R"("type": "object")",
                        property("additionalProperties",
                                 any_of({defined("text"), of_type("number"), of_type("null")}))});
    case Shape::Kind::policy:
      return defined("policy");
    case Shape::Kind::list:
      return one_or_list_of(schema_of(shape.parts.front()));
    case Shape::Kind::object:
      break;
  }
  return closed_object(properties_of(shape), shape.names);
}

Pieces file_properties() {
  return {property("$schema", of_type("string")),
          property("format", keyword("const", concat(format_version))),
          property("description", of_type("string"))};
}

Pieces text_definitions() {
  return {
      property("hex", R"({"type": "string", "pattern": "^[-0-9a-fA-FxX:,\\s]*$"})"),
      property("text", any_of({of_type("string"), closed_object({property("hex", defined("hex"))},
                                                                name_list("hex"))}))};
}

Pieces policy_properties() {
  Pieces properties = file_properties();
  for (const KeyReference& entry : policy_reference()) {
    std::string values =
        entry.shape.optional ? or_null(schema_of(entry.shape)) : schema_of(entry.shape);
    if (entry.range) {
      values = concat(R"({"type": "integer", "minimum": )", entry.range->least, R"(, "maximum": )",
                      entry.range->most, '}');
    }
    const Pieces notes{property("description", detail::json_of(entry.key.meaning)),
                       property("default", entry.preset)};
    values.insert(1, joined(notes, ", ") + ", ");
    properties.push_back(property(entry.key.name, values));
  }
  return properties;
}

/// Applies the definition of a word when `key` names it, so that a validator reports the fault of
/// that word alone.
std::string chosen_by(std::string_view key, const std::vector<Shape>& words) {
  Pieces cases;
  for (const Shape& word : words) {
    const std::string named = property(key, keyword("const", detail::json_of(word.key)));
    cases.push_back(object_of({property("if", keyword("properties", object_of({named}))),
                               property("then", defined(concat(key, '.', word.key)))}));
  }
  std::vector<std::string_view> names(words.size());
  std::transform(words.begin(), words.end(), names.begin(),
                 [](const Shape& word) { return word.key; });
  return object_of({R"("type": "object")", property("required", concat("[\"", key, "\"]")),
                    property("properties", object_of({property(key, one_of(names))})),
                    property("allOf", concat('[', joined(cases, ", "), ']'))});
}

Pieces step_definitions() {
  const std::string time = schema_of(shape_of<Time>());
  const Pieces shared{property("comment", of_type("string")),
                      property("expect", defined("patterns")),
                      property("expect_not", defined("patterns")),
                      property("expect_state", of_type("string")),
                      property("expect_deadline", or_null(time)),
                      property("expect_network", one_or_list_of(defined("decision"))),
                      property("expect_outcome", defined("outcome"))};
  Pieces wait{property("wait", time)};
  append(wait, shared);
  const std::vector<Shape> events = word_shapes<Event>();
  Pieces definitions{property("step", object_of({R"("if": {"required": ["wait"]})",
                                                 property("then", closed_object(wait)),
                                                 property("else", defined("event"))})),
                     property("event", chosen_by("event", events))};
  for (const Shape& event : events) {
    Pieces properties{R"("event": true)", property("t", time)};
    append(properties, properties_of(event));
    append(properties, shared);
    definitions.push_back(
        property(concat("event.", event.key), closed_object(properties, event.names)));
  }
  return definitions;
}

Pieces pattern_definitions() {
  std::vector<Shape> actions = word_shapes<Action::What>();
  Pieces shared{R"("action": true)",
                property("id", or_null(schema_of(shape_of<RequestId>()))),
                property("slot", or_null(schema_of(shape_of<Slot>()))),
                property("rule", of_type("string")),
                property("why", of_type("string")),
                property("rule_id", of_type("string"))};
  Pieces any_action = shared;
  any_action.front() = R"("action": {"const": "*"})";
  Pieces definitions{
      property("patterns", one_or_list_of(defined("pattern"))),
      property("pattern", any_of({one_of(Words<Action::What>::names), R"({"const": "*"})",
                                  closed_object(any_action), defined("action")})),
      property("action", chosen_by("action", actions))};
  for (Shape& action : actions) {
    for (Shape& member : action.parts) member.optional = true;
    Pieces properties = shared;
    append(properties, properties_of(action));
    definitions.push_back(property(concat("action.", action.key), closed_object(properties)));
  }
  return definitions;
}

Pieces network_definitions() {
  return {property("network", schema_of(simulated::description_shape())),
          property("decision",
                   any_of({of_type("string"), schema_of(simulated::decision_pattern_shape())})),
          property("outcome", schema_of(simulated::expected_outcome_shape()))};
}

/// With a line for each property and each definition.
std::string whole_schema(std::string_view title, const Pieces& keywords,
                         const Pieces& definitions) {
  Pieces all{R"("$schema": "http://json-schema.org/draft-07/schema#")",
             property("title", detail::json_of(title))};
  append(all, keywords);
  all.push_back(property("definitions", object_of(definitions)));
  std::string text;
  JsonWriter json(text, 2);
  write_value(json, json_value_of([&](JsonWriter& pieces) { pieces.raw(object_of(all)); }));
  return text + '\n';
}

}  // namespace

std::string scenario_schema() {
  Pieces properties = file_properties();
  append(properties,
         {property("name", of_type("string")), property("release", of_type("string")),
          property("last_id", schema_of(shape_of<RequestId>())),
          property("last_incoming_id", schema_of(shape_of<RequestId>())),
          property("device", schema_of(shape_of<event::Device>())),
          property("policy", defined("policy")), property("network", defined("network")),
          property("check_properties", of_type("boolean")),
          property("steps", list_of(defined("step")))});
  Pieces definitions = text_definitions();
  definitions.push_back(property("policy", closed_object(policy_properties())));
  append(definitions, step_definitions());
  append(definitions, pattern_definitions());
  append(definitions, network_definitions());
  return whole_schema("Mayday scenario", closed(properties, name_list("steps")), definitions);
}

std::string policy_schema() {
  return whole_schema("Mayday policy", closed(policy_properties(), {}), text_definitions());
}

}  // namespace mayday::tools
