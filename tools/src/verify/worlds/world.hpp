#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "mayday/events.hpp"
#include "mayday/policy/policy.hpp"

/// A place in which a call is made: the routes that exist, and how each keeps behaving.
namespace mayday::tools::worlds {

/// `rival` is a network that only a scan finds, and `second` that of the second SIM.
enum class Way : std::uint8_t { home_ps, home_cs, rival_ps, rival_cs, second_ps, second_cs, wlan };
constexpr auto names_of(Way) {
  return name_list("home PS", "home CS", "another network's PS", "another network's CS",
                   "the second SIM's PS", "the second SIM's CS", "WLAN");
}

constexpr bool is_cs(Way way) {
  return way == Way::home_cs || way == Way::rival_cs || way == Way::second_cs;
}

enum class Behaviour : std::uint8_t { healthy, slow, silent, refuses, stalls };
constexpr auto names_of(Behaviour) {
  return name_list("is healthy", "is slow", "is silent", "refuses", "stalls after a 183");
}

/// `link` is the bearer, attach, tunnel, trusted-WLAN attach or CS set-up. `core` is the
/// registration through an N3IWF.
enum class Stage : std::uint8_t { dns, link, sip, invite, core };
constexpr auto names_of(Stage) {
  return name_list("DNS", "its link", "SIP", "the INVITE", "the 5G core");
}

struct Route {
  bool works() const { return behaviour <= Behaviour::slow; }

  Way way;
  Behaviour behaviour = Behaviour::healthy;
  Stage stage = Stage::link;
  Duration slowness{};  ///< How long the stage takes if it is slow.
  unsigned pcscfs = 1;
  unsigned addresses = 1;  ///< Of the ePDG or N3IWF.
  /// A further P-CSCF or ePDG address that is listed first, and is dead in this way.
  std::optional<Behaviour> dead_pcscf{};
  std::optional<Behaviour> dead_address{};
  /// Beside an ePDG there is an N3IWF, or the reverse, which is dead in this way.
  std::optional<Behaviour> dead_other_gateway{};
};

enum class HomeRadio : std::uint8_t { lte, nr, nr_with_fallback };

struct Gap {
  enum class Of : std::uint8_t { cell, wlan, card };

  Of what;
  Time from;
  Duration length;
};

struct World {
  const Route* find(Way way) const;
  Route* find(Way way);

  /// Whether the device has the radios for this route.
  bool can_use(const Route& route, const Policy& policy) const;
  bool has_gateway() const { return wlan_access != WlanAccess::trusted; }
  bool has_working_route(const Policy& policy) const;

  Cell serving_cell(Slot slot) const;
  event::Sim card(Slot slot) const;
  event::Wlan wlan() const;
  event::Dial dial() const;
  /// What the host reports before the dial.
  std::vector<Event> facts() const;

  std::vector<Route> routes;
  CardState card_state = CardState::ready;
  HomeRadio home_radio = HomeRadio::lte;
  WlanAccess wlan_access = WlanAccess::untrusted;
  Duration scan_time{3000};
  std::optional<Duration> fallback_gap{};
  std::optional<Duration> caller_patience{};  ///< Without ringing, the caller then dials anew.
  std::optional<Gap> gap{};
  std::optional<Time> heals_at{};     ///< Every fault ends, but what was asked before is lost.
  std::optional<Orbit> home_orbit{};  ///< Of the home network's PS cell.
  bool is_ecall_only = false;
  bool home_takes_emergency_attach = true;
};

Plmn plmn_of(Way way);

}  // namespace mayday::tools::worlds
