#include <ostream>

#include "mayday/detail/json_values.hpp"
#include "output/faults_json.hpp"
#include "replay/report.hpp"

namespace mayday::tools {
namespace {

class JsonReport : public Report {
 public:
  JsonReport(std::ostream& out, Detail detail) : out_(out), detail_(detail) {
    json_.begin_object();
    json_.key("scenarios").begin_list();
  }

  void begin(const Scenario& scenario) override {
    json_.begin_object();
    json_.key("file").text(scenario.file);
    json_.key("name").text(scenario.name);
    if (detail_ == Detail::timeline) json_.key("timeline").begin_list();
  }

  void add(const TimelineEntry& entry) override {
    if (detail_ == Detail::failures) return;
    std::visit([&](const auto& what) { write_entry(entry.time, what); }, entry.what);
    flush();
  }

  void end(const Scenario& /*scenario*/, const Outcome& outcome) override {
    if (detail_ == Detail::timeline) json_.end_list();
    json_.key("result").text(outcome.passed() ? "passed" : "failed");
    json_.key("failures").begin_list();
    for (const FailedExpectation& failure : outcome.failures) write_failure(failure);
    json_.end_list();
    detail::write_member(json_, "time_to_help_ms", outcome.time_to_help);
    if (outcome.left_open) detail::write_member(json_, "left_open", *outcome.left_open);
    json_.key("state").text(outcome.final_state);
    json_.end_object();
    flush();
  }

  void unusable(const InputFaults& faults) override {
    json_.begin_object();
    json_.key("file").text(faults.front().file);
    json_.key("result").text("unusable");
    write_faults(json_.key("faults"), faults);
    json_.end_object();
  }

  void finish(const Summary& summary) override {
    json_.end_list();
    json_.key("passed").number(summary.passed);
    json_.key("failed").number(summary.failed);
    json_.key("unusable").number(summary.unusable);
    json_.end_object();
    text_ += '\n';
    flush();
  }

 private:
  /// The report, its scenarios, one of them, and its timeline.
  static constexpr std::size_t broken_levels = 4;

  void write_entry(Time time, const OwnedEvent& event) {
    detail::write_event(json_, event.get(), time);
  }

  template <class What>
  void write_entry(Time time, const What& what) {
    json_.begin_object();
    detail::write_member(json_, "t", time);
    write_members(what);
    json_.end_object();
  }

  void write_members(const Restart& /*restart*/) { json_.key("restart").boolean(true); }
  void write_members(const Comment& comment) { json_.key("comment").text(comment.text); }
  void write_members(const Action& action) { detail::write_action_members(json_, action); }
  void write_members(const NewState& state) { json_.key("new_state").text(state.name); }
  void write_members(const FailedExpectation& failure) {
    json_.key("failed_step").number(failure.step);
  }
  void write_members(const NetworkDecision& decision) {
    json_.key("network").text(decision.element);
    json_.key("outcome").text(decision.outcome);
    detail::write_rule_members(json_, decision.rule);
  }

  void write_failure(const FailedExpectation& failure) {
    json_.begin_object();
    json_.key("step").number(failure.step);
    json_.key("line").number(failure.line);
    json_.key("wanted").text(failure.wanted);
    detail::write_member(json_, "happened", failure.happened);
    json_.end_object();
  }

  void flush() {
    out_ << text_;
    text_.clear();
  }

  std::ostream& out_;
  Detail detail_;
  std::string text_;
  JsonWriter json_{text_, broken_levels};
};

}  // namespace

std::unique_ptr<Report> json_report(std::ostream& out, Detail detail) {
  return std::make_unique<JsonReport>(out, detail);
}

}  // namespace mayday::tools
