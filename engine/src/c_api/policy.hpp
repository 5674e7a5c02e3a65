#pragma once

#include <vector>

#include "mayday/mayday.h"
#include "mayday/policy/policy.hpp"

struct mayday_policy : mayday::OperatorPolicy {
  /// What the setters could not put into `policy`.
  mayday::PolicyFaults refused;

  /// The last answer of mayday_policy_faults() or _warnings(), and the text that it points to.
  std::vector<mayday_fault> listed;
  mayday::PolicyFaults listed_text;
};
