#pragma once

#include <string_view>

#include "mayday/events.hpp"

/// The networks, cells and cards that the verifier's situations and answers are made of.
namespace mayday::tools::sample {

inline Plmn home() { return *Plmn::parse("234-15"); }
inline Plmn rival() { return *Plmn::parse("234-30"); }
inline Plmn foreign() { return *Plmn::parse("208-10"); }

inline Cell limited_cell(Rat rat, Plmn plmn) {
  Cell cell{rat, plmn, Service::limited};
  cell.emergency_bearers = rat == Rat::lte || rat == Rat::nr;
  return cell;
}

/// Attached to the packet domain, with IMS voice and emergency bearers.
inline Cell volte_cell(Plmn plmn) {
  Cell cell = limited_cell(Rat::lte, plmn);
  cell.service = Service::normal;
  cell.ps_attached = cell.ims_voice = true;
  return cell;
}

inline event::Sim card(CardState state, Slot slot = Slot::first) {
  event::Sim sim{state};
  if (state == CardState::ready || state == CardState::rejected) sim.imsi = "234150999999999";
  sim.slot = slot;
  return sim;
}

inline event::Location position(double latitude = 48.2082) {
  return {true, {latitude, 16.3738, 25.0}};
}

inline event::Wlan wlan(WlanAccess access, Plmn plmn) { return {true, access, plmn.mcc(), plmn}; }

}  // namespace mayday::tools::sample
