#pragma once

#include <cstdint>
#include <optional>

#include "mayday/engine.hpp"
#include "verify/known_routes.hpp"
#include "verify/ledger.hpp"
#include "verify/lifeline.hpp"
#include "verify/properties.hpp"

namespace mayday::tools {

/// One event and all that a host sees of the engine's response.
struct Observation {
  const Event& event;
  Time now;
  const Actions& actions;
  std::optional<Time> deadline;
};

/// Checks the properties from outside: it sees events, actions and deadlines, and never the
/// engine's state. It is a value, copied along with the engine that it watches.
class Monitor {
 public:
  enum class Phase : std::uint8_t { idle, setting_up, pausing, connected };

  /// The policy must outlive the monitor and its copies.
  explicit Monitor(const Policy& policy) : policy_(&policy), routes_(policy) {}

  /// The first property that this exchange violates. Nothing is reliable after a violation.
  std::optional<Violation> observe(const Observation& seen);

  Phase phase() const { return phase_; }
  const Ledger& ledger() const { return ledger_; }
  const KnownRoutes& routes() const { return routes_; }
  void add_to(detail::Digest& digest, Time now) const;

 private:
  /// What one exchange calls for, and what its actions have shown so far.
  struct Turn;

  void read_event(Turn& turn);
  void read_hang_up(const event::HangUp& hang_up, Turn& turn);
  void read_end(const event::CallEnded& ended, Turn& turn);
  void read_dial(const event::Dial& dial, Turn& turn);
  void read_reply(const HostReply& reply, Turn& turn);
  void read_live_reply(const Asked& asked, const HostReply& reply, Turn& turn);

  void check_request(const Action& request, Turn& turn);
  void check_attempt(const Action& request, const Asked& asked, Turn& turn);
  void check_withholding(const Action& action, Turn& turn);
  void check_link_for_sms(const Asked& asked, Turn& turn);
  void check_handover(const Action& request, const Asked& asked, Turn& turn) const;
  void check_repeat(bool had_untried_route, Turn& turn) const;
  void check_release(RequestId opened_by, Turn& turn);
  void check_notice(const Action& notice, Turn& turn);
  void check_status(const Action& notice, const action::Status& status, Turn& turn);
  void begin_call(const action::Status& status, Turn& turn);
  void check_trying(const Action& notice, const action::Status& status, Turn& turn);

  void check_end(const Action& notice, const action::Status& status, Turn& turn);
  /// The id of the emergency call, once it is placed.
  RequestId placed_call() const;
  void enter(Phase phase);
  /// A route that has met only silence may have its turns for as long again.
  Time last_round_by() const { return may_fail_at_ + policy_->keep_trying; }

  void check_duties(Turn& turn) const;
  void check_time(Turn& turn);
  void check_rest(Turn& turn);

  const Policy* policy_;
  KnownRoutes routes_;
  Ledger ledger_;
  std::optional<Time> deadline_;
  RequestId latest_request_ = RequestId::none;
  bool knows_policy_ = true;  ///< Until a SIM brings keys of its own.
  bool has_path_ = false;

  Phase phase_ = Phase::idle;
  bool hung_up_ = false;
  bool is_ringing_ = false;
  bool is_withheld_ = false;  ///< By the latest dial, and that has been taken.
  Media media_ = Media::voice;
  RequestId call_ = RequestId::none;  ///< The request that is connected.
  std::optional<ServiceUrn> urn_;     ///< Nullopt once a second 380 leaves room for doubt.
  Time may_fail_at_{};
  Lifeline lifeline_;
  bool may_have_waiting_call_ = false;
  bool awaits_facts_ = false;  ///< They may make the last number an emergency number.
  bool invite_was_refused_ = false;
  std::optional<Domain> domain_;  ///< Of the route that is being tried.
  std::optional<Time> wlan_by_;
  std::optional<Time> wlan_by_without_cell_;
  std::optional<Slot> owes_restoration_;
  unsigned messages_ = 0;  ///< The SMS that may be to an emergency number, and have no outcome yet.
  bool gets_link_for_sms_ = false;
};

}  // namespace mayday::tools
