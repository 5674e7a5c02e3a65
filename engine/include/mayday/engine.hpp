#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "mayday/actions.hpp"
#include "mayday/core/result.hpp"
#include "mayday/core/time.hpp"
#include "mayday/events.hpp"
#include "mayday/numbers/emergency_number.hpp"
#include "mayday/policy/policy.hpp"
#include "mayday/state_name.hpp"
#include "mayday/version.h"

namespace mayday {

namespace detail {
class Core;
struct Inspector;
}  // namespace detail

/// Decides what a handset does in an emergency call. It has no I/O, thread or clock: the same
/// events always give the same actions. It is a value, and a copy goes on from where the original
/// was. One engine is for one thread at a time.
class Engine {
 public:
  /// With the default policy, no SIM, no cell and no WLAN.
  Engine();
  /// A bad policy is refused whole, with every fault.
  static Result<Engine, PolicyFaults> create(Policy policy);

  Engine(const Engine& other);
  Engine& operator=(const Engine& other);
  /// An engine that has been moved from can only be assigned to or destroyed.
  Engine(Engine&& other) noexcept;
  Engine& operator=(Engine&& other) noexcept;
  ~Engine();

  /// Takes the event, then whatever deadline `now` has reached. It never fails: bad input gives a
  /// warning. Carry out the actions, then read next_deadline() again.
  [[nodiscard]] Actions handle(const Event& event, Time now);
  /// The same for a small stack: what `actions` held is replaced. The event must not borrow its
  /// text from them.
  void handle(const Event& event, Time now, Actions& actions);

  /// When to send event::Tick, unless another event comes first.
  std::optional<Time> next_deadline() const;

  /// What dialling `number` now would be taken for. It changes nothing.
  Classification classify(std::string_view number, Slot slot = Slot::first) const;
  /// Every number that classify() now takes for an emergency number, shortest first and without
  /// the policy's dial prefixes. It allocates the list.
  std::vector<EmergencyNumber> emergency_numbers(Slot slot = Slot::first) const;

  /// For logs, such as "Emergency.Wlan.Resolving".
  StateName state() const;

  const Policy& policy() const;

 private:
  friend detail::Inspector;
  explicit Engine(std::unique_ptr<detail::Core> core);

  std::unique_ptr<detail::Core> core_;
};

}  // namespace mayday
