#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "json/value.hpp"
#include "verify/explorer.hpp"
#include "verify/outcomes.hpp"

namespace mayday::tools {

/// What `mayday verify` has found.
struct VerifyReport {
  /// The first that is violated.
  std::optional<OutcomeProperty> violated_outcome() const;
  /// Over every kind of world, with the first violation.
  Outcomes::Tally total_of(OutcomeProperty property) const;
  bool has_played_all_worlds() const;
  bool has_violation() const { return verification.counterexample || violated_outcome(); }
  bool is_complete() const {
    return has_played_all_worlds() && verification.is_complete() && times;
  }

  Bounds bounds;
  Outcomes outcomes;
  std::vector<Outcomes> more_accesses;
  std::optional<WorstTimes> times;
  Verification verification;
  std::string saved_as{};  ///< The violation, or else the slowest world.
};

void write_verify_report(JsonWriter& json, const VerifyReport& report);
void print_verify_report(std::ostream& out, const VerifyReport& report);

}  // namespace mayday::tools
