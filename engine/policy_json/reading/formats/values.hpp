#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "formats/words.hpp"
#include "json/reader.hpp"
#include "mayday/core/ascii.hpp"
#include "text/text.hpp"

/// Reads each type that an event, an action or a policy has a member of. A view that is read points
/// into the JSON value or into the reader's storage.
namespace mayday::tools {

/// The largest whole number that every JSON reader holds exactly (RFC 8259 6).
inline constexpr long long largest_json_integer = (1LL << 53) - 1;

std::optional<bool> read(JsonReader& reader, const JsonValue& value, Tag<bool>);
std::optional<unsigned> read(JsonReader& reader, const JsonValue& value, Tag<unsigned>);
// What says where the handset is must not stop a host's event, so a bad one is left out.
std::optional<std::uint64_t> read(JsonReader& reader, const JsonValue& value, Tag<std::uint64_t>);
std::optional<double> read(JsonReader& reader, const JsonValue& value, Tag<double>);
std::optional<Span<CivicPart>> read(JsonReader& reader, const JsonValue& value,
                                    Tag<Span<CivicPart>>);
std::optional<std::string_view> read(JsonReader& reader, const JsonValue& value,
                                     Tag<std::string_view>);
std::optional<std::string> read(JsonReader& reader, const JsonValue& value, Tag<std::string>);
std::optional<Bytes> read(JsonReader& reader, const JsonValue& value, Tag<Bytes>);
/// A time, too.
std::optional<Duration> read(JsonReader& reader, const JsonValue& value, Tag<Duration>);
/// A number, or its digits as a header has them.
std::optional<std::chrono::seconds> read(JsonReader& reader, const JsonValue& value,
                                         Tag<std::chrono::seconds>);
std::optional<RequestId> read(JsonReader& reader, const JsonValue& value, Tag<RequestId>);
std::optional<Slot> read(JsonReader& reader, const JsonValue& value, Tag<Slot>);
/// A number, its digits or its name. A failure is never refused for its wording.
std::optional<Cause> read(JsonReader& reader, const JsonValue& value, Tag<Cause>);
/// It is defined beside the reader of policies.
std::optional<const OperatorPolicy*> read(JsonReader& reader, const JsonValue& value,
                                          Tag<const OperatorPolicy*>);
std::optional<Categories> read(JsonReader& reader, const JsonValue& value, Tag<Categories>);
std::optional<std::vector<RemedyRule>> read(JsonReader& reader, const JsonValue& value,
                                            Tag<std::vector<RemedyRule>>);

template <class T>
std::optional<T> read(JsonReader& reader, const JsonValue& value, Tag<T>);

template <class T>
std::optional<T> read_as(JsonReader& reader, const JsonValue& value) {
  return read(reader, value, Tag<T>());
}

/// Leaves `member` as it is when the object lacks it, or it is bad.
template <class T>
void read_member(Members& members, std::string_view name, T& member) {
  const JsonValue* value = members.take(name);
  if (value == nullptr) return;
  if (std::optional<T> given = read_as<T>(members.reader(), *value)) member = std::move(*given);
}

template <class Word>
void read_members(Members& members, Word& word) {
  Vocabulary<Word>::members(
      word, [&](std::string_view name, auto& member) { read_member(members, name, member); });
}

/// The members of which a word needs at least one.
template <class Word>
std::vector<std::string_view> needed_members() {
  if (std::is_same_v<Word, event::Dial>) return {"number", "service"};
  if (std::is_same_v<Word, event::SipResponse>) return {"message", "status"};
  if (std::is_same_v<Word, event::CallMoved>) return {"to"};
  if (std::is_same_v<Word, event::TextMessage>) return {"number"};
  if (detail::is_one_of<Word, ListedNumber, NumberRule>) return {"number"};
  return {};
}

template <class Word>
Word read_word(Members& members) {
  Word word = [] {
    if constexpr (std::is_same_v<Word, NumberRule>) {
      return NumberRule{*ShortNumber::from_digits("0")};  // Its own number is needed.
    } else {
      return Word{};
    }
  }();
  read_members(members, word);
  members.require_any(needed_members<Word>());
  return word;
}

/// Nothing if an entry has a fault.
template <class Entry>
std::optional<std::vector<Entry>> read_list(JsonReader& reader, const JsonValue& value) {
  const std::optional<Span<JsonValue>> items = reader.list(value);
  if (!items) return std::nullopt;
  const std::size_t faults_before = reader.faults().size();
  std::vector<Entry> entries;
  for (const JsonValue& item : *items) {
    if (std::optional<Entry> entry = read_as<Entry>(reader, item)) entries.push_back(*entry);
  }
  if (reader.faults().size() != faults_before) return std::nullopt;
  return entries;
}

template <class Word>
std::optional<Word> read_object(JsonReader& reader, const JsonValue& value) {
  if (!reader.is_object(value)) return std::nullopt;
  const std::size_t faults_before = reader.faults().size();
  Members members(reader, value);
  Word word = read_word<Word>(members);
  members.refuse_others();
  if (reader.faults().size() != faults_before) return std::nullopt;
  return word;
}

template <class T, class = void>
inline constexpr bool is_validated = false;
template <class T>
inline constexpr bool is_validated<T, std::void_t<decltype(T::parse(""))>> = true;

template <class T>
std::optional<T> read_text_type(JsonReader& reader, const JsonValue& value) {
  const std::optional<std::string_view> text = reader.text(value);
  if (!text) return std::nullopt;
  if constexpr (is_validated<T>) {
    const Result<T> parsed = T::parse(ascii::trimmed(*text));
    if (parsed) return *parsed;
    reader.bad_text(value, concat(parsed.error()));
  } else {
    if (text->size() <= T::capacity) return T::of(*text);
    reader.fault(value, concat("is longer than the ", T::capacity, " bytes that it can be"));
  }
  return std::nullopt;
}

template <class List>
std::optional<List> read_list_type(JsonReader& reader, const JsonValue& value) {
  using Entry = typename List::value_type;
  std::optional<std::vector<Entry>> entries = read_list<Entry>(reader, value);
  if (!entries) return std::nullopt;
  if constexpr (is_span<List>) {
    return List(reader.storage().keep(std::move(*entries)));
  } else if constexpr (std::is_same_v<List, std::vector<Entry>>) {
    return entries;
  } else {
    List list;
    for (const Entry& entry : *entries) list.push_back(entry);
    if (list.size() == entries->size()) return list;
    reader.fault(value, concat("has more than the ", List::capacity, " entries that it can have"));
    return std::nullopt;
  }
}

template <class T>
std::optional<T> read(JsonReader& reader, const JsonValue& value, Tag<T>) {
  if constexpr (std::is_enum_v<T>) {
    const std::optional<std::size_t> index = reader.choice(value, all_names<T>);
    if (!index) return std::nullopt;
    return static_cast<T>(*index);
  } else if constexpr (detail::is_optional<T>) {
    const T inner = read_as<typename T::value_type>(reader, value);
    if (!inner) return std::nullopt;
    return std::optional<T>(std::in_place, inner);
  } else if constexpr (is_word<T>) {
    return read_object<T>(reader, value);
  } else if constexpr (is_validated<T> || detail::is_text<T>) {
    return read_text_type<T>(reader, value);
  } else {
    return read_list_type<T>(reader, value);
  }
}

}  // namespace mayday::tools
