#include <memory>
#include <set>
#include <vector>

#include "command/common.hpp"
#include "mayday/c/types.h"
#include "pictures/ladder_reports.hpp"
#include "replay/replay.hpp"
#include "replay/report.hpp"
#include "scenario/field_log.hpp"

namespace mayday::tools {
namespace {

/// Replays files into every report. One that cannot be used does not stop the others.
class Batch {
 public:
  Batch(Console& console, Policy policy) : console_(console), policy_(std::move(policy)) {}

  void add_report(std::unique_ptr<Report> report) { reports_.push_back(std::move(report)); }

  void replay_path(const std::string& path) {
    const Parsed<std::vector<std::string>> files = scenario_files(path);
    if (!files) return refuse(files.error());
    for (const std::string& file : *files) {
      const Parsed<Scenario> scenario = load(file);
      scenario ? play(*scenario) : refuse(scenario.error());
    }
  }

  ExitCode finish() {
    for (const auto& report : reports_) report->finish(summary_);
    if (summary_.unusable != 0) return ExitCode::unusable;
    return summary_.failed != 0 ? ExitCode::failure : ExitCode::success;
  }

 private:
  Parsed<Scenario> load(const std::string& file) {
    const Parsed<Document> document = read_input(file, console_);
    if (!document) return document.error();
    Parsed<Scenario> scenario = parse_scenario(*document, policy_);
    if (scenario) return scenario;
    const std::optional<FieldLog> log = as_field_log(*document, policy_);
    if (!log) return scenario;
    for (const InputFault& fault : log->refused) {
      print_warning(console_, to_text(fault) + " (the line is left out, as the pipe refuses it)");
    }
    return parse_scenario(log->taken, policy_);
  }

  void warn_of_other_releases(const Scenario& scenario) {
    const std::string_view running = mayday_version();
    std::set<std::string_view> named{"", running};
    for (const Session& session : scenario.sessions) {
      const std::string& release = session.header.release;
      if (!named.insert(release).second) continue;
      print_warning(console_, concat(scenario.file, ": recorded by Mayday ", release,
                                     " and replayed by ", running, ", which may decide otherwise"));
    }
  }

  void play(const Scenario& scenario) {
    warn_of_other_releases(scenario);
    for (const auto& report : reports_) report->begin(scenario);
    const Outcome outcome = replay(scenario, [&](const TimelineEntry& entry) {
      for (const auto& report : reports_) report->add(entry);
    });
    for (const auto& report : reports_) report->end(scenario, outcome);
    ++(outcome.passed() ? summary_.passed : summary_.failed);
  }

  void refuse(const InputFaults& faults) {
    print_faults(console_, faults);
    for (const auto& report : reports_) report->unusable(faults);
    ++summary_.unusable;
  }

  Console& console_;
  Policy policy_;
  std::vector<std::unique_ptr<Report>> reports_;
  Summary summary_;
};

/// `--junit a.json b.json` lacks the report's name, and must not cost a scenario.
std::optional<OutputFile> report_file(const Arguments& arguments, std::string_view option) {
  if (!arguments.has(option)) return std::nullopt;
  const std::string path(arguments.value(option));
  if (is_named_as_scenario(path)) {
    throw Unusable(option, path + " is named like a scenario; give the report a file of its own");
  }
  return OutputFile(path);
}

enum class ReplayFormat : std::uint8_t { text, brief, json, mermaid };
constexpr auto names_of(ReplayFormat) { return name_list("text", "brief", "json", "mermaid"); }

ReplayFormat chosen_format(const Arguments& arguments) {
  const bool wants_json = arguments.has(json_option.name);
  if (!arguments.has("--format")) return wants_json ? ReplayFormat::json : ReplayFormat::text;
  if (wants_json) throw Unusable("--format", "does not go with --json");
  return static_cast<ReplayFormat>(chosen_name(arguments, "--format", all_names<ReplayFormat>));
}

std::unique_ptr<Report> printed_report(const Arguments& arguments, Console& console) {
  const ReplayFormat format = chosen_format(arguments);
  const Detail detail = arguments.has("--quiet") ? Detail::failures : Detail::timeline;
  if (format == ReplayFormat::text) return text_report(console.out, console.colour, detail);
  if (format == ReplayFormat::json) return json_report(console.out, detail);
  if (detail == Detail::failures)
    throw Unusable("--quiet", concat("does not go with --format ", name_of(format)));
  if (format == ReplayFormat::brief) return text_report(console.out, console.colour, Detail::brief);
  return mermaid_report(console.out);
}

ExitCode run_replay(const Arguments& arguments, Console& console) {
  Batch batch(console, chosen_policy(arguments, console));
  batch.add_report(printed_report(arguments, console));
  std::optional<OutputFile> junit = report_file(arguments, "--junit");
  if (junit) batch.add_report(junit_report(junit->stream()));
  std::optional<OutputFile> page = report_file(arguments, "--html");
  if (page) batch.add_report(html_report(page->stream()));
  for (const std::string& path : arguments.values("PATH")) batch.replay_path(path);
  const ExitCode code = batch.finish();
  if (junit) junit->close();
  if (page) page->close();
  return code;
}

}  // namespace

Subcommand replay_subcommand() {
  return {
      "replay",
      "Run scenarios, and show each decision with its clause",
      "--quiet --junit report.xml fixtures",
      {{"PATH", "", "A scenario, a log in JSON Lines, a folder of them, or - for standard input",
        Option::Count::at_least_one},
       {"--quiet", "", "Show only failures and the summary"},
       json_option,
       {"--format", "NAME",
        "Print text (the default), brief text, json, or a mermaid sequence diagram"},
       {"--html", "FILE", "Also write a page with a ladder diagram of each scenario"},
       {"--junit", "FILE", "Also write a JUnit XML report"},
       policy_option},
      run_replay};
}

}  // namespace mayday::tools
