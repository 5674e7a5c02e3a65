// Runs every benchmark, and prints each of Mayday's times beside its peer's.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdio>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "support/wlan_call.hpp"

namespace {

/// Keeps the least CPU time of each benchmark, in nanoseconds: a busy machine only adds time.
class BestTimes : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration || run.error_occurred) continue;
      times_[run.run_name.function_name].push_back(run.GetAdjustedCPUTime());
    }
  }

  /// 0 if the benchmark has failed.
  double operator[](const std::string& name) {
    const std::vector<double>& times = times_[name];
    return times.empty() ? 0 : *std::min_element(times.begin(), times.end());
  }

 private:
  std::map<std::string, std::vector<double>> times_;
};

struct Pair {
  const char* ours;
  const char* peer;
  double target;
};
constexpr Pair pairs[] = {{"classify", "libphonenumber", 45},
                          {"read_380", "sofia_and_pugixml", 2.8},
                          {"whole_call", "libphonenumber", 1.25}};

constexpr const char* all_names[] = {
    "classify", "classify_20_entries", "classify_256_entries", "libphonenumber",
    "read_380", "sofia_and_pugixml",   "whole_call",           "bare_msm_dispatch"};

double one_event(BestTimes& ns) { return ns["whole_call"] / mayday::test::WlanCall::events; }

void print_table(BestTimes& ns) {
  std::printf("%-12s %9s %9s %7s %7s  %s\n", "", "ours, ns", "peer, ns", "ratio", "target", "peer");
  for (const Pair& pair : pairs) {
    std::printf("%-12s %9.1f %9.1f %7.2f %7.2f  %s\n", pair.ours, ns[pair.ours], ns[pair.peer],
                ns[pair.peer] / ns[pair.ours], pair.target, pair.peer);
  }
  std::printf("\nClassifying with 256 extended entries takes %.2f times as long as with 20.\n",
              ns["classify_256_entries"] / ns["classify_20_entries"]);
  std::printf("One event of the call takes %.1f ns; a bare MSM dispatch takes %.1f ns.\n",
              one_event(ns), ns["bare_msm_dispatch"]);
}

void print_json(BestTimes& ns) {
  const char* separator = "{\"ratios\": {";
  for (const Pair& pair : pairs) {
    std::printf("%s\"%s\": %.2f", std::exchange(separator, ", "), pair.ours,
                ns[pair.peer] / ns[pair.ours]);
  }
  std::printf("}, \"ns\": {");
  for (const char* name : all_names) std::printf("\"%s\": %.1f, ", name, ns[name]);
  std::printf("\"one_event\": %.1f}}\n", one_event(ns));
}

}  // namespace

int main(int argc, char** argv) {
  const bool as_json = argc == 2 && std::string_view(argv[1]) == "--json";
  if (argc > 1 && !as_json) {
    std::fputs("Usage: scripts/bench [--json]\n", stderr);
    return 2;
  }
  // Short repetitions in a random order let a busy moment hit both sides of a pair alike.
  std::string options[] = {argv[0], "--benchmark_repetitions=40", "--benchmark_min_time=0.03",
                           "--benchmark_enable_random_interleaving=true"};
  std::vector<char*> arguments;
  for (std::string& option : options) arguments.push_back(option.data());
  int count = static_cast<int>(arguments.size());
  benchmark::Initialize(&count, arguments.data());

  BestTimes ns;
  benchmark::RunSpecifiedBenchmarks(&ns);
  for (const char* name : all_names) {
    if (ns[name] != 0) continue;
    std::fprintf(stderr, "%s gave a wrong result, so it was not timed.\n", name);
    return 1;
  }
  as_json ? print_json(ns) : print_table(ns);
}
