#include "lifeline.hpp"

namespace mayday::tools {
namespace {

/// The network's media timers keep a call for this long without its access.
constexpr Duration shortest_fatal_gap{20'000};

bool is_2g_or_3g(const Cell& cell) { return cell.rat == Rat::gsm || cell.rat == Rat::umts; }

void note_presence(bool is_there, std::optional<Time>& away_since, Time now) {
  if (is_there) away_since.reset();
  if (!is_there && !away_since) away_since = now;
}

}  // namespace

void Lifeline::begin(std::optional<Domain> domain, Slot slot, const KnownRoutes& routes) {
  domain_ = domain;
  slot_ = slot;
  started_on_cs_cell_ = is_2g_or_3g(routes.cell(slot));
  state_ = State::on_its_link;
  is_cut_ = is_in_doubt_ = false;
  fresh_move_until_.reset();
}

void Lifeline::note(const Event& event, Time now, RequestId call, const KnownRoutes& routes,
                    const Ledger& ledger) {
  note_presence(routes.has_cell(Slot::first), cell_away_since_[0], now);
  note_presence(routes.has_cell(Slot::second), cell_away_since_[1], now);
  note_presence(routes.has_wlan(), wlan_away_since_, now);
  if (const auto* lost = std::get_if<event::BearerLost>(&event)) {
    return note_loss(lost->opened_by, now, call, routes, ledger);
  }
  const auto* moved = std::get_if<event::CallMoved>(&event);
  if (moved == nullptr || !moved->to) return;
  if (call == RequestId::none) {  // Only the link has moved, and the call will start there.
    if (moved->to == Domain::ps) started_on_cs_cell_ = is_2g_or_3g(routes.cell(slot_));
    return;
  }
  const bool is_placed_in_cs = domain_ == Domain::cs && state_ == State::on_its_link;
  if (is_placed_in_cs && find_in(ledger.live, call) != nullptr) return;
  state_ = moved->to == Domain::cs ? State::moved_to_cs : State::moved;
  if (domain_) domain_ = moved->to;
  fresh_move_until_ = now + shortest_fatal_gap;
}

void Lifeline::note_loss(RequestId opened_by, Time now, RequestId call, const KnownRoutes& routes,
                         const Ledger& ledger) {
  const bool is_named = opened_by != RequestId::none;
  if (is_named && opened_by != call && find_in(ledger.open, opened_by) == nullptr) return;
  is_in_doubt_ = true;
  const bool is_on_cs_cell = routes.has_cell(slot_) && is_2g_or_3g(routes.cell(slot_));
  bool is_old_link = state_ != State::on_its_link && state_ != State::maybe_on_cs;
  if (!is_named && state_ == State::moved) is_old_link = now < fresh_move_until_;
  if (domain_ != Domain::wlan && domain_ != Domain::cs && is_on_cs_cell) {
    is_old_link =
        is_old_link || (domain_ == Domain::ps && !started_on_cs_cell_ && !fresh_move_until_);
    state_ = State::maybe_on_cs;
  }
  if (is_named) {
    fresh_move_until_.reset();
  } else if (state_ == State::moved || state_ == State::on_its_link) {
    is_old_link = fresh_move_until_ && now < *fresh_move_until_;
  }
  // A call that is placed in CS has no old link.
  const bool names_the_call = opened_by == call || (domain_ == Domain::cs && ledger.open.empty());
  is_cut_ = is_cut_ || names_the_call || !is_old_link;
}

void Lifeline::note_handover(Domain to, Time now) {
  if (may_be_on_cs()) return;
  domain_ = to;
  state_ = State::on_its_link;
  is_cut_ = false;
  fresh_move_until_ = now + shortest_fatal_gap;
}

bool Lifeline::may_be_dead(Time now) const {
  const auto is_long = [&](std::optional<Time> since) {
    return since && now >= *since + shortest_fatal_gap;
  };
  const bool lacks_cell = is_long(cell_away_since_[slot_ == Slot::first ? 0 : 1]);
  const bool lacks_wlan = is_long(wlan_away_since_);
  if (!domain_ || state_ == State::maybe_on_cs)
    return is_cut_ || lacks_cell || (domain_ == Domain::wlan && lacks_wlan);
  return is_cut_ || (domain_ == Domain::wlan ? lacks_wlan : lacks_cell);
}

// The gaps are left to the engine's digest.
void Lifeline::add_to(detail::Digest& digest, Time now) const {
  digest.add(state_, is_cut_, fresh_move_until_ && now < *fresh_move_until_);
}

}  // namespace mayday::tools
