#pragma once

#include <array>
#include <memory>

#include "policy/policies.hpp"

namespace mayday::detail {

/// The engine's policy, and what each SIM lays over it. None is ever changed, so copies share them.
class SimPolicies {
 public:
  explicit SimPolicies(Policy own) : own_(std::make_shared<const Policy>(std::move(own))) {}

  const Policy& own() const { return *own_; }
  Policies in_force() const { return view_of(in_force_); }
  Policies latest() const { return view_of(latest_); }
  /// Null if the slot has no keys of its own.
  const OperatorPolicy* given(Slot slot) const {
    const Entry& entry = latest_[slot == Slot::first ? 0 : 1];
    return entry ? &entry->given : nullptr;
  }

  /// Returns what is wrong with the keys that it has left out.
  PolicyFaults set(Slot slot, const OperatorPolicy* given) {
    PolicyFaults faults;
    Entry& entry = latest_[slot == Slot::first ? 0 : 1];
    if (given == nullptr) {
      entry.reset();
      return faults;
    }
    Policy merged = overlaid(own(), *given, faults);
    entry = std::make_shared<const Overlaid>(
        Overlaid{without_faulty_keys(*given, faults), std::move(merged)});
    return faults;
  }
  /// Between calls.
  void put_latest_in_force() {
    if (in_force_ != latest_) in_force_ = latest_;
  }

 private:
  struct Overlaid {
    OperatorPolicy given;
    Policy merged;
  };
  using Entry = std::shared_ptr<const Overlaid>;

  Policies view_of(const std::array<Entry, 2>& entries) const {
    const auto policy_of = [this](const Entry& entry) {
      return entry ? &entry->merged : own_.get();
    };
    return {{policy_of(entries[0]), policy_of(entries[1])}};
  }

  std::shared_ptr<const Policy> own_;
  std::array<Entry, 2> latest_;
  std::array<Entry, 2> in_force_;
};

}  // namespace mayday::detail
