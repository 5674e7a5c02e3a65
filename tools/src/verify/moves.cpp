#include "moves.hpp"

#include <algorithm>
#include <utility>

#include "domain/preferences.hpp"

namespace mayday::tools {
namespace {

const Event tick_event = event::Tick{};
const Event hang_up_event = event::HangUp{};
const Event call_ended_event = event::CallEnded{};

bool finds_cell(const Asked& asked, const Event& answer) {
  const auto* done = std::get_if<event::Done>(&answer);
  return asked.kind == Asked::Kind::scan && done != nullptr && done->cell;
}

/// To any other INVITE these are plain failures, which would add transitions and no states.
bool has_point(const Event& answer, const Asked& asked) {
  const auto* response = std::get_if<event::SipResponse>(&answer);
  if (response == nullptr || !response->parts.retry_after.empty()) return true;
  if (response->parts.status == 424 || response->parts.status == 513) return asked.has_location;
  return asked.has_text ||
         (response->parts.status != 488 && response->parts.content_type != "application/sdp");
}

/// The first answer is a success, and the last a failure without a cause. Success can also be slow.
void list_answers_to(const Asked& asked, const Node& node, const Repertoire& repertoire,
                     std::vector<Move>& moves) {
  const Subject& subject = node.subject;
  const std::vector<Event>& answers = repertoire.answers_to(asked.kind);
  for (const Event& answer : answers) {
    const bool is_success = &answer == &answers.front();
    if (node.is_plain && !is_success && &answer != &answers.back()) continue;
    if (!has_point(answer, asked)) continue;
    const auto kind = finds_cell(asked, answer) ? Move::Kind::found_cell : Move::Kind::answer;
    if (kind == Move::Kind::found_cell && node.left.cells_found == 0) continue;
    moves.push_back({kind, subject.now(), &answer, asked.id});
    if (is_success && subject.deadline() && !node.is_plain && !node.is_disturbed &&
        (asked.kind < Asked::Kind::release || asked.kind == Asked::Kind::restoration) &&
        node.subject.monitor().phase() != Monitor::Phase::connected) {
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

bool can_come_now(const Disturbance& disturbance, const Monitor& monitor, const Policy& policy) {
  using When = Disturbance::When;
  // Before the answer, the timer of the updates would multiply those of the call.
  const bool is_connected = monitor.phase() == Monitor::Phase::connected;
  if (disturbance.when == When::host_locates)
    return is_connected && detail::supports(policy, HostFeature::locate);
  if (disturbance.when == When::always || is_connected) return true;
  const auto is_invite = [](const Asked& asked) { return asked.kind == Asked::Kind::invite; };
  const Ledger::List& live = monitor.ledger().live;
  return disturbance.when == When::call_is_placed &&
         std::any_of(live.begin(), live.end(), is_invite);
}

void list_disturbances(const Node& node, const Repertoire& repertoire, const Policy& policy,
                       std::vector<Move>& moves) {
  const bool has_wlan = node.subject.monitor().routes().has_wlan();
  for (const Disturbance& disturbance : repertoire.disturbances()) {
    const auto* wlan = std::get_if<event::Wlan>(&disturbance.event);
    if (wlan != nullptr && wlan->connected == has_wlan) continue;
    if (!can_come_now(disturbance, node.subject.monitor(), policy)) continue;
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
  // Each round has longer deadlines than the last, so the search would never meet a state again.
  const unsigned rounds = node.is_disturbed ? 1 : 2;
  if (subject.rounds_ended() >= rounds && monitor.phase() == Monitor::Phase::setting_up) return;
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
  if (node.left.disturbances != 0) list_disturbances(node, repertoire, policy, moves);
}

std::optional<Violation> make_move(const Move& move, Node& node, Harness& harness,
                                   std::vector<TimedEvent>* trail) {
  const auto send = [&](const Event& event) {
    if (trail != nullptr) trail->push_back({move.time, OwnedEvent(event)});
    using Phase = Monitor::Phase;
    const Phase before = node.subject.monitor().phase();
    const unsigned rounds_before = node.subject.rounds_ended();
    const auto violation = node.subject.send(event, move.time, harness);
    const bool starts_round =
        (before == Phase::pausing || node.subject.rounds_ended() > rounds_before) &&
        node.subject.monitor().phase() == Phase::setting_up;
    const bool starts_call = before == Phase::idle && std::holds_alternative<event::Dial>(event);
    if (starts_round || starts_call) {
      node.is_plain = true;
      node.left.cells_found = 0;
      if (starts_round) node.left.disturbances = 0;
    }
    return violation;
  };
  ++node.depth;
  node.reached_by = move;
  // A found cell multiplies the states as a disturbance does, so the two draw on both bounds.
  if (move.kind == Move::Kind::disturbance || move.kind == Move::Kind::found_cell) {
    node.left.disturbances -= std::min(node.left.disturbances, 1U);
    node.left.cells_found -= std::min(node.left.cells_found, 1U);
  }
  node.is_disturbed = node.is_disturbed || move.kind == Move::Kind::disturbance;
  // Slow answers give every timer many values, which are too many to disturb each.
  if (move.id != RequestId::none && move.time > node.subject.now()) node.left.disturbances = 0;
  if (move.kind == Move::Kind::answer || move.kind == Move::Kind::found_cell) {
    node.last_answer = {move.event, move.id};
  }
  const auto violation = send(answering(*move.event, move.id));
  return violation || move.then == nullptr ? violation : send(*move.then);
}

std::optional<Violation> enter(const Start& start, Node& node, Harness& harness,
                               std::vector<TimedEvent>* trail) {
  if (start.is_undisturbed) node.left.disturbances = 0;
  if (node.left.scope == Bounds::Scope::key_starts && !start.is_key) node.left = {0, 0};
  for (const Event& event : start.events) {
    if (trail != nullptr) trail->push_back({Time(), OwnedEvent(event)});
    if (auto violation = node.subject.send(event, {}, harness)) return violation;
  }
  return std::nullopt;
}

bool is_outdone(const Move& move, const Node& from, Node& node,
                const std::unordered_set<std::uint64_t>& seen) {
  if (move.kind != Move::Kind::disturbance) return false;
  const Bounds left = std::exchange(node.left, from.left);
  node.is_disturbed = from.is_disturbed;
  const bool is_known = seen.count(digest_of(node)) != 0;
  node.is_disturbed = true;
  node.left = left;
  return is_known;
}

std::uint64_t digest_of(const Node& node) {
  return detail::Digest()
      .add(node.subject.digest(node.left.disturbances), node.left.disturbances,
           node.left.cells_found, node.is_plain, node.is_disturbed, node.subject.rounds_ended())
      .value();
}

}  // namespace mayday::tools
