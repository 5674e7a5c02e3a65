#include "moves.hpp"

#include <utility>

namespace mayday::tools {
namespace {

const Event tick_event = event::Tick{};
const Event hang_up_event = event::HangUp{};
const Event call_ended_event = event::CallEnded{};

bool finds_cell(const Asked& asked, const Event& answer) {
  const auto* done = std::get_if<event::Done>(&answer);
  return asked.kind == Asked::Kind::scan && done != nullptr && done->cell;
}

/// The first answer is a success, and the last a failure without a cause. Success can also be slow.
void list_answers_to(const Asked& asked, const Node& node, const Repertoire& repertoire,
                     std::vector<Move>& moves) {
  const Subject& subject = node.subject;
  const std::vector<Event>& answers = repertoire.answers_to(asked.kind);
  for (const Event& answer : answers) {
    const bool is_success = &answer == &answers.front();
    if (node.is_plain && !is_success && &answer != &answers.back()) continue;
    const auto kind = finds_cell(asked, answer) ? Move::Kind::found_cell : Move::Kind::answer;
    if (kind == Move::Kind::found_cell && node.left.cells_found == 0) continue;
    moves.push_back({kind, subject.now(), &answer, asked.id});
    if (is_success && subject.deadline() && !node.is_plain && asked.kind != Asked::Kind::release) {
      moves.push_back({kind, *subject.deadline(), &answer, asked.id});
    }
  }
}

void list_answers(const Node& node, const Repertoire& repertoire, std::vector<Move>& moves) {
  const Ledger& ledger = node.subject.monitor().ledger();
  bool has_release = false;  // Nothing waits for any release but the latest.
  for (std::size_t at = ledger.live.size(); at-- > 0;) {
    const Asked& asked = ledger.live[at];
    if (asked.kind == Asked::Kind::release && std::exchange(has_release, true)) continue;
    list_answers_to(asked, node, repertoire, moves);
  }

  const Time now = node.subject.now();
  for (const Asked& late : ledger.cancelled) {
    moves.push_back(
        {Move::Kind::stale_answer, now, &repertoire.answers_to(late.kind).front(), late.id});
  }
  if (const Answer& twice = node.last_answer; twice.event != nullptr) {
    moves.push_back({Move::Kind::stale_answer, now, twice.event, twice.id});
  }
}

void list_disturbances(const Node& node, const Repertoire& repertoire, std::vector<Move>& moves) {
  const bool has_wlan = node.subject.monitor().routes().has_wlan();
  for (const Disturbance& disturbance : repertoire.disturbances()) {
    const auto* wlan = std::get_if<event::Wlan>(&disturbance.event);
    if (wlan != nullptr && wlan->connected == has_wlan) continue;
    moves.push_back({Move::Kind::disturbance, node.subject.now(), &disturbance.event,
                     RequestId::none, disturbance.then ? &*disturbance.then : nullptr});
  }
}

}  // namespace

void list_moves(const Node& node, const Repertoire& repertoire, const Policy& policy,
                std::vector<Move>& moves) {
  const Subject& subject = node.subject;
  const Time now = subject.now();
  const Monitor& monitor = subject.monitor();
  moves.clear();
  if (subject.deadline() && !(node.is_plain && monitor.ledger().has_live_attempt())) {
    moves.push_back({Move::Kind::clock, *subject.deadline(), &tick_event});
  }
  list_answers(node, repertoire, moves);
  if (monitor.phase() == Monitor::Phase::pausing) {  // Any round may be the last.
    moves.push_back({Move::Kind::clock, now + policy.keep_trying, &tick_event});
  } else if (monitor.phase() == Monitor::Phase::connected) {
    moves.push_back({Move::Kind::ending, now, &hang_up_event});
    moves.push_back({Move::Kind::ending, now, &call_ended_event});
  }
  if (node.left.disturbances != 0) list_disturbances(node, repertoire, moves);
}

std::optional<Violation> make_move(const Move& move, Node& node, Harness& harness,
                                   std::vector<TimedEvent>* trail) {
  const auto send = [&](const Event& event) {
    if (trail != nullptr) trail->push_back({move.time, OwnedEvent(event)});
    using Phase = Monitor::Phase;
    const Phase before = node.subject.monitor().phase();
    const auto violation = node.subject.send(event, move.time, harness);
    const bool starts_round =
        before == Phase::pausing && node.subject.monitor().phase() == Phase::setting_up;
    const bool starts_call = before == Phase::idle && std::holds_alternative<event::Dial>(event);
    if (starts_round || starts_call) {
      node.is_plain = true;
      node.left.cells_found = 0;
      if (starts_round) node.left.disturbances = 0;
    }
    return violation;
  };
  if (move.kind == Move::Kind::disturbance) --node.left.disturbances;
  if (move.kind == Move::Kind::found_cell) --node.left.cells_found;
  if (move.kind == Move::Kind::answer || move.kind == Move::Kind::found_cell) {
    node.last_answer = {move.event, move.id};
  }
  const auto violation = send(answering(*move.event, move.id));
  return violation || move.then == nullptr ? violation : send(*move.then);
}

std::optional<Violation> enter(const Start& start, Node& node, Harness& harness,
                               std::vector<TimedEvent>* trail) {
  if (start.is_undisturbed) node.left.disturbances = 0;
  for (const Event& event : start.events) {
    if (trail != nullptr) trail->push_back({Time(), OwnedEvent(event)});
    if (auto violation = node.subject.send(event, {}, harness)) return violation;
  }
  return std::nullopt;
}

bool is_outdone(const Move& move, Node& node, const std::unordered_set<std::uint64_t>& seen) {
  if (move.kind != Move::Kind::disturbance) return false;
  ++node.left.disturbances;
  const bool is_known = seen.count(digest_of(node)) != 0;
  --node.left.disturbances;
  return is_known;
}

std::uint64_t digest_of(const Node& node) {
  return detail::Digest()
      .add(node.subject.digest(node.left.disturbances), node.left.disturbances,
           node.left.cells_found, node.is_plain)
      .value();
}

}  // namespace mayday::tools
