#include "replay/expectations.hpp"

#include <algorithm>

#include "output/plain.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

/// Every member that a pattern could differ in, false flags too, without the rule's prose.
std::string in_full(const JsonValue& action) {
  std::vector<std::string> words;
  for (const JsonValue& member : action.items) {
    if (member.key == "action") words.push_back(member.text);
    const bool is_prose =
        action.find("rule_id") != nullptr && (member.key == "rule" || member.key == "why");
    if (member.key != "action" && !is_prose) words.push_back(plain_member(member));
  }
  return words.empty() ? "any action" : joined(words, " ");
}

std::string deadline_text(std::optional<Time> deadline) {
  return deadline ? concat("the deadline ", deadline->count()) : "no deadline";
}

bool is_within(std::string_view state, std::string_view wanted) {
  if (!wanted.empty() && wanted.back() == '.') wanted.remove_suffix(1);
  return ascii::starts_ignoring_case(state, wanted) &&
         (state.size() == wanted.size() || state[wanted.size()] == '.');
}

class StepJudge {
 public:
  StepJudge(const Step& step, std::size_t number) : step_(step), number_(number) {}

  std::vector<FailedExpectation> failures() && { return std::move(failures_); }

  void judge(const std::vector<Action>& actions) {
    if (step_.expected.actions.empty() && step_.expected.forbidden.empty()) return;
    for (const Action& action : actions) actions_.push_back(json_of_action(action));
    judge_order();
    for (const Pattern& pattern : step_.expected.forbidden) {
      const auto found = find(pattern, actions_.begin());
      if (found != actions_.end()) fail("not " + in_full(pattern.members()), {in_full(*found)});
    }
  }

  void judge(const Engine& engine) {
    const Expectations& expected = step_.expected;
    if (expected.state && !is_within(engine.state(), *expected.state)) {
      fail("the state " + *expected.state, {concat("the state ", engine.state())});
    }
    if (expected.deadline && *expected.deadline != engine.next_deadline()) {
      fail(deadline_text(*expected.deadline), {deadline_text(engine.next_deadline())});
    }
  }

 private:
  using Place = std::vector<JsonValue>::const_iterator;

  Place find(const Pattern& pattern, Place from) const {
    return std::find_if(from, actions_.end(),
                        [&](const JsonValue& action) { return pattern.matches(action); });
  }

  /// Only the first pattern that is missed is reported: what it would have followed is unknown.
  void judge_order() {
    auto next = actions_.cbegin();
    for (const Pattern& pattern : step_.expected.actions) {
      const auto found = find(pattern, next);
      if (found == actions_.end()) {
        std::string wanted = in_full(pattern.members());
        if (find(pattern, actions_.begin()) != actions_.end()) {
          wanted += ", after " + (next - 1)->find("action")->text;
        }
        return fail(std::move(wanted), all_actions());
      }
      next = found + 1;
    }
  }

  std::vector<std::string> all_actions() const {
    if (actions_.empty()) return {"no action"};
    std::vector<std::string> lines(actions_.size());
    std::transform(actions_.begin(), actions_.end(), lines.begin(), in_full);
    return lines;
  }

  void fail(std::string wanted, std::vector<std::string> happened) {
    failures_.push_back({number_, step_.line, std::move(wanted), std::move(happened)});
  }

  const Step& step_;
  std::size_t number_;
  std::vector<JsonValue> actions_;
  std::vector<FailedExpectation> failures_;
};

}  // namespace

std::vector<FailedExpectation> unmet_expectations(const Step& step, std::size_t number,
                                                  const std::vector<Action>& actions,
                                                  const Engine& engine) {
  StepJudge judge(step, number);
  judge.judge(actions);
  judge.judge(engine);
  return std::move(judge).failures();
}

}  // namespace mayday::tools
