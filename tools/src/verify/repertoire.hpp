#pragma once

#include <cstdint>
#include <vector>

#include "formats/owned_event.hpp"
#include "verify/ledger.hpp"

/// What the verifier and the fuzzers can do to an engine.
namespace mayday::tools {

/// The facts of one class of situation, and a dial. The events borrow only static text.
struct Start {
  std::vector<Event> events;
  bool is_undisturbed = false;          ///< Its states are too many to disturb each one.
  std::vector<HostFeature> features{};  ///< Beside those of the policy, and the same in a group.
  Policy (*adapt)(Policy) = nullptr;    ///< Any other change to the policy. Likewise.
  bool is_key = false;                  ///< One of the few that a quick search disturbs.
};

Policy with_features(Policy policy, const std::vector<HostFeature>& features);
Policy with_link_for_sms(Policy policy);
/// For a device that can also reach the 5G core over WLAN.
Policy with_n3iwf(Policy policy);

/// In groups that share few states, so that each can be explored by itself.
std::vector<std::vector<Start>> starting_situations();

/// One or two events that can come unasked.
struct Disturbance {
  enum class When : std::uint8_t { always, call_is_placed, call_is_connected, host_locates };

  Event event;
  std::optional<Event> then{};
  When when = When::always;
};

class Repertoire {
 public:
  /// The statuses that the policy has remedies for join the answers.
  explicit Repertoire(const Policy& policy);

  /// Without an id: first the plain success, and last the plain failure.
  const std::vector<Event>& answers_to(Asked::Kind kind) const {
    return answers_[static_cast<std::size_t>(kind)];
  }
  const std::vector<Disturbance>& disturbances() const { return disturbances_; }

 private:
  std::vector<std::vector<Event>> answers_;
  std::vector<Disturbance> disturbances_;
};

}  // namespace mayday::tools
