#pragma once

#include <memory>
#include <string>
#include <vector>

#include "input/documents.hpp"
#include "replay/replay.hpp"
#include "support/catch.hpp"
#include "verify/subject.hpp"

#ifndef MAYDAY_SCENARIO_STRIDE
#define MAYDAY_SCENARIO_STRIDE 1
#endif

namespace mayday::test {

using tools::TimedEvent;

/// Everything that one engine was told, by steps, by the clock and by the simulated network.
struct Run {
  std::string name;
  std::shared_ptr<const Policy> policy;
  std::vector<TimedEvent> events{};
};

inline std::vector<Run> runs_of(const tools::Document& document) {
  const auto scenario = tools::parse_scenario(document);
  if (!scenario) FAIL(tools::to_text(scenario.error().front()));
  std::vector<Run> runs;
  const auto start = [&] {
    runs.push_back({document.name, scenario->sessions[runs.size()].header.policy});
  };
  start();
  tools::replay(*scenario, [&](const tools::TimelineEntry& entry) {
    if (std::holds_alternative<tools::Restart>(entry.what)) start();
    if (const auto* event = std::get_if<tools::OwnedEvent>(&entry.what)) {
      runs.back().events.push_back({entry.time, *event});
    }
  });
  return runs;
}

/// Of every scenario in fixtures/, or under the sanitizers of a sample.
inline std::vector<Run> fixture_runs() {
  const auto files = tools::scenario_files(MAYDAY_FIXTURES);
  REQUIRE(files);
  std::vector<Run> all;
  for (std::size_t at = 0; at < files->size(); at += MAYDAY_SCENARIO_STRIDE) {
    const auto document = tools::read_file((*files)[at]);
    REQUIRE(document);
    for (const Run& run : runs_of(*document)) all.push_back(run);
  }
  return all;
}

}  // namespace mayday::test
