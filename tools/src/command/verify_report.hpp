#pragma once

#include <iosfwd>
#include <optional>
#include <string>

#include "json/value.hpp"
#include "verify/explorer.hpp"
#include "verify/outcomes.hpp"

namespace mayday::tools {

/// What `mayday verify` has found.
struct VerifyReport {
  /// The first that is violated.
  std::optional<OutcomeProperty> violated_outcome() const;
  bool has_violation() const { return verification.counterexample || violated_outcome(); }
  bool is_complete() const { return outcomes.is_complete && verification.is_complete() && times; }

  Bounds bounds;
  Outcomes outcomes;
  std::optional<WorstTimes> times;
  Verification verification;
  std::string saved_as{};  ///< The violation, or else the slowest world.
};

void write_verify_report(JsonWriter& json, const VerifyReport& report);
void print_verify_report(std::ostream& out, const VerifyReport& report);

}  // namespace mayday::tools
