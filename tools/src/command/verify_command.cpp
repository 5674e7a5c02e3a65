#include <cstdint>

#include "command/common.hpp"
#include "command/findings.hpp"
#include "json/parser.hpp"
#include "verify_report.hpp"

namespace mayday::tools {
namespace {

constexpr unsigned long long default_time_limit_s = 55;

/// The slowest world is only a by-product, so a folder that cannot take it fails nothing.
std::string save_slowest_world(const Arguments& arguments, Console& console,
                               const std::string& scenario) {
  const bool is_asked_for = arguments.has(finding_option.name);
  std::string path(is_asked_for ? arguments.value(finding_option.name) : "worst-world.json");
  try {
    OutputFile file(path);
    file.stream() << scenario;
    file.close();
  } catch (const Unusable& failure) {
    print_warning(console, to_text(failure.faults.front()));
    return {};
  }
  return path;
}

std::string save_scenario(const Arguments& arguments, Console& console, const VerifyReport& report,
                          const Policy& policy) {
  if (const auto& example = report.verification.counterexample) {
    return save_finding(arguments, scenario_text(*example, policy));
  }
  if (const auto property = report.violated_outcome()) {
    return save_finding(arguments, report.total_of(*property).scenario);
  }
  const std::string& slowest = report.outcomes.slowest_scenario;
  return slowest.empty() ? std::string() : save_slowest_world(arguments, console, slowest);
}

ExitCode run_verify(const Arguments& arguments, Console& console) {
  const Policy policy = chosen_policy(arguments, console);
  Bounds bounds;
  const auto take = [&](std::string_view option, unsigned& bound) {
    bound = static_cast<unsigned>(number_option(arguments, option, 0, 4).value_or(bound));
  };
  take("--disturbances", bounds.disturbances);
  take("--cells", bounds.cells_found);
  if (!arguments.has("--disturbances") && !arguments.has("--cells"))
    bounds.scope = Bounds::Scope::key_starts;
  WorldChoice worlds;
  worlds.count = number_option(arguments, "--worlds", 0, 10'000'000).value_or(worlds.count);
  worlds.seed = number_option(arguments, "--seed", 0, UINT64_MAX).value_or(worlds.seed);
  const TimeLimit limit(std::chrono::seconds(
      number_option(arguments, "--time-limit", 1, 604'800).value_or(default_time_limit_s)));
  const auto show_progress = [&](std::size_t done, std::size_t starts, std::uint64_t states) {
    show_status_line(console, concat(done, " of ", starts, " situations, ", states, " states"));
  };

  // The quickest and most telling part goes first, in case the time runs out.
  show_status_line(console, concat("playing ", worlds.count, " worlds"));
  VerifyReport report{
      bounds, check_outcomes(policy, worlds, limit), check_more_accesses(policy, worlds, limit),
      worst_times(policy, bounds, limit), verify(policy, bounds, {}, show_progress, limit)};
  show_status_line(console, "");
  report.saved_as = save_scenario(arguments, console, report, policy);
  if (arguments.has(json_option.name)) {
    print_json(console,
               json_object_of([&](JsonWriter& json) { write_verify_report(json, report); }));
  } else {
    print_verify_report(console.out, report);
  }
  return report.has_violation() ? ExitCode::failure : ExitCode::success;
}

}  // namespace

Subcommand verify_subcommand() {
  return {"verify",
          "Check that callers get help under a policy, and how soon",
          "--policy operator.json",
          {policy_option,
           {"--worlds", "N", "How many worlds to place calls in (default 3000)"},
           {"--seed", "N", "Which worlds (default 1)"},
           {"--disturbances", "N",
            "How many hang-ups, redials and changes of fact a run may have (default: 1, in the key "
            "situations only)"},
           {"--cells", "N", "How many cells the scans of a run may find (default: likewise)"},
           {"--time-limit", "SECONDS", "Stop then, and say what was covered (default 55)"},
           {finding_option.name, "FILE",
            "Save a violation here, or else the worst world (default: violation.json or "
            "worst-world.json)"},
           json_option},
          run_verify};
}

}  // namespace mayday::tools
