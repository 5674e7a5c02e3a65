#include "mayday/detail/json_values.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <variant>

#include "mayday/detail/vocabulary.hpp"
#include "policy/keys.hpp"

namespace mayday::detail {
namespace {

template <class Word>
void write_given_members(JsonWriter& json, const Word& word) {
  Vocabulary<Word>::members(word, [&](std::string_view name, const auto& member) {
    // A reader takes a result without an id as the answer to the latest request.
    if (!is_default(member) || name == "id") write_member(json, name, member);
  });
}

template <class Word>
void write_object(JsonWriter& json, const Word& word) {
  json.begin_object();
  write_given_members(json, word);
  json.end_object();
}

/// A reader refuses these when they have no content, so an empty one is written as such.
void write_empty_content(JsonWriter& json, const Event& event) {
  if (const auto* dial = std::get_if<event::Dial>(&event)) {
    if (dial->number.empty() && dial->service.empty()) json.key("number").text("");
  } else if (const auto* response = std::get_if<event::SipResponse>(&event)) {
    if (response->message.empty() && response->parts.status == 0) json.key("message").text("");
  } else if (const auto* message = std::get_if<event::TextMessage>(&event)) {
    if (message->number.empty()) json.key("number").text("");
  }
}

}  // namespace

void write_event(JsonWriter& json, const Event& event, Time now) {
  json.begin_object();
  write_member(json, "t", now);
  std::visit(
      [&](const auto& word) {
        json.key("event").text(Vocabulary<std::decay_t<decltype(word)>>::name);
        write_given_members(json, word);
      },
      event);
  write_empty_content(json, event);
  json.end_object();
}

void write_action(JsonWriter& json, const Action& action) {
  json.begin_object();
  write_action_members(json, action);
  json.end_object();
}

void write_action_members(JsonWriter& json, const Action& action) {
  std::visit(
      [&](const auto& word) {
        using Words = Vocabulary<std::decay_t<decltype(word)>>;
        json.key("action").text(Words::name);
        if (action.is_request()) write_member(json, "id", action.id);
        Words::members(word, [&](std::string_view name, const auto& member) {
          if (!says_nothing(member)) write_member(json, name, member);
        });
      },
      action.what);
  if (action.slot != Slot::first) write_member(json, "slot", action.slot);
  write_rule_members(json, action.rule);
}

void write_rule_members(JsonWriter& json, Rule rule) {
  const RuleText& text = explain(rule);
  json.key("rule").text(text.clause);
  json.key("why").text(text.why);
  json.key("rule_id").text(text.id);
}

void write_policy_keys(JsonWriter& json, const Policy& policy, Keys keys) {
  for_each_key(
      policy, [&](const PolicyKey& key, const auto& member, const auto& preset, auto... /*range*/) {
        if (keys == Keys::all || !(member == preset)) {
          write_member(json, key.name, member);
        }
      });
}

void write(JsonWriter& json, const Cell& cell) { write_object(json, cell); }
void write(JsonWriter& json, const CellId& cell) { write_object(json, cell); }
void write(JsonWriter& json, const ListedNumber& entry) { write_object(json, entry); }
void write(JsonWriter& json, const NumberRule& rule) { write_object(json, rule); }
void write(JsonWriter& json, const EpdgSelection& entry) { write_object(json, entry); }

void write(JsonWriter& json, const std::vector<RemedyRule>& rules) {
  json.begin_object();
  for (const RemedyRule& rule : rules) write_member(json, rule.status.text(), rule.remedies);
  json.end_object();
}

void write_policy_keys(JsonWriter& json, const OperatorPolicy& given) {
  const auto& named = given.named_keys;
  for_each_key(given.policy, [&](const PolicyKey& key, const auto& member, const auto& preset,
                                 auto... /*range*/) {
    if (!(member == preset) || std::count(named.begin(), named.end(), key.name) != 0)
      write_member(json, key.name, member);
  });
}

void write(JsonWriter& json, const OperatorPolicy* given) {
  json.begin_object();
  write_policy_keys(json, *given);
  json.end_object();
}

void write(JsonWriter& json, Categories categories) {
  json.begin_list();
  for (std::size_t bit = 0; bit < all_names<Category>.size(); ++bit) {
    if (categories.has(static_cast<Category>(bit))) json.text(all_names<Category>[bit]);
  }
  json.end_list();
}

void write(JsonWriter& json, Cause cause) {
  for (const CauseName& known : cause_names) {
    if (known.cause == cause) return json.text(known.name);
  }
  json.number(static_cast<unsigned>(cause));
}

void write(JsonWriter& json, Bytes bytes) { json.hex(bytes.data(), bytes.size()); }

void write(JsonWriter& json, double measure) {
  if (!std::isfinite(measure)) return json.text(std::isnan(measure) ? "nan" : "inf");
  char printed[40];
  const int size = std::snprintf(printed, sizeof printed, "%.15g", measure);
  std::string number;
  for (const char each : std::string_view(printed, static_cast<std::size_t>(size))) {
    // Anything else is the locale's decimal sign, which may take several bytes.
    const bool is_plain = ascii::is_digit(each) || each == '-' || each == '+' || each == 'e';
    if (is_plain || number.back() != '.') number += is_plain ? each : '.';
  }
  json.raw(number);
}

void write(JsonWriter& json, Span<CivicPart> address) {
  json.begin_object();
  for (const CivicPart* part = address.begin(); part != address.end(); ++part) {
    // JSON has no room for a name that is given twice, or that is not UTF-8.
    const std::string name(quoted_input(part->name).view());
    const auto has_name = [&](const CivicPart& each) { return each.name == part->name; };
    if (std::any_of(address.begin(), part, has_name)) continue;
    write_member(json, std::string_view(name).substr(1, name.size() - 2), part->value);
  }
  json.end_object();
}

void write(JsonWriter& json, const LocationObject& object) {
  std::string document(max_pidf_lo + 1, '\0');
  document.resize(write_pidf_lo(object, document.data(), document.size()));
  json.text(document);
}

}  // namespace mayday::detail
