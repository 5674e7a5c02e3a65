#pragma once

#include <cstdint>
#include <optional>

#include "domain/timing.hpp"
#include "mayday/access/cell.hpp"
#include "mayday/access/kinds.hpp"
#include "mayday/explain/rule.hpp"

namespace mayday::detail {

inline CellId id_of(const Cell& cell) { return {cell.rat, cell.plmn}; }

/// `ordinary` is an emergency number sent as an ordinary call; `scan` is the search for a cell.
enum class RouteKind : std::uint8_t { ordinary, circuit, packet, wlan, scan };

/// An ordinary call and a scan have none.
constexpr std::optional<Domain> domain_of(RouteKind kind) {
  if (kind == RouteKind::circuit) return Domain::cs;
  if (kind == RouteKind::packet) return Domain::ps;
  if (kind == RouteKind::wlan) return Domain::wlan;
  return std::nullopt;
}

/// What the SIP of a packet or WLAN route runs over.
enum class Connection : std::uint8_t { emergency, ordinary };

struct Route {
  static Route on_cell(RouteKind kind, Slot slot, const Cell& cell) {
    return {
        kind,      slot, id_of(cell), cell.service, WlanAccess::untrusted, Connection::emergency,
        cell.orbit};
  }
  static Route over_wlan(Slot slot, WlanAccess access) {
    return {RouteKind::wlan, slot, {}, Service::none, access};
  }

  bool is_on_a_cell() const { return kind == RouteKind::circuit || kind == RouteKind::packet; }
  friend bool operator==(const Route& a, const Route& b) {
    return a.kind == b.kind && a.slot == b.slot && a.cell == b.cell && a.service == b.service &&
           a.wlan == b.wlan && a.connection == b.connection && a.orbit == b.orbit;
  }

  RouteKind kind;
  Slot slot;
  /// For circuit and packet. For a scan, a cell that it has found and that is of no use.
  CellId cell{};
  Service service = Service::none;          ///< Limited and normal service differ in every step.
  WlanAccess wlan = WlanAccess::untrusted;  ///< For wlan.
  Connection connection = Connection::emergency;
  std::optional<Orbit> orbit{};
};

/// A route, the cell that it starts on, and why it is taken.
struct Plan {
  Route route;
  Rule rule;
  Cell cell{};
  Turn turn{};
  std::optional<Route> fell_back_from{};  ///< The 5GS route that has led here, and shares its fate.
};

struct FoundCell {
  CellId id() const { return id_of(cell); }

  Slot slot;
  Cell cell;
};

}  // namespace mayday::detail
