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

/// That of a call, one that a call has left, or one that was opened for this SMS.
inline bool link_serves(const Way& way, const Step& step) {
  const auto& attempt = step.progress.attempt;
  return attempt && attempt->link() != RequestId::none && step.progress.messenger() == nullptr &&
         attempt->sip.caller == Caller::registered && !attempt->coverage.away_since() &&
         attempt->carrier().slot == way.slot && domain_of(attempt->carrier().kind) == way.domain;
}
/// A handset has one emergency connection.
inline bool is_open(const Way& way, const Step& step) {
  return way.connection == Connection::ordinary || link_serves(way, step) ||
         !(step.progress.call || step.progress.attempt);
}
inline std::optional<Way> next_way(const Step& step) {
  for (const Way& way : ways_for(message(step), step.facts, step.policies)) {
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

inline bool has_time_left(const Step& step) {
  return step.now < box(step).began + policy(step).keep_trying;
}
inline bool pause_is_over(const Step& step) { return step.now >= box(step).resume_at; }
inline bool gave_way_to_call(const Step& step) { return step.progress.call.has_value(); }
inline bool link_is_up(const Step& step) { return link_serves(box(step).way, step); }
inline bool link_has_failed(const Step& step) { return step.progress.messenger() == nullptr; }

inline void yield(Step& step) { box(step).resume_at = free_at(step); }

inline void ask_for_link(Step& step) {
  box(step).way = *next_way(step);
  step.raise(on::link_wanted);
}

inline void send_that_way(Step& step) {
  const Way& way = box(step).way;
  const bool is_on_link = way.connection == Connection::emergency;
  const action::SendSms sms{CalledNumber::of(message(step).number.text()), true, way.domain,
                            is_on_link ? step.progress.attempt->link() : RequestId::none};
  const auto orbit = way.domain == Domain::wlan ? std::nullopt : step.facts[way.slot].cell.orbit;
  const Duration time = step.policies[way.slot].sms_timeout + allowance_for(orbit);
  step.progress.errands.push_back(
      step.issue(way.slot, rule_for(way), sms, {Yield::message, time, Rule::message_expired}));
}

inline void send(Step& step) {
  box(step).way = *next_way(step);
  send_that_way(step);
}

inline void note_tried(Step& step) { box(step).tried.push_back(box(step).way); }

/// The pause grows with the time that has passed, to spare a network that refuses.
inline void pause(Step& step) {
  Messages& outbox = box(step);
  const Duration time = std::max(policy(step).round_pause, (step.now - outbox.began) / 4);
  outbox.resume_at = std::min(step.now + time, outbox.began + policy(step).keep_trying);
}

inline void start_round(Step& step) { box(step).tried.clear(); }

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
  Row<Pausing,    on::review,      pause_is_over,    start_round,   Choosing>,
  Row<Pausing,    on::review,      has_way,          nothing,       Choosing>> {};
// clang-format on

struct Empty : State {};
using Delivering = Machine<Delivery>;

inline bool has_message(const Step& step) { return !box(step).queue.empty(); }

inline void begin_message(Step& step) {
  Messages& outbox = box(step);
  outbox.tried.clear();
  outbox.began = step.now;
  outbox.first_request = static_cast<RequestId>(step.progress.last_id + 1);
  if (!step.facts.radio_on && !step.progress.call) ask_for_radio(step);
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
