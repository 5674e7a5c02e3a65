#pragma once

#include <array>
#include <optional>

#include "mayday/detail/digest.hpp"
#include "mayday/engine.hpp"

namespace mayday::tools {

/// The routes that the reported facts show, and those that a call has been seen to try. It shares
/// no code with the engine's planner, and claims a route only where there is no doubt of it.
class KnownRoutes {
 public:
  struct Route {
    Domain domain;
    Slot slot = Slot::first;
    CellId cell{};
    WlanAccess wlan = WlanAccess::untrusted;

    friend bool operator==(const Route& a, const Route& b) {
      return a.domain == b.domain && a.slot == b.slot && a.cell == b.cell && a.wlan == b.wlan;
    }
  };

  explicit KnownRoutes(const Policy& policy) : policy_(&policy) {}

  void note_fact(const Event& event);
  void note_found_cell(const Cell& cell);
  /// A redial may start on a cell that the last call found, unless that call came to its end.
  void forget_found_cell() { cell_was_found_ = false; }
  /// Where a fallback is expected to lead, until its route ends.
  void expect_landing(std::optional<CellId> cell) { landing_ = cell; }
  /// What the host leaves out stays as it was expected.
  void note_landing(const Cell& cell);
  /// A unit in eCall-only mode has been detached.
  void note_rest(Slot slot) { sim(slot).cell.cs_attached = sim(slot).cell.ps_attached = false; }
  /// Networks need not be asked again once they have refused an anonymous call or the IMEI.
  void note_refusal() { was_refused_ = true; }
  /// A WLAN whose DNS has failed ahead of its turn may wait behind the other routes.
  void doubt_wlan() { wlan_is_doubted_ = true; }
  void begin_call(Media media);
  /// The next call may build on this one, so what was tried need not be tried again, but can be.
  void excuse_tried_routes();
  void forget_excuses() { excused_.clear(); }

  /// The route that a request is on, if it is one that starts a cellular attempt.
  std::optional<Route> cellular_route_of(const Action& action) const;
  Route wlan_route(Slot slot) const { return {Domain::wlan, slot, {}, wlan_.access}; }
  /// False if the call has tried it before.
  bool note_tried(const Route& route);

  std::size_t tried_in(Domain domain) const;

  bool has_cell() const;
  bool can_reach_a_cell() const { return has_cell() || cell_was_found_ || modem_searches_; }
  bool has_radio() const { return radio_is_on_; }
  bool knows_ecall_only() const { return knows_ecall_only_; }
  const Cell& cell(Slot slot) const { return sim(slot).cell; }
  bool has_cell(Slot slot) const;
  bool has_wlan() const { return wlan_.connected; }
  static WlanAccess kind_of(const event::Wlan& wlan) {
    return wlan.access == WlanAccess::n3iwf ? WlanAccess::untrusted : wlan.access;
  }
  bool is_replaced_by(const event::Wlan& wlan) const { return kind_of(wlan) != wlan_.access; }
  bool is_wlan_trusted() const { return wlan_.access == WlanAccess::trusted; }
  bool has_untried_wlan() const;
  bool has_untried_route() const;
  /// TS 24.229 R.2.2.6.1, item 2
  bool wants_normal_service_over_wlan(Slot slot) const;

  void add_to(detail::Digest& digest) const;

 private:
  struct Sim {
    CardState state = CardState::absent;
    bool has_imsi = false;
    Cell cell;
  };
  const Sim& sim(Slot slot) const { return sims_[slot == Slot::first ? 0 : 1]; }
  Sim& sim(Slot slot) { return sims_[slot == Slot::first ? 0 : 1]; }
  bool has_untried_cell(Slot slot) const;
  bool is_untried(const Route& route) const {
    return !tried_.contains(route) && !excused_.contains(route);
  }
  /// Limited and normal service are different routes, which a request does not tell apart.
  void note_service(const Cell& cell);

  const Policy* policy_;
  std::array<Sim, 2> sims_;
  event::Wlan wlan_;  ///< Without its text.
  bool cell_was_found_ = false;
  std::optional<CellId> found_attached_;  ///< A scan may report the handset attached there.
  std::optional<CellId> landing_;
  InlineVector<Route, 24> tried_;
  InlineVector<Route, 24> excused_;
  InlineVector<CellId, 8> seen_limited_;
  InlineVector<CellId, 8> seen_normal_;
  Media media_ = Media::voice;
  bool knows_ecall_only_ = false;
  bool was_refused_ = false;
  bool wlan_is_doubted_ = false;
  bool radio_is_on_ = true;
  bool modem_searches_ = false;
};

}  // namespace mayday::tools
