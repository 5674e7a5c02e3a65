#include "call.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

#include "domain/timing.hpp"
#include "network.hpp"
#include "network/network.hpp"
#include "scenario/scenario.hpp"
#include "text/text.hpp"

namespace mayday::tools::worlds {
namespace {

constexpr Duration longest_call_for_help{600'000};
constexpr Duration time_after_healing{60'000};
/// Longer than any gap may take to end a call.
constexpr Duration time_after_connecting{60'000};
constexpr Duration time_to_redial{1'000};

/// Through the reader of scenarios, so that a saved world is the one that was played.
std::unique_ptr<Responder> network_of(const World& world) {
  const auto scenario = parse_scenario(
      {"world", concat(R"({"steps": [{"wait": 0}], "network": )", network_text(world), '}')});
  if (!scenario) throw std::logic_error(to_text(scenario.error().front()));
  return simulated::make_network(*scenario->sessions.front().network);
}

/// A host, and a caller who asks for help.
class Host {
 public:
  Host(const World& world, const Policy& policy, const Wrapper& wrapper)
      : world_(world),
        engine_(*Engine::create(policy)),
        harness_{wrapper},
        network_(network_of(world)) {
    // By satellite, both the lost request and the call after it take longer.
    const Duration grace = time_after_healing + 2 * detail::allowance_for(world.home_orbit);
    call_.watched_until = world.heals_at ? *world.heals_at + grace : longest_call_for_help;
    for (const Event& fact : world.facts()) script_.emplace(Time(), fact);
    script_.emplace(Time(), world.dial());
    if (world.gap) plan_gap(*world.gap);
  }

  /// Of things that fall together, the network goes first and the clock last, as in a replay.
  Call run() {
    for (;;) {
      const Time answer = network_->next_due().value_or(Time::max());
      const Time step = script_.empty() ? Time::max() : script_.begin()->first;
      const Time next = std::min({answer, deadline_.value_or(Time::max()), step});
      if (next > call_.watched_until) return std::move(call_);
      now_ = next;
      if (answer == next) {
        const Responder::Output output = network_->take_next();
        if (const auto* event = std::get_if<OwnedEvent>(&output)) send(event->get());
      } else if (deadline_ == next) {
        send(event::Tick{});
      } else {
        take_step(script_.extract(script_.begin()).mapped());
      }
    }
  }

 private:
  void plan_gap(const Gap& gap) {
    const auto plan = [&](const Event& away, const Event& back) {
      script_.emplace(gap.from, away);
      script_.emplace(gap.from + gap.length, back);
    };
    switch (gap.what) {
      case Gap::Of::cell:
        return plan(event::Cellular{}, event::Cellular{world_.serving_cell(Slot::first)});
      case Gap::Of::wlan:
        return plan(event::Wlan{}, world_.wlan());
      case Gap::Of::card:
        return plan(event::Sim{}, world_.card(Slot::first));
    }
  }

  void take_step(const Event& event) {
    if (std::holds_alternative<event::HangUp>(event)) {
      if (hears_ringing_) return;
      script_.emplace(now_ + time_to_redial, world_.dial());
    } else if (std::holds_alternative<event::Dial>(event) && world_.caller_patience) {
      script_.emplace(now_ + *world_.caller_patience, event::HangUp{});
    }
    network_->note_step(call_.steps.emplace_back(TimedEvent{now_, OwnedEvent(event)}).event);
    send(event);
  }

  void send(const Event& event) {
    const auto reply = reply_in(event);
    if (reply && reply->verdict == Verdict::alerting) {
      hears_ringing_ = hears_ringing_ || !reply->response || reply->response->status == 180;
    }
    const Reaction reaction = react(engine_, event, now_, harness_);
    harness_.rows_taken.clear();
    deadline_ = reaction.deadline;
    for (const Action& action : reaction.actions) {
      network_->observe(action, now_);
      if (const auto* status = action.as<action::Status>()) note(status->state);
    }
  }

  void note(CallState state) {
    if (state == CallState::ended) call_.was_dropped = true;
    if (state != CallState::connected || call_.connected_at) return;
    call_.connected_at = now_;
    call_.watched_until = now_ + time_after_connecting;
  }

  const World& world_;
  Engine engine_;
  Harness harness_;
  std::unique_ptr<Responder> network_;
  std::multimap<Time, Event> script_;
  Time now_{};
  std::optional<Time> deadline_;
  bool hears_ringing_ = false;
  Call call_;
};

}  // namespace

Call place_call(const World& world, const Policy& policy, const Wrapper& wrapper) {
  return Host(world, policy, wrapper).run();
}

}  // namespace mayday::tools::worlds
