#include "replay/captions.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "formats/pattern.hpp"
#include "json/parser.hpp"
#include "mayday/detail/json_values.hpp"
#include "output/plain.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

/// An event has a false flag only where that differs from saying nothing; an action has them all.
enum class FalseFlags : std::uint8_t { shown, hidden };

/// Of a SIP message or a body, the first line is enough.
std::string first_line(std::string_view text) {
  constexpr std::size_t longest = 200;
  text = ascii::trimmed(text);
  const std::size_t end = std::min(text.find_first_of("\r\n"), longest);
  return concat(text.substr(0, end), end < text.size() ? "..." : "");
}

void add_details(std::vector<std::string>& words, JsonValue member, FalseFlags false_flags) {
  const bool is_flag = member.is(JsonValue::Kind::boolean);
  const bool is_empty_list = member.is(JsonValue::Kind::list) && member.items.empty();
  if (false_flags == FalseFlags::hidden && (is_empty_list || (is_flag && member.text == "false"))) {
    return;
  }
  if (member.key == "cell") {
    for (const JsonValue& inner : member.items) add_details(words, inner, false_flags);
  } else if (is_flag && member.text == "true") {
    words.push_back(member.key);
  } else if (member.key == "pidf_lo") {
    words.push_back(concat("pidf_lo(", member.text.size(), " octets)"));
  } else if (member.key == "state") {
    words.push_back(member.text);
  } else {
    member.text = first_line(member.text);
    words.push_back(plain_member(member));
  }
}

Caption caption_from(const JsonValue& object, FalseFlags false_flags) {
  constexpr std::array<std::string_view, 4> shown_elsewhere{"t", "rule", "why", "rule_id"};
  Caption caption;
  std::vector<std::string> words;
  for (const JsonValue& member : object.items) {
    if (member.key == "event" || member.key == "action") {
      caption.title = member.text;
    } else if (member.key == "id") {
      caption.title += " #" + member.text;
    } else if (std::count(shown_elsewhere.begin(), shown_elsewhere.end(), member.key) == 0) {
      add_details(words, member, false_flags);
    }
  }
  caption.details = joined(words, " ");
  return caption;
}

}  // namespace

Caption caption_of(const Event& event) {
  const auto write = [&](JsonWriter& json) { detail::write_event(json, event, Time()); };
  return caption_from(json_value_of(write), FalseFlags::shown);
}

Caption caption_of(const Action& action) {
  Caption caption = caption_from(json_of_action(action), FalseFlags::hidden);
  if (const auto* warning = action.as<action::Warning>()) {
    caption.details = printable(warning->message);
  }
  return caption;
}

std::string clause_of(Rule rule) {
  const RuleText& text = explain(rule);
  return concat(text.basis == Basis::policy ? "policy " : "", text.clause);
}

std::string reason_for(Rule rule) { return concat(clause_of(rule), ": ", explain(rule).why); }

std::string with_figures(std::string lead, const Outcome& outcome) {
  if (outcome.time_to_help)
    lead += concat(", help after ", in_seconds(*outcome.time_to_help), " s");
  if (outcome.left_open) lead += ", " + simulated::left_open_text(*outcome.left_open);
  return lead;
}

}  // namespace mayday::tools
