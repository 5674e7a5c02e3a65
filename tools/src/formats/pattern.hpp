#pragma once

#include <optional>
#include <string>

#include "json/reader.hpp"
#include "mayday/actions.hpp"

namespace mayday::tools {

/// As `mayday pipe` writes it.
JsonValue json_of_action(const Action& action);

/// An action that a scenario expects, or forbids.
class Pattern {
 public:
  /// An object, the name of an action, or "*". One that could never match is a fault.
  static std::optional<Pattern> read(JsonReader& reader, const JsonValue& value);

  /// Takes the result of json_of_action().
  bool matches(const JsonValue& action) const;
  /// The members that count, each spelt as in an action. One that must be absent is null.
  const JsonValue& members() const { return members_; }

 private:
  JsonValue members_{JsonValue::Kind::object, {}, {}, {}};
};

}  // namespace mayday::tools
