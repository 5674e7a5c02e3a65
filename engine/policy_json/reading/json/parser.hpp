#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "input/faults.hpp"
#include "json/value.hpp"

namespace mayday::tools {

/// Gives the JSON values of a text, one after the other. Comments are allowed. Bad syntax, a
/// duplicate key and a limit that is passed go to `faults`.
class JsonParser {
 public:
  JsonParser(std::string_view text, FaultList& faults);

  /// Nullopt at the end of the text, and from the first bad syntax on.
  std::optional<JsonValue> next();
  /// The same, but an empty text is a fault.
  std::optional<JsonValue> first();
  /// Notes a fault if anything but white space and comments is left.
  void expect_end();

 private:
  std::string_view text_;
  FaultList& faults_;
  std::size_t offset_ = 0;
};

/// The one value that the text holds.
std::optional<JsonValue> parse_json(std::string_view text, FaultList& faults);

/// What `write(JsonWriter&)` writes, as a value.
template <class Write>
JsonValue json_value_of(const Write& write) {
  Document document;
  JsonWriter json(document.text);
  write(json);
  FaultList faults(document);
  return parse_json(document.text, faults).value();
}

/// The object whose members `write(JsonWriter&)` writes.
template <class Write>
JsonValue json_object_of(const Write& write) {
  return json_value_of([&](JsonWriter& json) {
    json.begin_object();
    write(json);
    json.end_object();
  });
}

}  // namespace mayday::tools
