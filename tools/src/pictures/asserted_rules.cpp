#include "pictures/asserted_rules.hpp"

#include <algorithm>

#include "core/tokens.hpp"
#include "mayday/core/ascii.hpp"

namespace mayday::tools {
namespace {

void add_rule(std::set<Rule>& rules, std::string_view id) {
  for (const RuleText& rule : all_rules()) {
    if (rule.id == id) rules.insert(rule.rule);
  }
}

bool starts(std::string_view text, std::string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}

void skip_past(std::string_view& source, std::string_view end) {
  const std::size_t at = source.find(end);
  source.remove_prefix(at == detail::npos ? source.size() : at + end.size());
}

/// The size of the string or character literal that `source` starts with.
std::size_t literal_size(std::string_view source) {
  std::size_t at = 1;
  while (at < source.size() && source[at] != source.front()) at += source[at] == '\\' ? 2U : 1U;
  return std::min(at + 1, source.size());
}

/// Removes and returns a name, a number or one other character. A comment or a literal is removed,
/// and gives nothing.
std::string_view take_token(std::string_view& source) {
  const char first = source.front();
  if (starts(source, "//") || starts(source, "/*")) {
    skip_past(source, source[1] == '/' ? "\n" : "*/");
  } else if (starts(source, "R\"")) {
    source.remove_prefix(2);
    skip_past(source, ")" + std::string(detail::take_until(source, '(')) + '"');
  } else if (first == '"' || first == '\'') {
    source.remove_prefix(literal_size(source));
  } else {
    const std::string_view word = detail::take_while(source, [&](char c) {
      return ascii::is_alphanumeric(c) || c == '_' || (c == '\'' && ascii::is_digit(first));
    });
    if (!word.empty()) return word;
    const std::string_view mark = source.substr(0, 1);
    source.remove_prefix(1);
    return mark;
  }
  return {};
}

}  // namespace

std::set<Rule> rules_asserted_by(const Scenario& scenario) {
  std::set<Rule> rules;
  for (const Session& session : scenario.sessions) {
    for (const Step& step : session.steps) {
      for (const Pattern& pattern : step.expected.actions) {
        if (const JsonValue* id = pattern.members().find("rule_id")) add_rule(rules, id->text);
      }
      for (const simulated::DecisionPattern& decision : step.expected.decisions) {
        if (decision.rule) rules.insert(*decision.rule);
      }
    }
  }
  return rules;
}

std::set<Rule> rules_asserted_in(std::string_view source) {
  enum class Place : std::uint8_t { elsewhere, assertion };
  std::set<Rule> rules;
  Place place = Place::elsewhere;
  while (!source.empty()) {
    const std::string_view token = take_token(source);
    if (starts(token, "CHECK") || starts(token, "REQUIRE")) place = Place::assertion;
    if (token == ";") place = Place::elsewhere;
    if (place == Place::assertion && token == "Rule" && starts(source, "::")) {
      source.remove_prefix(2);
      if (!source.empty()) add_rule(rules, take_token(source));
    }
  }
  return rules;
}

}  // namespace mayday::tools
