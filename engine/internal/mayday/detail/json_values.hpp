#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "mayday/actions.hpp"
#include "mayday/core/time.hpp"
#include "mayday/detail/json_writer.hpp"
#include "mayday/events.hpp"
#include "mayday/policy/policy.hpp"

/// The JSON form of events, actions, policies and their members. It is part of mayday::recorder.
namespace mayday::detail {

/// Members at their default are left out.
void write_event(JsonWriter& json, const Event& event, Time now);
/// Empty text, and a member that has no value, are left out.
void write_action(JsonWriter& json, const Action& action);
/// The same, into an object that the caller has begun.
void write_action_members(JsonWriter& json, const Action& action);
/// "rule", which is the clause, "why" and "rule_id".
void write_rule_members(JsonWriter& json, Rule rule);

enum class Keys : std::uint8_t { all, changed };
/// The keys, into an object that the caller has begun.
void write_policy_keys(JsonWriter& json, const Policy& policy, Keys keys);
/// The same for the keys that count.
void write_policy_keys(JsonWriter& json, const OperatorPolicy& given);

/// The members that are not at their default, as an object.
void write(JsonWriter& json, const Cell& cell);
void write(JsonWriter& json, const CellId& cell);
void write(JsonWriter& json, const ListedNumber& entry);
void write(JsonWriter& json, const NumberRule& rule);
void write(JsonWriter& json, const EpdgSelection& entry);

void write(JsonWriter& json, const std::vector<RemedyRule>& rules);
/// The keys that count.
void write(JsonWriter& json, const OperatorPolicy* given);
void write(JsonWriter& json, Categories categories);
void write(JsonWriter& json, Cause cause);
void write(JsonWriter& json, Bytes bytes);
/// What is not finite is written as text.
void write(JsonWriter& json, double measure);
void write(JsonWriter& json, Span<CivicPart> address);
/// The document, as text.
void write(JsonWriter& json, const LocationObject& object);

template <class T>
inline constexpr bool is_optional = false;
template <class T>
inline constexpr bool is_optional<std::optional<T>> = true;

template <class T>
inline constexpr bool is_text = std::is_convertible_v<const T&, std::string_view>;

template <class T, class... Candidates>
inline constexpr bool is_one_of = (std::is_same_v<T, Candidates> || ...);

/// The types that are held packed, and give their text on request.
template <class T>
inline constexpr bool is_packed_text = is_one_of<T, Mcc, Plmn, ShortNumber>;

template <class T>
void write(JsonWriter& json, const T& value) {
  if constexpr (std::is_same_v<T, bool>) {
    json.boolean(value);
  } else if constexpr (std::is_integral_v<T>) {
    json.number(value);
  } else if constexpr (std::is_same_v<T, RequestId>) {
    json.number(static_cast<std::uint64_t>(value));
  } else if constexpr (is_one_of<T, Duration, std::chrono::seconds>) {
    json.number(value.count());
  } else if constexpr (std::is_enum_v<T>) {
    json.text(name_of(value));
  } else if constexpr (is_text<T>) {
    json.text(value);
  } else if constexpr (is_packed_text<T>) {
    json.text(value.text());
  } else if constexpr (is_optional<T>) {
    value ? write(json, *value) : json.null();
  } else {
    json.begin_list();
    for (const auto& item : value) write(json, item);
    json.end_list();
  }
}

template <class T>
void write_member(JsonWriter& json, std::string_view name, const T& value) {
  write(json.key(name), value);
}

template <class T>
std::string json_of(const T& value) {
  std::string text;
  JsonWriter json(text);
  write(json, value);
  return text;
}

/// Every member of an event has the default of its type.
template <class T>
bool is_default(const T& value) {
  if constexpr (is_optional<T>) {
    return !value;
  } else if constexpr (std::is_scalar_v<T>) {
    return value == T{};
  } else if constexpr (is_packed_text<T>) {
    return false;
  } else {
    return value.empty();
  }
}

/// Of an action's members, flags and lists are always written.
template <class T>
bool says_nothing(const T& value) {
  if constexpr (is_optional<T> || std::is_same_v<T, Msd>) {
    return is_default(value);
  } else if constexpr (is_text<T>) {
    return std::string_view(value).empty();
  } else {
    return false;
  }
}

}  // namespace mayday::detail
