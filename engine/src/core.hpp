#pragma once

#include <optional>

#include "clock.hpp"
#include "machines.hpp"
#include "sim_policies.hpp"

namespace mayday::detail {

/// All that an engine is. It turns the host's events and the clock into signals for the machines.
class Core {
 public:
  explicit Core(Policy policy) : policies_(std::move(policy)) {}

  /// Adds to `actions`.
  void handle(const Event& event, Time now, Actions& actions, RowLog* rows_taken);
  std::optional<Time> next_deadline() const;
  std::string_view state() const;

  const Policy& policy() const { return policies_.own(); }
  /// The one that a dial on this slot would be judged by.
  const Policy& policy(Slot slot) const {
    return (progress_.call ? policies_.in_force() : policies_.latest())[slot];
  }
  const Situation& facts() const { return facts_; }

 private:
  friend Inspector;

  template <class Fact>
  void take(const Fact& fact, Step& step);
  void take(const event::Tick& tick, Step& step);
  void take(const event::Dial& dial, Step& step);
  static void take(const event::TextMessage& message, Step& step);
  void take(const event::HangUp& hang_up, Step& step);
  void take(const event::CallEnded& ended, Step& step);
  void take(const event::PowerOff& power_off, Step& step);
  void take(const event::BearerLost& lost, Step& step);
  void take(const event::IncomingCall& incoming, Step& step);
  void take(const event::Radio& radio, Step& step);
  void take(const event::SimPolicy& sim, Step& step);
  void take(const event::CallMoved& moved, Step& step);
  void take(const event::Proceeding& proceeding, Step& step);
  void take(const event::Done& done, Step& step);
  void take(const event::Failed& failed, Step& step);
  void take(const event::Ringing& ringing, Step& step);
  void take(const event::SipResponse& response, Step& step);

  /// Lets the attempt and the machines see that facts have changed.
  void follow_facts(Step& step);
  /// Gives a number that is still unanswered the meaning that new facts show.
  void reclassify(Step& step);
  /// `answer` is the step's content.
  void deliver(RequestId id, Signal outcome, Answer& answer, Step& step);
  void deliver_to_errand(const Wait& errand, Signal outcome, Answer& answer, Step& step);
  void conclude(const Request& errand, Signal outcome, Step& step);
  void interrupt(Rule rule, Step& step);
  /// Lets what runs beside the call follow all that has happened.
  void review(Step& step);
  /// False if no deadline has been reached.
  bool expire_one(Step& step);

  SimPolicies policies_;
  Situation facts_;
  Progress progress_;
  Machines machines_;
  Clock clock_;
  Time due_ = never;  // Follows from the rest; kept for next_deadline().
};

}  // namespace mayday::detail
