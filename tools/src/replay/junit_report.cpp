#include <ostream>
#include <pugixml.hpp>

#include "replay/report.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

/// pugixml escapes markup; printable() keeps out what XML 1.0 cannot hold at all.
void set_attribute(pugi::xml_node node, const char* name, std::string_view value) {
  node.append_attribute(name) = printable(value).c_str();
}

class JunitReport : public Report {
 public:
  explicit JunitReport(std::ostream& out)
      : out_(out), suite_(document_.append_child("testsuites").append_child("testsuite")) {
    set_attribute(suite_, "name", "mayday replay");
  }

  void end(const Scenario& scenario, const Outcome& outcome) override {
    const pugi::xml_node test = add_test(scenario.file, scenario.name);
    std::vector<std::string> lines;
    lines.reserve(outcome.failures.size());
    for (const FailedExpectation& failure : outcome.failures) {
      lines.push_back(
          printable(concat("step ", failure.step, " (line ", failure.line, "): wanted ",
                           failure.wanted, "; happened: ", joined(failure.happened, "; "))));
    }
    if (!lines.empty()) add_problem(test, "failure", lines);
  }

  void unusable(const InputFaults& faults) override {
    std::vector<std::string> lines;
    for (const InputFault& fault : faults) lines.push_back(to_text(fault));
    add_problem(add_test(faults.front().file, faults.front().file), "error", lines);
  }

  void finish(const Summary& summary) override {
    for (const pugi::xml_node node : {suite_.parent(), suite_}) {
      set_attribute(node, "tests", concat(summary.passed + summary.failed + summary.unusable));
      set_attribute(node, "failures", concat(summary.failed));
      set_attribute(node, "errors", concat(summary.unusable));
    }
    document_.save(out_, "  ");
  }

 private:
  pugi::xml_node add_test(std::string_view file, std::string_view name) {
    const pugi::xml_node test = suite_.append_child("testcase");
    set_attribute(test, "classname", file);
    set_attribute(test, "name", name);
    return test;
  }

  static void add_problem(pugi::xml_node test, const char* kind,
                          const std::vector<std::string>& lines) {
    const pugi::xml_node problem = test.append_child(kind);
    set_attribute(problem, "message", lines.front());
    problem.text() = joined(lines, "\n").c_str();
  }

  std::ostream& out_;
  pugi::xml_document document_;
  pugi::xml_node suite_;
};

}  // namespace

std::unique_ptr<Report> junit_report(std::ostream& out) {
  return std::make_unique<JunitReport>(out);
}

}  // namespace mayday::tools
