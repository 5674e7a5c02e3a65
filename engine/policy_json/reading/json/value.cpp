#include "json/value.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>

namespace mayday::tools {

const JsonValue* JsonValue::find(std::string_view name) const {
  if (!is(Kind::object)) return nullptr;
  for (const JsonValue& member : items) {
    if (member.key == name) return &member;
  }
  return nullptr;
}

std::optional<long long> whole_number(const JsonValue& value) {
  if (!value.is(JsonValue::Kind::number)) return std::nullopt;
  long long whole = 0;
  const char* end = value.text.data() + value.text.size();
  const auto read = std::from_chars(value.text.data(), end, whole);
  if (read.ec == std::errc() && read.ptr == end) return whole;
  const double real = std::strtod(value.text.c_str(), nullptr);
  if (std::trunc(real) != real || std::abs(real) > 0x1p53) return std::nullopt;
  return static_cast<long long>(real);
}

bool same_value(const JsonValue& a, const JsonValue& b) {
  const auto same_item = [](const JsonValue& x, const JsonValue& y) {
    return x.key == y.key && same_value(x, y);
  };
  return a.kind == b.kind && a.text == b.text &&
         std::equal(a.items.begin(), a.items.end(), b.items.begin(), b.items.end(), same_item);
}

void write_value(JsonWriter& json, const JsonValue& value) {
  switch (value.kind) {
    case JsonValue::Kind::null:
      return json.null();
    case JsonValue::Kind::boolean:
    case JsonValue::Kind::number:
      return json.raw(value.text);
    case JsonValue::Kind::text:
      return json.text(value.text);
    case JsonValue::Kind::list:
      json.begin_list();
      for (const JsonValue& item : value.items) write_value(json, item);
      return json.end_list();
    case JsonValue::Kind::object:
      json.begin_object();
      for (const JsonValue& member : value.items) write_value(json.key(member.key), member);
      return json.end_object();
  }
}

std::string to_json(const JsonValue& value) {
  std::string text;
  JsonWriter json(text);
  write_value(json, value);
  return text;
}

}  // namespace mayday::tools
