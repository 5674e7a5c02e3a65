#include "formats/values.hpp"

#include <locale>
#include <sstream>

#include "cellular/cause_text.hpp"
#include "core/digits.hpp"

namespace mayday::tools {
namespace {

template <class T>
std::optional<T> read_whole(JsonReader& reader, const JsonValue& value, long long most) {
  const std::optional<long long> number = reader.integer(value, 0, most);
  if (!number) return std::nullopt;
  return static_cast<T>(*number);
}

}  // namespace

std::optional<bool> read(JsonReader& reader, const JsonValue& value, Tag<bool>) {
  return reader.boolean(value);
}

std::optional<unsigned> read(JsonReader& reader, const JsonValue& value, Tag<unsigned>) {
  return read_whole<unsigned>(reader, value, std::numeric_limits<unsigned>::max());
}

std::optional<std::uint64_t> read(JsonReader& reader, const JsonValue& value, Tag<std::uint64_t>) {
  const std::optional<long long> number = whole_number(value);
  if (number && *number >= 0) return *number;
  reader.bad_text(value, "is not a whole number, 0 or more");
  return std::nullopt;
}

std::optional<double> read(JsonReader& reader, const JsonValue& value, Tag<double>) {
  // A recording has these for what a C host has given, and the engine is to refuse them again.
  if (value.text == "nan") return std::numeric_limits<double>::quiet_NaN();
  if (value.text == "inf") return std::numeric_limits<double>::infinity();
  std::istringstream digits{std::string(ascii::trimmed(value.text))};
  digits.imbue(std::locale::classic());
  double number = 0;
  if (digits >> number && digits.eof()) return number;
  reader.bad_text(value, "is not a number such as 48.2082, with a point before its decimals");
  return std::numeric_limits<double>::quiet_NaN();  // An empty report would withdraw the last one.
}

std::optional<Span<CivicPart>> read(JsonReader& reader, const JsonValue& value,
                                    Tag<Span<CivicPart>>) {
  if (!value.is(JsonValue::Kind::object)) {
    reader.bad_text(value, R"(is not an object such as {"country": "AT", "RD": "Ring"})");
    static constexpr CivicPart unreadable[] = {{"?", "?"}};  // Likewise.
    return Span<CivicPart>(unreadable);
  }
  std::vector<CivicPart> parts;
  for (const JsonValue& part : value.items) {
    if (part.is(JsonValue::Kind::number)) {  // A house number or a floor.
      parts.push_back({part.key, part.text});
    } else if (part.is(JsonValue::Kind::boolean) || part.is(JsonValue::Kind::list) ||
               (part.is(JsonValue::Kind::object) && part.find("hex") == nullptr)) {
      reader.bad_text(part, "is not text");
    } else if (!part.is(JsonValue::Kind::null)) {
      parts.push_back({part.key, reader.text(part).value_or("")});
    }
  }
  return Span<CivicPart>(reader.storage().keep(std::move(parts)));
}

std::optional<std::string_view> read(JsonReader& reader, const JsonValue& value,
                                     Tag<std::string_view>) {
  return reader.text(value);
}

std::optional<std::string> read(JsonReader& reader, const JsonValue& value, Tag<std::string>) {
  return std::optional<std::string>(reader.text(value));
}

std::optional<Bytes> read(JsonReader& reader, const JsonValue& value, Tag<Bytes>) {
  std::optional<Octets> octets = reader.hex(value);
  if (!octets) return std::nullopt;
  return Bytes(reader.storage().keep(std::move(*octets)));
}

std::optional<Duration> read(JsonReader& reader, const JsonValue& value, Tag<Duration>) {
  const std::optional<long long> count = whole_number(value);
  if (count && *count >= 0 && *count <= latest_time.count()) return Duration(*count);
  reader.mismatch(value, count && *count > 0
                             ? concat("at most ", latest_time.count(), " milliseconds")
                             : "milliseconds as a whole number, 0 or more");
  return std::nullopt;
}

std::optional<std::chrono::seconds> read(JsonReader& reader, const JsonValue& value,
                                         Tag<std::chrono::seconds>) {
  // It comes from the network, so a bad one must not stop the response.
  const bool has_digits = value.is(JsonValue::Kind::number) || value.is(JsonValue::Kind::text);
  const auto count = detail::whole_number(has_digits ? ascii::trimmed(value.text) : "");
  if (count) return std::chrono::seconds(*count);
  reader.bad_text(value, "is not a whole number of seconds");
  return std::nullopt;
}

std::optional<RequestId> read(JsonReader& reader, const JsonValue& value, Tag<RequestId>) {
  return read_whole<RequestId>(reader, value, largest_json_integer);
}

std::optional<Slot> read(JsonReader& reader, const JsonValue& value, Tag<Slot>) {
  if (value.text == "1") return Slot::first;
  if (value.text == "2") return Slot::second;
  return read<Slot>(reader, value, Tag<Slot>());
}

std::optional<Cause> read(JsonReader& reader, const JsonValue& value, Tag<Cause>) {
  if (value.is(JsonValue::Kind::number))
    return detail::cause_from(concat(whole_number(value).value_or(0)));
  const std::optional<std::string_view> text = reader.text(value);
  if (!text) return std::nullopt;
  return detail::cause_from(ascii::trimmed(*text));
}

std::optional<Categories> read(JsonReader& reader, const JsonValue& value, Tag<Categories>) {
  const std::optional<std::vector<Category>> list = read_list<Category>(reader, value);
  if (!list) return std::nullopt;
  Categories categories;
  for (const Category category : *list) categories = categories | category;
  return categories;
}

std::optional<std::vector<RemedyRule>> read(JsonReader& reader, const JsonValue& value,
                                            Tag<std::vector<RemedyRule>>) {
  if (!value.is(JsonValue::Kind::object)) {
    reader.mismatch(value, R"(an object such as {"503": ["next_pcscf"]})");
    return std::nullopt;
  }
  std::vector<RemedyRule> rules;
  for (const JsonValue& member : value.items) {
    const Result<StatusPattern> status = StatusPattern::parse(ascii::trimmed(member.key));
    if (!status) reader.fault(member, concat(status.error()));
    std::optional<std::vector<Remedy>> remedies = read_list<Remedy>(reader, member);
    if (status && remedies) rules.push_back({*status, std::move(*remedies)});
  }
  if (rules.size() != value.items.size()) return std::nullopt;
  return rules;
}

}  // namespace mayday::tools
