#include "moves.hpp"

#include <algorithm>

namespace mayday::tools {
namespace {

const Event tick_event = event::Tick{};
const Event hang_up_event = event::HangUp{};
const Event call_ended_event = event::CallEnded{};

/// The request whose answer can change the course of things: the latest, and a release only if
/// there is nothing else.
const Asked* awaited_request(const Ledger& ledger) {
  const Asked* awaited = nullptr;
  for (const Asked& asked : ledger.live) {
    const bool is_release = asked.kind == Asked::Kind::release;
    if (awaited == nullptr || !is_release || awaited->kind == Asked::Kind::release)
      awaited = &asked;
  }
  return awaited;
}

void list_answers(const Node& node, const Repertoire& repertoire, std::vector<Move>& moves) {
  const Subject& subject = node.subject;
  const Ledger& ledger = subject.monitor().ledger();
  const Asked* awaited = awaited_request(ledger);
  for (const Asked& asked : ledger.live) {
    const std::vector<Event>& answers = repertoire.answers_to(asked.kind);
    if (asked.kind == Asked::Kind::release && &asked != awaited && &asked != &ledger.live.back())
      continue;
    for (const Event& answer : answers)
      moves.push_back({Move::Kind::answer, subject.now(), &answer, asked.id});
    if (&asked == awaited && subject.deadline()) {
      moves.push_back({Move::Kind::slow_answer, *subject.deadline(), &answers.front(), asked.id});
    }
  }
  // Late: the success of the latest cancelled request. Twice: the last answer again.
  if (!ledger.cancelled.empty()) {
    const Asked& late = ledger.cancelled.back();
    moves.push_back({Move::Kind::stale_answer, subject.now(),
                     &repertoire.answers_to(late.kind).front(), late.id});
  }
  if (node.last_answer.event != nullptr) {
    moves.push_back(
        {Move::Kind::stale_answer, subject.now(), node.last_answer.event, node.last_answer.id});
  }
}

}  // namespace

void list_moves(const Node& node, const Repertoire& repertoire, const Policy& policy,
                std::vector<Move>& moves) {
  const Subject& subject = node.subject;
  const Time now = subject.now();
  moves.clear();
  list_answers(node, repertoire, moves);
  if (subject.deadline()) moves.push_back({Move::Kind::clock, *subject.deadline(), &tick_event});

  const Monitor::Phase phase = subject.monitor().phase();
  if (phase == Monitor::Phase::pausing) {  // Any round may be the last.
    moves.push_back({Move::Kind::clock, now + policy.keep_trying, &tick_event});
  } else if (phase == Monitor::Phase::connected) {
    moves.push_back({Move::Kind::ending, now, &hang_up_event});
    moves.push_back({Move::Kind::ending, now, &call_ended_event});
  }
  if (node.disturbances_left == 0) return;
  for (const Disturbance& disturbance : repertoire.disturbances()) {
    moves.push_back({Move::Kind::disturbance, now, &disturbance.event, RequestId::none,
                     disturbance.then ? &*disturbance.then : nullptr});
  }
}

std::optional<Violation> make_move(const Move& move, Node& node, Bench& bench,
                                   std::vector<TimedEvent>* trail) {
  const auto send = [&](const Event& event) {
    if (trail != nullptr) trail->push_back({move.time, OwnedEvent(event)});
    return node.subject.send(event, move.time, bench);
  };
  if (move.kind == Move::Kind::disturbance) --node.disturbances_left;
  if (move.kind == Move::Kind::answer) node.last_answer = {move.event, move.id};
  const auto violation =
      send(move.id == RequestId::none ? *move.event : answering(*move.event, move.id));
  return violation || move.then == nullptr ? violation : send(*move.then);
}

std::uint64_t digest_of(const Node& node) {
  const auto future =
      node.disturbances_left == 0 ? detail::Future::facts_stay : detail::Future::facts_may_change;
  return detail::Digest().add(node.subject.digest(future), node.disturbances_left).value();
}

}  // namespace mayday::tools
