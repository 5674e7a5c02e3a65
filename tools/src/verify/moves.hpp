#pragma once

#include <optional>
#include <unordered_set>
#include <vector>

#include "verify/explorer.hpp"
#include "verify/repertoire.hpp"

namespace mayday::tools {

/// An answer of the repertoire, and the request that it is for.
struct Answer {
  const Event* event = nullptr;
  RequestId id = RequestId::none;
};

/// One edge from a state: an event, or two that come together.
struct Move {
  enum class Kind : std::uint8_t { answer, found_cell, stale_answer, clock, ending, disturbance };

  Kind kind;
  Time time;
  const Event* event;
  RequestId id = RequestId::none;
  const Event* then = nullptr;
};

/// A state of the search.
struct Node {
  Subject subject;
  Bounds left;
  bool is_plain = false;  ///< In a later round or call, which takes only success and failure.
  bool is_disturbed = false;
  Answer last_answer{};
  std::size_t depth = 0;  ///< How many moves have led here.
  Move reached_by{};
};

/// Everything that can happen next.
void list_moves(const Node& node, const Repertoire& repertoire, const Policy& policy,
                std::vector<Move>& moves);

/// Adds the events that it sends to `trail`, if there is one.
std::optional<Violation> make_move(const Move& move, Node& node, Harness& harness,
                                   std::vector<TimedEvent>* trail = nullptr);

/// The first state of a start, or its violation.
std::optional<Violation> enter(const Start& start, Node& node, Harness& harness,
                               std::vector<TimedEvent>* trail = nullptr);

/// Whether `move` has led to a state that is in `seen` with a disturbance to spare, from which all
/// that can follow is explored anyway.
bool is_outdone(const Move& move, const Node& from, Node& node,
                const std::unordered_set<std::uint64_t>& seen);

std::uint64_t digest_of(const Node& node);

}  // namespace mayday::tools
