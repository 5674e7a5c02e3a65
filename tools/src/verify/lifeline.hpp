#pragma once

#include <array>
#include <optional>

#include "known_routes.hpp"
#include "ledger.hpp"

namespace mayday::tools {

/// What a host knows of whether the network keeps its emergency call alive. It shares no code with
/// the engine.
class Lifeline {
 public:
  /// A route starts, or with no domain an ordinary call whose access the host chooses.
  void begin(std::optional<Domain> domain, Slot slot, const KnownRoutes& routes);
  /// `routes` has the event's facts already. `call` is none until the call is placed.
  void note(const Event& event, Time now, RequestId call, const KnownRoutes& routes,
            const Ledger& ledger);
  void note_handover(Domain to, Time now);
  /// A WLAN of another kind has taken the place of the last.
  void note_other_wlan() { is_cut_ = is_cut_ || domain_ == Domain::wlan; }

  bool may_be_dead(Time now) const;
  /// By SRVCC, which the host has reported or its cell suggests.
  bool may_be_on_cs() const { return state_ == State::moved_to_cs || state_ == State::maybe_on_cs; }
  /// A loss or an end that named nothing may have been this call's.
  bool is_in_doubt() const { return is_in_doubt_; }
  void doubt() { is_in_doubt_ = true; }

  void add_to(detail::Digest& digest, Time now) const;

 private:
  enum class State : std::uint8_t { on_its_link, moved, moved_to_cs, maybe_on_cs };

  void note_loss(RequestId opened_by, Time now, RequestId call, const KnownRoutes& routes,
                 const Ledger& ledger);

  std::optional<Domain> domain_;
  Slot slot_ = Slot::first;
  bool started_on_cs_cell_ = false;
  State state_ = State::on_its_link;
  bool is_cut_ = false;
  bool is_in_doubt_ = false;
  std::optional<Time> fresh_move_until_;
  std::array<std::optional<Time>, 2> cell_away_since_;
  std::optional<Time> wlan_away_since_;
};

}  // namespace mayday::tools
