#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "mayday/detail/json_writer.hpp"

namespace mayday::tools {

using detail::JsonWriter;

/// A JSON value that knows where in its document it stands.
struct JsonValue {
  enum class Kind : std::uint8_t { null, boolean, number, text, list, object };

  bool is(Kind wanted) const { return kind == wanted; }
  /// The member of an object. Null if there is none.
  const JsonValue* find(std::string_view name) const;

  Kind kind = Kind::null;
  std::string key;               ///< For a member of an object.
  std::string text;              ///< The text, or the literal as it is spelt.
  std::vector<JsonValue> items;  ///< Of a list or an object, in order.
  std::size_t offset = 0;        ///< Of the key, if there is one.
};

/// 1000.0 and 1e3 are whole too, as far as a double is exact.
std::optional<long long> whole_number(const JsonValue& value);

/// Keys of the two themselves, and offsets, do not count.
bool same_value(const JsonValue& a, const JsonValue& b);

void write_value(JsonWriter& json, const JsonValue& value);
std::string to_json(const JsonValue& value);

}  // namespace mayday::tools
