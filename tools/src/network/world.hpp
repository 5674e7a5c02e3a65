#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "agenda.hpp"
#include "mayday/admission/iwlan.hpp"
#include "network/description.hpp"

namespace mayday::tools::simulated {

/// What the facts have said of one SIM slot.
struct SlotFacts {
  CardState card = CardState::absent;
  std::optional<Plmn> home;  ///< Known from the IMSI.
  Cell cell;
  Cell cell_before_flight_mode;
  std::optional<Cell> visited_cell;  ///< Where a scan or a fallback has brought the handset.
  std::optional<Access> registered_over;
  std::string last_path;
  /// As last reported while they were up over WLAN, to be reported again when they are restored.
  std::optional<OwnedEvent> ordinary_tunnel;
  std::optional<OwnedEvent> ordinary_registration;
};

/// A CS call for which the modem has left LTE.
struct CsFallback {
  RequestId call;
  event::Cellular left;
  Time lands_at;
};

/// Everything that the elements share.
struct World {
  explicit World(Description description);

  SlotFacts& operator[](Slot slot) { return slots.at(static_cast<std::size_t>(slot)); }
  const SlotFacts& operator[](Slot slot) const { return slots.at(static_cast<std::size_t>(slot)); }

  /// Keeps what a fact says. Any other event changes nothing.
  void note(const OwnedEvent& fact);

  /// The modem reports no cell, and after the gap a GSM cell of the same network.
  void fall_back(Slot slot, RequestId call, Time now, Duration gap);
  /// If that is the call that it fell back for, the modem returns to LTE.
  void end_fallback(RequestId call, Time now);

  /// What the HSS would make of the card's IMSI, in a place that gives this service.
  UeStanding standing(Slot slot, Service service = Service::normal) const;
  /// The network behind a trusted WLAN or an I-WLAN.
  std::optional<Plmn> wlan_plmn(Slot slot) const;
  /// The addresses that a link brings, or with `discovered` those that discovery finds.
  enum class Listing : std::uint8_t { with_the_link, discovered };
  std::vector<std::string_view> pcscf_addresses(const Path& path, Listing listing) const;

  /// Its last MME and last zone are healthy ones that serve whatever the others do not, and each
  /// P-CSCF has an address.
  Description network;
  Agenda agenda;
  std::array<SlotFacts, 2> slots;
  event::Wlan wlan;
  bool radio_is_on = true;
  Path latest_n3iwf;  ///< The way to the N3IWF whose tunnel was opened last.
  std::optional<CsFallback> cs_fallback;
  EmergencyAccess emergency_access = EmergencyAccess::not_set;
};

/// Whether an element's filter lets a value through. A DNS name does not show an MNC's length.
bool covers(const std::optional<Plmn>& filter, const std::optional<Plmn>& plmn);
bool serves(const Pcscf& pcscf, const Path& path);

/// Null if there is none.
template <class List, class Predicate>
auto first_of(List& list, Predicate is_it) -> decltype(list.data()) {
  for (auto& entry : list) {
    if (is_it(entry)) return &entry;
  }
  return nullptr;
}

}  // namespace mayday::tools::simulated
