#pragma once

#include <string>

#include "mayday/admission/mme.hpp"
#include "support/catch.hpp"

namespace mayday::test {

/// "handling by rule", so that a failure shows names and not numbers.
inline std::string handled(StepHandling handling, Rule rule) {
  return std::string(name_of(handling)) + " by " + std::string(explain(rule).id);
}

/// An attach whose settings a test changes one by one.
struct AttachCase {
  MmeConfiguration mme;
  AttachingUe ue;

  AttachDecision decision() const { return mme_admission(mme, ue); }

  std::string at(AttachStep step) const {
    for (const StepDecision& taken : decision().steps) {
      if (taken.step == step) return handled(taken.handling, taken.rule);
    }
    return "not reached";
  }

  void check_rejected(AttachStep step, Rule rule, Cause cause) const {
    const AttachDecision rejected = decision();
    CHECK(rejected.admission.rejection == cause);
    CHECK(rejected.admission.rule == rule);
    CHECK(rejected.steps.back().step == step);
    CHECK(at(step) == handled(StepHandling::rejected, rule));
  }
};

}  // namespace mayday::test
