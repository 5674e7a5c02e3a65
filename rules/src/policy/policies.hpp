#pragma once

#include <array>

#include "mayday/policy/policy.hpp"

namespace mayday::detail {

/// The policy in force for each slot.
struct Policies {
  const Policy& operator[](Slot slot) const { return *of_slot[slot == Slot::first ? 0 : 1]; }

  std::array<const Policy*, 2> of_slot;
};

/// `base` with the operator's keys over it. A key that is the device's, or whose value is bad, is
/// left out and added to `faults`.
Policy overlaid(const Policy& base, const OperatorPolicy& overlay, PolicyFaults& faults);

/// `overlay` without the keys that `faults` name.
OperatorPolicy without_faulty_keys(OperatorPolicy overlay, const PolicyFaults& faults);

}  // namespace mayday::detail
