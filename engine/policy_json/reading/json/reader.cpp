#include "json/reader.hpp"

#include <algorithm>
#include <utility>

#include "input/limits.hpp"
#include "mayday/core/ascii.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

constexpr std::size_t longest_quote = 40;

std::string clipped(std::string_view text) {
  return concat(text.substr(0, longest_quote), text.size() > longest_quote ? "..." : "");
}

/// Items lie in the order of their offsets, so the way down needs no links to parents.
std::string path_to(const JsonValue& root, const JsonValue& value) {
  std::string path;
  for (const JsonValue* parent = &root; parent != &value;) {
    const auto after =
        std::partition_point(parent->items.begin(), parent->items.end(),
                             [&](const JsonValue& item) { return item.offset <= value.offset; });
    if (after == parent->items.begin()) break;
    const auto child = after - 1;
    path += parent->is(JsonValue::Kind::list)
                ? concat('[', child - parent->items.begin(), ']')
                : concat(path.empty() ? "" : ".", clipped(child->key));
    parent = &*child;
  }
  return path;
}

std::string found_instead(const JsonValue& value) {
  switch (value.kind) {
    case JsonValue::Kind::list:
      return "a list";
    case JsonValue::Kind::object:
      return "an object";
    case JsonValue::Kind::text:
      return concat("the text ", quoted_input(value.text));
    default:
      return clipped(value.text);
  }
}

}  // namespace

void JsonReader::fault(const JsonValue& value, std::string problem) {
  if (!faults_.full()) faults_.add(value.offset, path_to(root_, value), std::move(problem));
}

void JsonReader::bad_text(const JsonValue& value, std::string problem) {
  if (warnings_ == nullptr) return fault(value, std::move(problem));
  warnings_->push_back(Problem::of(path_to(root_, value), ": ", problem, "; it is left out"));
}

void JsonReader::mismatch(const JsonValue& value, std::string_view wanted) {
  fault(value, concat("expected ", wanted, ", found ", found_instead(value)));
}

std::optional<bool> JsonReader::boolean(const JsonValue& value) {
  if (value.is(JsonValue::Kind::boolean)) return value.text == "true";
  mismatch(value, "true or false");
  return std::nullopt;
}

std::optional<long long> JsonReader::integer(const JsonValue& value, long long least,
                                             long long most) {
  const std::optional<long long> whole = whole_number(value);
  if (whole && *whole >= least && *whole <= most) return whole;
  mismatch(value, concat("a whole number from ", least, " to ", most));
  return std::nullopt;
}

std::optional<std::string_view> JsonReader::text(const JsonValue& value) {
  if (value.is(JsonValue::Kind::text)) return value.text;
  if (const JsonValue* digits = value.find("hex"); digits != nullptr && value.items.size() == 1) {
    const std::optional<Octets> bytes = hex(*digits);
    if (!bytes) return std::nullopt;
    return storage_.keep(std::string(bytes->begin(), bytes->end()));
  }
  if (value.is(JsonValue::Kind::number)) {
    fault(value, concat("a JSON number loses leading zeros; write it in quotes, as \"",
                        clipped(value.text), '"'));
  } else {
    mismatch(value, "text in quotes");
  }
  return std::nullopt;
}

std::optional<Octets> JsonReader::hex(const JsonValue& value) {
  const std::optional<std::string_view> digits = text(value);
  if (!digits) return std::nullopt;
  Result<Octets> octets = parse_hex(*digits);
  if (octets) return std::move(*octets);
  bad_text(value, concat(octets.error()));
  return std::nullopt;
}

std::optional<std::size_t> JsonReader::choice(const JsonValue& value, Names names,
                                              std::string_view kind, std::string_view listed_by) {
  if (!value.is(JsonValue::Kind::text)) {
    mismatch(value, listed_by.empty() ? "one of " + joined(names, ", ") : "text in quotes");
    return std::nullopt;
  }
  const std::string_view word = ascii::trimmed(value.text);
  if (const std::optional<std::size_t> index = find_name(word, names)) return index;
  if (!faults_.full()) fault(value, unknown_name(kind, word, names, listed_by));
  return std::nullopt;
}

std::optional<Span<JsonValue>> JsonReader::list(const JsonValue& value) {
  if (!value.is(JsonValue::Kind::list)) return Span<JsonValue>(&value, 1);
  if (value.items.size() <= limits::list_entries) return Span<JsonValue>(value.items);
  fault(value, concat("has ", value.items.size(), " entries; the limit is ", limits::list_entries));
  return std::nullopt;
}

bool JsonReader::is_object(const JsonValue& value) {
  if (!value.is(JsonValue::Kind::object)) mismatch(value, "an object");
  return value.is(JsonValue::Kind::object);
}

const JsonValue* Members::take_even_null(std::string_view name) {
  known_.push_back(name);
  return object_.find(name);
}

const JsonValue* Members::take(std::string_view name) {
  const JsonValue* member = take_even_null(name);
  return member != nullptr && member->is(JsonValue::Kind::null) ? nullptr : member;
}

void Members::require_any(const std::vector<std::string_view>& names) {
  if (names.empty()) return;
  for (const std::string_view name : names) {
    const JsonValue* member = object_.find(name);
    if (member != nullptr && !member->is(JsonValue::Kind::null)) return;
  }
  reader_.fault(object_, concat("needs \"", joined(names, "\" or \""), '"'));
}

void Members::refuse_others(std::string_view listed_by) {
  for (const JsonValue& member : object_.items) {
    if (reader_.faults().full()) return;
    if (std::find(known_.begin(), known_.end(), member.key) == known_.end()) {
      reader_.fault(member, unknown_name("key", member.key, known_, listed_by));
    }
  }
}

}  // namespace mayday::tools
