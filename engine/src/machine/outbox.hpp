#pragma once

#include <algorithm>

#include "call/after_call.hpp"
#include "errands.hpp"
#include "machine/common.hpp"
#include "machine/table.hpp"

/// Sends the SMS to emergency numbers, one at a time. Each way has one try in a round. It runs
/// beside the top machine, and asks that for an emergency connection only while there is no call.
namespace mayday::detail::outbox {

struct Choosing : Choice {};
struct Yielding : State {};
struct Linking : State {};
struct Sending : State {};
struct Pausing : State {};
struct Undeliverable : Exit<on::call_failed> {};

inline Messages& box(const Step& step) { return step.progress.outbox; }
inline const Message& message(const Step& step) { return box(step).queue.front(); }
inline const Policy& policy(const Step& step) { return step.policies[message(step).slot]; }

inline Ways ways(const Step& step) { return ways_for(message(step), step.facts, step.policies); }

/// That of a call, one that a call has left, or one that was opened for this SMS.
inline RequestId present_link(const Step& step) {
  const auto& attempt = step.progress.attempt;
  const bool is_there = attempt && step.progress.messenger() == nullptr &&
                        attempt->whereabouts.link != LinkState::lost;
  return is_there ? attempt->link() : RequestId::none;
}
inline bool has_registered_link(const Step& step) {
  const auto& attempt = step.progress.attempt;
  return present_link(step) != RequestId::none && attempt->sip.caller == Caller::registered &&
         step.now < attempt->sip.lifetime.ends;
}
inline bool link_serves(const Way& way, const Step& step) {
  const auto& attempt = step.progress.attempt;
  return has_registered_link(step) && !attempt->coverage.away_since() &&
         attempt->carrier().slot == way.slot && domain_of(attempt->carrier().kind) == way.domain;
}
/// A handset has one emergency connection.
inline bool is_open(const Way& way, const Step& step) {
  return way.connection == Connection::ordinary || link_serves(way, step) ||
         !(step.progress.call || step.progress.attempt);
}
inline std::optional<Way> next_way(const Step& step) {
  for (const Way& way : ways(step)) {
    if (!box(step).tried.contains(way) && is_open(way, step)) return way;
  }
  return std::nullopt;
}

inline bool has_way(const Step& step) { return next_way(step).has_value(); }
inline bool needs_link(const Step& step) {
  const std::optional<Way> way = next_way(step);
  return way && way->connection == Connection::emergency && !link_serves(*way, step);
}

/// A call that is being set up has the radio to itself for a while. So has a release, after which
/// the network can open another emergency connection.
inline Time free_at(const Step& step) {
  const Progress& progress = step.progress;
  if (progress.call) {
    return progress.reported < CallState::ringing ? progress.call->dialled_at + head_start_of_call
                                                  : Time();
  }
  return is_releasing(step) && needs_link(step) ? progress.release->deadline : Time();
}
inline bool must_yield(const Step& step) { return step.now < free_at(step); }
inline bool is_free(const Step& step) { return !must_yield(step); }

inline bool has_time_left(const Step& step) { return step.now < box(step).give_up_at; }
inline bool pause_is_over(const Step& step) { return step.now >= box(step).resume_at; }
inline bool gave_way_to_call(const Step& step) { return step.progress.call.has_value(); }
inline bool link_is_up(const Step& step) { return link_serves(box(step).way, step); }
inline bool link_has_failed(const Step& step) { return step.progress.messenger() == nullptr; }
inline bool link_has_gone(const Step& step) {
  return box(step).over != RequestId::none && box(step).over != present_link(step);
}

/// A try by satellite has had its usual time, and a way on the ground has appeared.
inline bool is_outrun(const Step& step) {
  return step.now >= find_errand(Yield::message, step.progress)->yields_at &&
         has_way_on_the_ground(step);
}

inline void yield(Step& step) { box(step).resume_at = free_at(step); }

inline void choose_way(Step& step) {
  box(step).way = *next_way(step);
  box(step).asked_at = step.now;
}

inline void ask_for_link(Step& step) {
  choose_way(step);
  step.raise(on::link_wanted);
}

inline void send_that_way(Step& step) {
  const Way& way = box(step).way;
  box(step).over = way.connection == Connection::emergency ? present_link(step) : RequestId::none;
  const action::SendSms sms{CalledNumber::of(message(step).number.text()), true, way.domain,
                            box(step).over};
  const auto orbit = orbit_of(way, step.facts);
  const Duration usual = box(step).turn().stretch(step.policies[way.slot].sms_timeout);
  Wait errand = step.issue(way.slot, rule_for(way), sms,
                           {Yield::message, usual + allowance_for(orbit), Rule::message_expired});
  if (orbit) errand.yields_at = step.now + usual;
  step.progress.errands.push_back(errand);
}

inline void send(Step& step) {
  choose_way(step);
  send_that_way(step);
}

/// A way that has gone is as good as new when it comes back. Without a card the sender is soon
/// told, and can call instead.
inline void follow_facts(Step& step) {
  Messages& outbox = box(step);
  const Ways present = ways(step);
  for (std::size_t at = outbox.tried.size(); at-- > 0;) {
    if (!present.contains(outbox.tried[at])) outbox.tried.erase(&outbox.tried[at]);
  }
  if (has_a_sender(step.facts)) outbox.give_up_at = outbox.began + policy(step).keep_trying;
}

inline void note_tried(Step& step) {
  Messages& outbox = box(step);
  follow_facts(step);
  if (ways(step).contains(outbox.way)) outbox.tried.push_back(outbox.way);
  outbox.met_silence = outbox.met_silence || step.now - outbox.asked_at >= telling_silence;
}

/// It may have left already, so a late success counts.
inline void take_back(Step& step, Rule rule) {
  step.abandon(find_errand(Yield::message, step.progress)->request);
  step.cancel_errands(Yield::message, rule);
  note_tried(step);
}

inline void withdraw(Step& step) { take_back(step, Rule::access_lost); }

inline void make_way(Step& step) {
  box(step).satellite_gave_way = true;
  take_back(step, Rule::route_appeared);
}

/// A held link without a registration takes no SMS and no call-back, and keeps a new one from
/// opening.
inline void end_hold(Step& step) {
  const Ways all = ways(step);
  const auto has_link = [](const Way& way) { return way.connection == Connection::emergency; };
  Progress& progress = step.progress;
  if (progress.call || !progress.held_until || has_registered_link(step) ||
      std::none_of(all.begin(), all.end(), has_link))
    return;
  progress.held_until = step.now;
  step.wait_until(step.now);
}

/// The pause grows with the time that has passed, to spare a network that refuses.
inline void pause(Step& step) {
  Messages& outbox = box(step);
  const Duration time = std::max(policy(step).round_pause, (step.now - outbox.began) / 4);
  // A way that has appeared and been tried in the pause does not start it anew.
  outbox.next_round = outbox.next_round > step.now ? std::min(outbox.next_round, step.now + time)
                                                   : step.now + policy(step).round_pause;
  outbox.resume_at = std::min(outbox.next_round, outbox.give_up_at);
  end_hold(step);
}

inline void ask_for_radio_if_off(Step& step) {
  if (!step.facts.radio_on && !step.progress.call) ask_for_radio(step);
}

inline void start_round(Step& step) {
  Messages& outbox = box(step);
  outbox.tried.clear();
  outbox.next_round = never;
  if (find_errand(Yield::radio, step.progress) == nullptr) ask_for_radio_if_off(step);
  if (std::exchange(outbox.met_silence, false)) outbox.rounds = outbox.turn().number();
}

// clang-format off
struct Delivery : Table<Delivery,
  Row<Choosing,   on::decide,      must_yield,       yield,         Yielding>,
  Row<Choosing,   on::decide,      needs_link,       ask_for_link,  Linking>,
  Row<Choosing,   on::decide,      has_way,          send,          Sending>,
  Row<Choosing,   on::decide,      has_time_left,    pause,         Pausing>,
  Row<Choosing,   on::decide,      otherwise,        nothing,       Undeliverable>,
  Row<Yielding,   on::review,      is_free,          nothing,       Choosing>,
  Row<Yielding,   on::review,      otherwise,        yield,         Stay>,
  Row<Linking,    on::review,      gave_way_to_call, nothing,       Choosing>,
  Row<Linking,    on::review,      link_is_up,       send_that_way, Sending>,
  Row<Linking,    on::review,      link_has_failed,  note_tried,    Choosing>,
  Row<Sending,    on::failure,     otherwise,        note_tried,    Choosing>,
  Row<Sending,    on::review,      link_has_gone,    withdraw,      Choosing>,
  Row<Sending,    on::review,      is_outrun,        make_way,      Choosing>,
  Row<Pausing,    on::review,      pause_is_over,    start_round,   Choosing>,
  Row<Pausing,    on::review,      has_way,          nothing,       Choosing>,
  Row<Pausing,    on::review,      otherwise,        follow_facts,  Stay>> {};
// clang-format on

struct Empty : State {};
using Delivering = Machine<Delivery>;

inline bool has_message(const Step& step) { return !box(step).queue.empty(); }

inline void begin_message(Step& step) {
  Messages& outbox = box(step);
  outbox.tried.clear();
  outbox.next_links = {};
  outbox.next_round = never;
  outbox.satellite_gave_way = false;
  outbox.rounds = 0;
  outbox.met_silence = false;
  outbox.began = step.now;
  outbox.give_up_at = step.now + std::min(wait_for_facts, policy(step).keep_trying);
  follow_facts(step);
  outbox.first_request = static_cast<RequestId>(step.progress.last_id + 1);
  ask_for_radio_if_off(step);
}

inline void end_message(Step& step, Rule rule, MessageState state) {
  Messages& outbox = box(step);
  step.cancel_errands(Yield::message, rule);
  step.notify(message(step).slot, rule,
              action::MessageStatus{CalledNumber::of(message(step).number.text()), state});
  outbox.queue.erase(outbox.queue.begin());
  step.raise(on::review);
}

/// The link is held for a call-back as it is after a call.
inline void report_sent(Step& step) {
  Progress& progress = step.progress;
  progress.callback_window_ends =
      std::max(progress.callback_window_ends, step.now + policy(step).callback_window);
  if (!progress.call && progress.held_until) {
    const Time ends = step.now + hold_time(progress.attempt->carrier(), step.policy());
    progress.held_until = std::max(*progress.held_until, ends);
    step.wait_until(*progress.held_until);
  }
  end_message(step, Rule::message_sent, MessageState::sent);
}

inline void give_up(Step& step) { end_message(step, Rule::message_failed, MessageState::failed); }

inline void clear(Step& step) {
  step.cancel_errands(Yield::message, Rule::switched_off);
  box(step).queue.clear();
}

// clang-format off
struct Outbox : Table<Outbox,
  Row<Empty,      on::review,      has_message,      begin_message, Delivering>,
  Row<Delivering, on::success,     otherwise,        report_sent,   Empty>,
  Row<Delivering, on::call_failed, otherwise,        give_up,       Empty>,
  Row<Delivering, on::power_off,   otherwise,        clear,         Empty>> {};
// clang-format on

}  // namespace mayday::detail::outbox
