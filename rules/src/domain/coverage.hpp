#pragma once

#include <cstdint>
#include <optional>

#include "domain/route.hpp"
#include "facts/situation.hpp"

namespace mayday::detail {

/// What the host's reports say of the access that an attempt runs on. They say where the handset
/// is, and not whether the call lives, so only a long gap ends anything.
class Coverage {
 public:
  enum class State : std::uint8_t {
    unreported,  ///< The facts speak of another cell.
    present,
    away,
    disproved  ///< The facts show a gap, and the network has answered in spite of them.
  };

  Coverage(const Route& route, const Situation& facts);
  /// The facts may not show the cell yet that a call has been moved to.
  static Coverage after_move(const Route& route, const Situation& facts);

  void note_facts(const Route& route, const Situation& facts, Time now);
  void note_answer() {
    if (state_ == State::away) state_ = State::disproved;
  }

  State state() const { return state_; }
  std::optional<Time> away_since() const {
    return state_ == State::away ? std::optional(since_) : std::nullopt;
  }

 private:
  State state_;
  Time since_{};
};

/// A WLAN of another kind is another network, and no gap.
bool is_replaced(const Route& route, const Situation& facts);

/// Whether a CS call on `route` has a 2G or 3G cell of its network, from the start or by fallback.
bool is_on_cs_cell(const Route& route, const Cell& serving);

}  // namespace mayday::detail
