#pragma once

#include <optional>
#include <utility>

#include "mayday/actions.hpp"
#include "mayday/detail/inspector.hpp"
#include "mayday/events.hpp"
#include "progress.hpp"
#include "signals.hpp"

namespace mayday::detail {

/// The answer that is being handled. All of it is empty after silence.
struct Answer {
  const event::Done* done = nullptr;
  const SipReading* response = nullptr;
  Cause cause = Cause::unspecified;
};

/// How a request is waited for.
struct Expecting {
  Yield yield;
  Duration within;
  Rule on_expiry;
};

/// The handling of one event: everything that a guard reads and an action changes. The machines
/// hold no data and no pointer, which is what makes an engine a plain value.
class Step {
 public:
  Step(const Policy& policy, Situation& facts, Progress& progress, Time now, Actions& out)
      : policy(policy), facts(facts), progress(progress), now(now), out_(out) {}

  Call& call() const { return *progress.call; }
  Attempt& attempt() const { return *progress.attempt; }
  /// The slot of the attempt, or else of the call.
  Slot slot() const;
  Subscription& subscription() const { return facts[slot()]; }
  Planner planner() const { return {facts, policy, call(), now}; }

  template <class Notice>
  void notify(Rule rule, const Notice& notice) {
    notify(slot(), rule, notice);
  }
  template <class Notice>
  void notify(Slot slot, Rule rule, const Notice& notice) {
    out_.emplace_back(RequestId::none, slot, rule, notice);
  }
  void report(Rule rule, const action::Status& status);
  void warn(const Problem& problem, Rule rule = Rule::bad_input);
  void warn(const Problems& problems);

  /// Issues a request, and returns the wait for its answer.
  template <class What>
  Wait issue(Slot slot, Rule rule, const What& what, Expecting expecting) {
    const auto id = static_cast<RequestId>(++progress.last_id);
    out_.emplace_back(id, slot, rule, what);
    return {{id, expecting.yield, slot}, now + expecting.within, expecting.on_expiry};
  }
  /// Issues the attempt's next request. A later turn waits longer for it.
  template <class What>
  RequestId ask(Rule rule, const What& what, Expecting expecting) {
    return ask_until(now + attempt().plan.turn.stretch(expecting.within), rule, what, expecting);
  }
  template <class What>
  RequestId ask_until(Time deadline, Rule rule, const What& what, Expecting expecting) {
    Wait& wait = progress.wait.emplace(issue(slot(), rule, what, expecting));
    wait.yields_at = std::exchange(wait.deadline, deadline);
    attempt().asked_at = now;
    return wait.request.id;
  }
  void wait_until(Time deadline);

  /// Ends a wait. Its request is cancelled, and remembered in case it succeeds all the same.
  void cancel(std::optional<Wait>& wait, Rule rule);
  Wait release(const Request& opener, Rule rule);

  /// Sends `signal` to the emergency machine once the current transition is complete.
  void raise(Signal signal) { raised = signal; }

  const Policy& policy;
  Situation& facts;
  Progress& progress;
  const Time now;

  Answer answer;
  Request answered;                          ///< The request that `answer` belongs to.
  std::optional<Intent> wanted;              ///< With Start, OrdinaryDial and Reclassified.
  Ending ending = Ending::caller;            ///< With HangUp.
  std::optional<Plan> plan;                  ///< From Planning to the row that follows it.
  Recovery recovery = Recovery::next_route;  ///< From a failed SIP request to the rows after it.
  std::optional<Rule> reason;  ///< Explains the next request or release, if not its usual rule.
  std::optional<Signal> raised;
  RowLog* rows_taken = nullptr;

 private:
  Actions& out_;
};

}  // namespace mayday::detail
