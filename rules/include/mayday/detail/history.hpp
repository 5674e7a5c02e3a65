#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "mayday/access/cell.hpp"
#include "mayday/access/kinds.hpp"
#include "mayday/core/inline_vector.hpp"

namespace mayday::detail {

/// `ordinary` is an emergency number sent as an ordinary call; `scan` is the search for a cell.
enum class RouteKind : std::uint8_t { ordinary, circuit, packet, wlan, scan };

/// An ordinary call and a scan have none.
constexpr std::optional<Domain> domain_of(RouteKind kind) {
  if (kind == RouteKind::circuit) return Domain::cs;
  if (kind == RouteKind::packet) return Domain::ps;
  if (kind == RouteKind::wlan) return Domain::wlan;
  return std::nullopt;
}

struct Route {
  RouteKind kind;
  Slot slot;
  CellId cell{};                            ///< For circuit and packet.
  WlanAccess wlan = WlanAccess::untrusted;  ///< For wlan.

  bool is_on_a_cell() const { return kind == RouteKind::circuit || kind == RouteKind::packet; }
  friend bool operator==(const Route& a, const Route& b) {
    return a.kind == b.kind && a.slot == b.slot && a.cell == b.cell && a.wlan == b.wlan;
  }
};

/// How a route stands in this call, from the most promising to the least.
enum class Standing : std::uint8_t { untried, tried_earlier, spent, abandoned };

/// Something that a network has said it will not accept during this call.
struct Refusal {
  enum class Of : std::uint8_t { anonymous_call, imei };

  Of what;
  Access access;
  std::optional<Plmn> plmn;
};

/// What one call has tried, and what it has been refused. When it is full, the oldest entry goes.
struct History {
  struct Entry {
    Route route;
    Standing standing;
  };

  Standing standing(const Route& route) const;
  void mark(const Route& route, Standing standing);
  /// The routes that this round has spent can be tried again.
  void start_round();
  /// The same for the routes of one access that has come back.
  void revive(Access access, Slot slot);

  void note(const Refusal& refusal);
  bool has(const Refusal& refusal) const;

  InlineVector<Entry, 32> routes;
  InlineVector<Refusal, 16> refusals;
  /// For each slot, the best identity that attach rejects have left (TS 24.301 5.5.1.2.5).
  std::array<AttachIdentity, 2> best_identity{AttachIdentity::guti, AttachIdentity::guti};
  bool first_round = true;
};

}  // namespace mayday::detail
