#pragma once

#include <optional>
#include <vector>

#include "mayday/tools/verify/repertoire.hpp"
#include "mayday/tools/verify/subject.hpp"

namespace mayday::tools {

/// An answer of the repertoire, and the request that it is for.
struct Answer {
  const Event* event = nullptr;
  RequestId id = RequestId::none;
};

/// A state of the search.
struct Node {
  Subject subject;
  unsigned disturbances_left = 0;
  Answer last_answer{};
};

/// One edge from a state: an event, or two that come together.
struct Move {
  enum class Kind : std::uint8_t { answer, slow_answer, stale_answer, clock, ending, disturbance };

  Kind kind;
  Time time;
  const Event* event;
  RequestId id = RequestId::none;
  const Event* then = nullptr;
};

/// Everything that can happen next.
void list_moves(const Node& node, const Repertoire& repertoire, const Policy& policy,
                std::vector<Move>& moves);

/// Adds the events that it sends to `trail`, if there is one.
std::optional<Violation> make_move(const Move& move, Node& node, Bench& bench,
                                   std::vector<TimedEvent>* trail = nullptr);

std::uint64_t digest_of(const Node& node);

}  // namespace mayday::tools
