#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <memory>

#include "output/console.hpp"
#include "replay/timeline.hpp"
#include "scenario/scenario.hpp"

namespace mayday::tools {

struct Summary {
  std::size_t passed = 0;
  std::size_t failed = 0;
  std::size_t unusable = 0;
};

/// One way of showing replays. Each scenario brings begin(), its entries and end(); a file that
/// cannot be used brings unusable(); finish() comes last.
class Report {
 public:
  virtual ~Report() = default;
  virtual void begin(const Scenario& /*scenario*/) {}
  virtual void add(const TimelineEntry& /*entry*/) {}
  virtual void end(const Scenario& scenario, const Outcome& outcome) = 0;
  /// The faults have been written to standard error already.
  virtual void unusable(const InputFaults& /*faults*/) {}
  virtual void finish(const Summary& summary) = 0;
};

/// `brief` is for text: a line for each action with its clause, and for each turn of events.
enum class Detail : std::uint8_t { failures, brief, timeline };

std::unique_ptr<Report> text_report(std::ostream& out, Colour colour, Detail detail);
std::unique_ptr<Report> json_report(std::ostream& out, Detail detail);
std::unique_ptr<Report> junit_report(std::ostream& out);

}  // namespace mayday::tools
