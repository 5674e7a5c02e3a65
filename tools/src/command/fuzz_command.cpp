#include <algorithm>
#include <filesystem>
#include <limits>
#include <ostream>

#include "command/common.hpp"
#include "command/findings.hpp"
#include "fuzz/mutator.hpp"
#include "input/documents.hpp"
#include "json/parser.hpp"

namespace mayday::tools {
namespace {

constexpr unsigned long long default_fuzz_runs = 20'000;

/// fixtures/ in this folder, in the checkout whose build/ holds the command, or where it is
/// installed.
std::string default_samples() {
  std::error_code error;
  const auto command_folder = std::filesystem::read_symlink("/proc/self/exe", error).parent_path();
  for (const auto& folder : {std::filesystem::path("fixtures"), command_folder / "../fixtures",
                             command_folder / "../share/mayday/fixtures"}) {
    if (std::filesystem::is_directory(folder, error)) return folder.lexically_normal().string();
  }
  throw Unusable("SAMPLES", "there is no fixtures/ folder here; name some scenarios");
}

/// Such a policy breaks L4 by choice, which would hide every other fault.
bool ends_calls_by_choice(const Policy& policy) {
  for (const auto* rules : {&policy.register_remedies, &policy.invite_remedies}) {
    for (const RemedyRule& rule : *rules) {
      if (std::count(rule.remedies.begin(), rule.remedies.end(), Remedy::end_call) != 0)
        return true;
    }
  }
  return false;
}

std::vector<Script> read_samples(const Arguments& arguments, Console& console) {
  const Policy base = chosen_policy(arguments, console);
  const auto paths =
      arguments.has("SAMPLES") ? arguments.values("SAMPLES") : std::vector{default_samples()};
  std::vector<Script> samples;
  std::vector<Script> bound_to_fail;
  for (const std::string& path : paths) {
    for (const std::string& file : usable(scenario_files(path))) {
      for (Script& script : scripts_of(usable(parse_scenario(usable(read_file(file)), base)))) {
        (ends_calls_by_choice(*script.policy) ? bound_to_fail : samples)
            .push_back(std::move(script));
      }
    }
  }
  return samples.empty() ? bound_to_fail : samples;
}

ExitCode run_fuzz(const Arguments& arguments, Console& console) {
  constexpr auto most = static_cast<unsigned long long>(std::numeric_limits<long long>::max());
  const auto seed = number_option(arguments, "--seed", 0, most).value_or(1);
  const auto wanted_runs = number_option(arguments, "--runs", 1, most).value_or(default_fuzz_runs);
  std::vector<Script> samples = read_samples(arguments, console);
  const std::size_t sample_count = samples.size();

  Mutator mutator(std::move(samples), seed);
  unsigned long long runs = 0;
  std::optional<Counterexample> example;
  std::string saved_as;
  while (runs < wanted_runs && !example) {
    const Script script = mutator.next();
    if (++runs % 1000 == 0) show_status_line(console, concat(runs, " of ", wanted_runs, " runs"));
    if (!check_script(script)) continue;
    example = shrink(script);
    saved_as = save_finding(arguments, scenario_text(*example, *script.policy));
  }
  show_status_line(console, "");

  if (arguments.has(json_option.name)) {
    print_json(console, json_object_of([&](JsonWriter& json) {
                 json.key("seed").number(seed);
                 json.key("samples").number(sample_count);
                 json.key("runs").number(runs);
                 if (example) write_finding(json, *example, saved_as);
               }));
  } else {
    console.out << runs << " runs from " << sample_count << " samples with seed " << seed
                << (example ? ".\n" : ": every property holds.\n");
    if (example) print_finding(console.out, *example, saved_as);
  }
  return example ? ExitCode::failure : ExitCode::success;
}

}  // namespace

Subcommand fuzz_subcommand() {
  return {"fuzz",
          "Mutate sample scenarios, and check each run as verify does",
          "--seed 7 --runs 100000 field-logs/",
          {{"SAMPLES", "", "Scenario files or folders (default: fixtures/)", Option::Count::any},
           {"--seed", "N", "The same seed gives the same runs (default 1)"},
           {"--runs", "N", "How many scripts to try (default 20000)"},
           policy_option,
           finding_option,
           json_option},
          run_fuzz};
}

}  // namespace mayday::tools
