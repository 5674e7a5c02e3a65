#include <ostream>

#include "mayday/detail/json_values.hpp"
#include "mayday/tools/command/common.hpp"
#include "mayday/tools/command/findings.hpp"
#include "mayday/tools/json/parser.hpp"
#include "mayday/tools/verify/explorer.hpp"

namespace mayday::tools {
namespace {

struct VerifyReport {
  Bounds bounds;
  Verification verification;
  WorstTimes times{};
  std::string saved_as{};

  std::string_view result_of(Property property) const {
    const auto& example = verification.counterexample;
    if (!example) return "holds";
    return example->violation.property == property ? "violated" : "undecided";
  }

  /// Calls visit(name, time) for each kind of route.
  template <class Visit>
  void for_each_time(const Visit& visit) const {
    for (std::size_t domain = 0; domain < times.by_domain.size(); ++domain) {
      visit(all_names<Domain>[domain], times.by_domain[domain]);
    }
    visit("wlan_without_cell", times.wlan_without_cell);
  }
};

std::size_t rows_in_all_tables() {
  std::size_t rows = 0;
  for (const detail::ChartMachine& machine : detail::Inspector::chart())
    rows += machine.rows.size();
  return rows;
}

void write_verify_report(JsonWriter& json, const VerifyReport& report) {
  const Verification& verification = report.verification;
  json.key("starts").number(verification.starts);
  json.key("disturbances").number(report.bounds.disturbances);
  json.key("cells").number(report.bounds.cells_found);
  json.key("states").number(verification.states);
  json.key("transitions").number(verification.transitions);
  json.key("rows_taken").number(verification.rows_taken.size());
  json.key("rows").number(rows_in_all_tables());
  json.key("properties").begin_object();
  for (const std::string_view name : all_names<Property>) {
    json.key(name).text(report.result_of(*from_name<Property>(name)));
  }
  json.end_object();
  json.key("worst_ms").begin_object();
  report.for_each_time([&](std::string_view name, std::optional<Duration> time) {
    if (time) json.key(name).number(time->count());
  });
  json.end_object();
  if (verification.counterexample)
    write_finding(json, *verification.counterexample, report.saved_as);
}

void print_verify_report(std::ostream& out, const VerifyReport& report) {
  const Verification& verification = report.verification;
  out << "Bounds    " << verification.starts << " starting situations. In each run, at most "
      << report.bounds.disturbances << " disturbance(s) and " << report.bounds.cells_found
      << " cell(s) found.\n"
      << "          First round: every answer, at once, slow, late, twice or never.\n"
      << "          Later rounds and calls: success or failure. Any round may be the last.\n"
      << "Explored  " << verification.states << " states, " << verification.transitions
      << " transitions, " << verification.rows_taken.size() << " of " << rows_in_all_tables()
      << " table rows\n\n";
  for (const std::string_view name : all_names<Property>) {
    const Property property = *from_name<Property>(name);
    out << name << "  " << padded(report.result_of(property), 11) << statement_of(property) << '\n';
  }
  out << "S3 and S4 are about numbers, not order. Property tests hold them.\n\n";
  if (verification.counterexample)
    return print_finding(out, *verification.counterexample, report.saved_as);

  out << "Longest time from the dial until a route starts, if nothing rings:\n";
  report.for_each_time([&](std::string_view name, std::optional<Duration> time) {
    out << "  " << padded(name, 19) << (time ? concat(time->count(), " ms") : "never") << '\n';
  });
}

ExitCode run_verify(const Arguments& arguments, Console& console) {
  const Policy policy = chosen_policy(arguments);
  Bounds bounds;
  const auto take = [&](std::string_view option, unsigned& bound) {
    bound = static_cast<unsigned>(number_option(arguments, option, 0, 4).value_or(bound));
  };
  take("--disturbances", bounds.disturbances);
  take("--cells", bounds.cells_found);
  const auto show_progress = [&](std::size_t done, std::size_t starts, std::uint64_t states) {
    show_status_line(console, concat(done, " of ", starts, " situations, ", states, " states"));
  };

  VerifyReport report{bounds, verify(policy, bounds, {}, show_progress)};
  const auto& example = report.verification.counterexample;
  if (example) {
    report.saved_as = save_finding(arguments, *example, policy);
  } else {
    report.times = worst_times(policy, bounds);
  }
  show_status_line(console, "");
  if (arguments.has(json_option.name)) {
    print_json(console,
               json_object_of([&](JsonWriter& json) { write_verify_report(json, report); }));
  } else {
    print_verify_report(console.out, report);
  }
  return example ? ExitCode::failure : ExitCode::success;
}

}  // namespace

Subcommand verify_subcommand() {
  return {"verify",
          "Check the engine over every order of answers, under a policy",
          "--policy operator.json",
          {policy_option,
           {"--disturbances", "N",
            "How many hang-ups, redials and changes of fact a run may have (default 1)"},
           {"--cells", "N", "How many cells the scans of a run may find (default 1)"},
           finding_option,
           json_option},
          run_verify};
}

}  // namespace mayday::tools
