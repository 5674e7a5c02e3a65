#include "replay/judge.hpp"

#include <algorithm>

#include "text/text.hpp"

namespace mayday::tools::simulated {
namespace {

bool is_match(const DecisionPattern& pattern, const NetworkDecision& decision) {
  return (!pattern.element || name_of(*pattern.element) == decision.element) &&
         pattern.rule.value_or(decision.rule) == decision.rule &&
         decision.outcome.find(pattern.outcome) != std::string::npos;
}

std::string decision_text(std::string_view element, std::string_view outcome,
                          std::optional<Rule> rule) {
  return concat(element, outcome.empty() ? "" : " ", outcome,
                rule ? concat(" rule_id=", explain(*rule).id) : "");
}

std::vector<std::string> decision_lines(const std::vector<NetworkDecision>& decisions) {
  if (decisions.empty()) return {"no decision of the network"};
  std::vector<std::string> lines;
  lines.reserve(decisions.size());
  for (const NetworkDecision& decision : decisions) {
    lines.push_back(decision_text(decision.element, decision.outcome, decision.rule));
  }
  return lines;
}

std::string help_text(std::optional<Duration> time_to_help) {
  return time_to_help ? concat("help after ", time_to_help->count(), " ms") : "no help";
}

}  // namespace

std::optional<Disappointment> missed_decision(const std::vector<DecisionPattern>& patterns,
                                              const std::vector<NetworkDecision>& decisions) {
  auto next = decisions.begin();
  for (const DecisionPattern& pattern : patterns) {
    next = std::find_if(next, decisions.end(),
                        [&](const NetworkDecision& each) { return is_match(pattern, each); });
    if (next == decisions.end()) {
      const std::string_view element = pattern.element ? name_of(*pattern.element) : "any element";
      return {{decision_text(element, pattern.outcome, pattern.rule), decision_lines(decisions)}};
    }
    ++next;
  }
  return std::nullopt;
}

std::vector<Disappointment> unmet_outcome(const ExpectedOutcome& expected, const Outcome& outcome) {
  std::vector<Disappointment> unmet;
  const std::optional<Duration>& help = outcome.time_to_help;
  if (expected.within && (!help || *help > *expected.within)) {
    unmet.push_back({concat("help within ", expected.within->count(), " ms"), {help_text(help)}});
  } else if (expected.connected && *expected.connected != help.has_value()) {
    unmet.push_back({*expected.connected ? "help" : "no help", {help_text(help)}});
  }
  const Resources open = outcome.left_open.value_or(Resources());
  if (const auto& wanted = expected.left_open;
      wanted && !std::is_permutation(open.begin(), open.end(), wanted->begin(), wanted->end())) {
    unmet.push_back({left_open_text(*wanted), {left_open_text(open)}});
  }
  return unmet;
}

}  // namespace mayday::tools::simulated
