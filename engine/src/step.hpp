#pragma once

#include <optional>
#include <utility>
#include <variant>

#include "mayday/actions.hpp"
#include "mayday/detail/inspector.hpp"
#include "mayday/events.hpp"
#include "policy/specified_timers.hpp"
#include "progress.hpp"
#include "signals.hpp"

namespace mayday::detail {

/// The answer that is being handled. All of it is empty after silence.
struct Answer {
  const event::Done* done = nullptr;
  const SipReading* response = nullptr;
  Cause cause = Cause::unspecified;
  Request request{};  ///< The one that is answered.
  bool mentions_text = false;
};

/// A call that is wanted.
struct Wish {
  Intent intent;
  Answer revealed_by{};  ///< The network's answer to an ordinary call, if that is what starts it.
};

/// What a signal carries: an Answer with the outcome of a request, a Wish with the start of a call,
/// an Ending with a hang-up, and a Domain with a move. A signal that a machine raises in turn
/// carries the same.
using Content = std::variant<Answer, Wish, Ending, Domain>;

/// What a Choice has found, for the rows that leave it: the next Plan, if there is one, or the
/// Recovery from a failed SIP request.
using Finding = std::variant<std::optional<Plan>, Recovery>;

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
  Step(Policies policies, Situation& facts, Progress& progress, Time now, Actions& out)
      : policies(policies), facts(facts), progress(progress), now(now), out_(out) {}

  Call& call() const { return progress.call ? *progress.call : *progress.messenger(); }
  /// The one that is getting a link, or else the one that carries the call.
  Attempt& attempt() const {
    return progress.handover() != nullptr ? *progress.handover() : *progress.attempt;
  }
  /// The slot of the attempt, or else of the call.
  Slot slot() const {
    if (progress.attempt) return progress.attempt->plan.route.slot;
    return progress.call ? progress.call->lead_slot : Slot::first;
  }
  Subscription& subscription() const { return facts[slot()]; }
  const Policy& policy() const { return policies[slot()]; }
  /// A timer that is shorter than usual holds only in a route's first turn. Later ones must grow
  /// long enough for a slow network.
  Duration timer(const SpecifiedTimer& specified) const {
    const Duration given = policy().*specified.member;
    return attempt().plan.turn.number() == 1 ? given : std::max(given, specified.usual);
  }
  Planner planner() const { return planner_at(now); }
  Planner planner_at(Time time) const {
    return {facts, policies[call().lead_slot], call(), time, policies};
  }

  template <class Notice>
  void notify(Rule rule, const Notice& notice) {
    notify(slot(), rule, notice);
  }
  template <class Notice>
  void notify(Slot slot, Rule rule, const Notice& notice) {
    out_.emplace_back(RequestId::none, slot, rule, notice);
  }
  void report(Rule rule, const action::Status& status);
  /// Tells a caller who has asked for real-time text that the call is left with voice alone.
  void lose_text();
  /// The same if the answer declines the text. A later one may accept it, since early media can
  /// come from a server of announcements.
  void follow_text_answer();
  [[gnu::cold]] void warn(const Problem& problem, Rule rule = Rule::bad_input);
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
  void abandon(const Request& request);
  /// Cancels the errands of one kind.
  void cancel_errands(Yield yield, Rule rule);
  Wait release(const Request& opener, Rule rule);

  /// Sends `signal` to the emergency machine once the current transition is complete.
  void raise(Signal signal) { raised = signal; }

  /// Makes an empty answer the content, to be filled in where it lies.
  Answer& new_answer() { return content.emplace<Answer>(); }
  const Answer& answer() const {
    const Wish* wish = std::get_if<Wish>(&content);
    return wish != nullptr ? wish->revealed_by : held_or(content, silence);
  }
  const Intent& wanted() const { return std::get_if<Wish>(&content)->intent; }
  Domain destination() const { return held_or(content, packet_domain); }
  Ending ending() const { return held_or(content, by_caller); }
  /// Null if no route is left.
  const Plan* plan() const {
    const auto* plan = std::get_if<std::optional<Plan>>(&finding);
    return plan != nullptr && *plan ? &**plan : nullptr;
  }
  Recovery recovery() const { return held_or(finding, next_route); }

  const Policies policies;
  Situation& facts;
  Progress& progress;
  const Time now;

  Content content;
  Finding finding;
  std::optional<Rule> reason;  ///< Explains the next request or release, if not its usual rule.
  std::optional<Signal> raised;
  RowLog* rows_taken = nullptr;

 private:
  static constexpr Answer silence{};
  static constexpr Ending by_caller = Ending::caller;
  static constexpr Domain packet_domain = Domain::ps;
  static constexpr Recovery next_route{Remedy::next_route};

  template <class Part, class Whole>
  static const Part& held_or(const Whole& whole, const Part& otherwise) {
    const Part* part = std::get_if<Part>(&whole);
    return part != nullptr ? *part : otherwise;
  }

  Actions& out_;
};

}  // namespace mayday::detail
