#include "replay/replay.hpp"

#include <algorithm>
#include <utility>

#include "network/network.hpp"
#include "replay/expectations.hpp"
#include "replay/judge.hpp"
#include "replay/player.hpp"
#include "text/text.hpp"
#include "verify/monitor.hpp"

namespace mayday::tools {
namespace {

/// More ticks and answers than this in one millisecond mean that time has stopped.
constexpr std::size_t most_in_one_instant = 1000;
/// Several times what an hour of the quickest rounds of failures takes.
constexpr std::size_t most_in_one_stretch = 1'000'000;

std::unique_ptr<Responder> described_network(const Session& session) {
  return session.network ? simulated::make_network(*session.network) : nullptr;
}

/// Plays one session, and adds to the outcome of its scenario.
class SessionRun {
 public:
  SessionRun(const Session& session, Responder* responder, const TimelineSink& sink,
             Outcome& outcome)
      : player_(*session.header.policy, session.header.last_ids),
        responder_(responder),
        sink_(sink),
        outcome_(outcome) {
    outcome_.final_state = player_.engine().state();
    if (session.check_properties) monitor_.emplace(*session.header.policy);
    if (session.header.device) send(*session.header.device);
  }

  /// `next` is null for the last step.
  void take(const Step& step, const Step* next, std::size_t number) {
    actions_.clear();
    decisions_.clear();
    const bool time_passed =
        std::visit([&](const auto& what) { return run(what, step); }, step.what) &&
        (responder_ == nullptr || let_network_run(step, next));
    outcome_.left_open = responder_ != nullptr ? responder_->left_open() : std::nullopt;
    if (!time_passed) {
      fail({number, step.line, "time to pass", {concat("it stands at ", player_.now().count())}});
    }
    for (FailedExpectation& failure :
         unmet_expectations(step, number, actions_, player_.engine())) {
      fail(std::move(failure));
    }
    judge_network(step, number);
    if (const auto violation = std::exchange(violation_, std::nullopt)) {
      fail({number,
            step.line,
            concat(name_of(violation->property), ": ", statement_of(violation->property)),
            {std::string(violation->what)}});
    }
  }

 private:
  enum class Stop : std::uint8_t { at_the_end, when_quiet };

  void judge_network(const Step& step, std::size_t number) {
    auto unmet = simulated::unmet_outcome(step.expected.outcome, outcome_);
    if (auto missed = simulated::missed_decision(step.expected.decisions, decisions_)) {
      unmet.insert(unmet.begin(), std::move(*missed));
    }
    for (auto& [wanted, happened] : unmet) {
      fail({number, step.line, std::move(wanted), std::move(happened)});
    }
  }

  /// A step lasts until the next one's time. Where neither says how long, it lasts until quiet.
  bool let_network_run(const Step& step, const Step* next) {
    const auto* line = next != nullptr ? std::get_if<EventLine>(&next->what) : nullptr;
    if (line != nullptr && line->t) return advance_to(*line->t);
    const bool is_timed =
        std::holds_alternative<Wait>(step.what) || (next != nullptr && line == nullptr);
    return is_timed || advance_to(latest_time, Stop::when_quiet);
  }

  /// A link that is held for a call-back has a deadline, but nothing is under way. Refreshes and
  /// handovers can go on for as long as a call does.
  bool is_quiet() const {
    const Engine& engine = player_.engine();
    const bool is_at_rest =
        engine.state() == "Holding" ||
        (engine.state() == "Emergency.Connected" && !engine.policy().host_features.empty());
    return !responder_->is_answering() && (!engine.next_deadline() || is_at_rest);
  }

  bool run(const Wait& wait, const Step& step) {
    show_comment(step);
    return advance_to(std::min(player_.now() + wait.length, latest_time));
  }

  /// Without a responder an event's own time brings no ticks, as in `mayday pipe`.
  bool run(const EventLine& line, const Step& step) {
    const Time time = line.t.value_or(player_.now());
    if (responder_ != nullptr && !advance_to(time)) return false;
    player_.pass_time_until(time);
    show_comment(step);
    if (responder_ != nullptr) responder_->note_step(line.event);
    send(player_.completed(line), line.t, line.warnings);
    return responder_ == nullptr || advance_to(player_.now());
  }

  /// Of an answer and a deadline at the same time, the answer comes first.
  bool advance_to(Time end, Stop stop = Stop::at_the_end) {
    std::size_t in_instant = 0;
    for (std::size_t turn = 0; turn < most_in_one_stretch; ++turn) {
      if (++in_instant > most_in_one_instant) break;
      if (stop == Stop::when_quiet && is_quiet()) return true;
      const auto answer = responder_ != nullptr ? responder_->next_due() : std::nullopt;
      const Time next = std::min(answer.value_or(Time::max()),
                                 player_.engine().next_deadline().value_or(Time::max()));
      if (next > player_.now()) in_instant = 0;
      player_.pass_time_until(std::min(next, end));
      if (next > end) return true;
      if (answer == next) {
        take_answer();
      } else {
        send(OwnedEvent(event::Tick{}));
      }
    }
    return false;
  }

  void take_answer() {
    const Responder::Output output = responder_->take_next();
    if (const auto* event = std::get_if<OwnedEvent>(&output)) return send(*event);
    show(decisions_.emplace_back(std::get<NetworkDecision>(output)));
  }

  void send(const OwnedEvent& event, std::optional<Time> t = std::nullopt,
            Span<Problem> warnings = {}) {
    show(event);
    if (std::holds_alternative<event::Dial>(event.get())) latest_dial_ = player_.now();
    // The monitor knows only one clock.
    const bool is_off_the_clock = t && *t < player_.now();
    const Actions actions = player_.play(event.get(), t, warnings);
    if (is_off_the_clock) monitor_.reset();
    check_properties(event.get(), actions);
    for (const Action& action : actions) {
      show(action);
      actions_.push_back(action);
      time_the_call(action);
      if (responder_ != nullptr) responder_->observe(action, player_.now());
    }
    if (const auto state = player_.engine().state(); state != outcome_.final_state) {
      outcome_.final_state = state;
      show(NewState{outcome_.final_state});
    }
  }

  /// Only up to the first violation.
  void check_properties(const Event& event, const Actions& actions) {
    if (!monitor_) return;
    violation_ =
        monitor_->observe({event, player_.now(), actions, player_.engine().next_deadline()});
    if (violation_) monitor_.reset();
  }

  void time_the_call(const Action& action) {
    const auto* status = action.as<action::Status>();
    if (status == nullptr || outcome_.time_to_help) return;
    if (status->state == CallState::recognised) call_dialled_ = latest_dial_;
    if (status->state == CallState::connected)
      outcome_.time_to_help = player_.now() - call_dialled_;
  }

  void fail(FailedExpectation failure) {
    show(failure);
    outcome_.failures.push_back(std::move(failure));
  }

  void show_comment(const Step& step) {
    if (!step.comment.empty()) show(Comment{step.comment});
  }

  template <class What>
  void show(const What& what) {
    if (sink_) sink_({player_.now(), what});
  }

  Player player_;
  std::optional<Monitor> monitor_;
  std::optional<Violation> violation_;
  Responder* responder_;
  const TimelineSink& sink_;
  Outcome& outcome_;
  std::vector<Action> actions_;             ///< Of the current step.
  std::vector<NetworkDecision> decisions_;  ///< Of the current step.
  Time latest_dial_{};
  Time call_dialled_{};
};

}  // namespace

Outcome replay(const Scenario& scenario, const TimelineSink& sink,
               const MakeResponder& make_responder) {
  Outcome outcome;
  std::size_t number = 0;
  for (const Session& session : scenario.sessions) {
    if (sink && &session != &scenario.sessions.front()) sink({Time(), Restart{}});
    const std::unique_ptr<Responder> responder =
        make_responder ? make_responder(session) : described_network(session);
    SessionRun run(session, responder.get(), sink, outcome);
    for (const Step& step : session.steps) {
      run.take(step, &step == &session.steps.back() ? nullptr : &step + 1, ++number);
    }
  }
  return outcome;
}

}  // namespace mayday::tools
