#pragma once

#include <array>
#include <optional>
#include <vector>

#include "mayday/access/cell.hpp"
#include "mayday/access/kinds.hpp"
#include "mayday/core/time.hpp"
#include "mayday/identity/addresses.hpp"
#include "mayday/identity/equipment.hpp"
#include "mayday/identity/imsi.hpp"
#include "mayday/location/place.hpp"
#include "mayday/numbers/dial_string.hpp"
#include "mayday/numbers/list_decoders.hpp"

/// The facts that the host has reported, checked. Nothing here records the progress of a call.
namespace mayday::detail {

/// A Path URI can carry a flow token, which makes it long.
using PathUri = Text<509>;

/// A URI that does not fit counts as unknown: cut short, it would match no genuine 380.
inline PathUri path_uri(std::string_view uri) {
  return uri.size() <= PathUri::capacity ? PathUri::of(uri) : PathUri();
}

struct Device {
  std::optional<Imei> imei;
  std::optional<MacAddress> mac;
  std::optional<Uuid> uuid;
};

struct Card {
  CardState state = CardState::absent;
  std::optional<Imsi> imsi;
  std::optional<Uri> public_identity;
  std::optional<Nai> private_identity;
  std::optional<Host> home_domain;
  NumberList numbers;
  bool is_2g = false;  ///< A SIM and no USIM, so it cannot run AKA.
  InlineVector<Plmn, 16> equivalent_plmns;
  bool ecall_only = false;
  std::vector<CalledNumber> ecall_test_numbers;
};

/// A list from a network, with where it holds. It holds anywhere if its origin is unknown.
struct ReceivedList {
  NumberList numbers;
  std::optional<Mcc> country{};
  std::optional<Plmn> only_in{};
  Access came_over = Access::cellular;
};

/// The latest +CEN report. It has no end mark, so any later line may belong to it.
struct CenReport {
  std::optional<Mcc> country;
  std::optional<Plmn> plmn;
  bool has_local = false;  ///< The stored list is this report's, and further lines add to it.
  bool has_extended = false;
};

struct NetworkNumbers {
  ReceivedList local;
  ReceivedList extended;
  bool wlan_numbers_allowed = false;
  std::optional<CenReport> report{};
  /// The latest registration over 3GPP access, since switch-on and with this card.
  std::optional<Plmn> registered_on{};
};

struct OrdinaryTunnel {
  bool connected = false;
  bool emergency_support = false;
  std::optional<Plmn> plmn;
  std::optional<Host> name;
  std::optional<Host> address;
  GatewayNode node = GatewayNode::epdg;
};

struct OrdinaryRegistration {
  std::optional<Access> access;  ///< Nullopt: not registered.
  std::optional<Uri> public_identity;
  PathUri last_path;
  bool is_reported = false;  ///< A host that never says may well be registered.
};

/// What belongs to one SIM slot.
struct Subscription {
  Card card;
  Cell cell;
  std::optional<Plmn> last_plmn;  ///< Outlives a loss of signal.
  NetworkNumbers lists;
  OrdinaryTunnel epdg;
  OrdinaryRegistration ims;
};

struct WlanLink {
  bool connected = false;
  WlanAccess access = WlanAccess::untrusted;
  std::optional<Mcc> mcc;
  std::optional<Plmn> plmn;
  bool preferred = false;
  std::optional<IpAddress> ip;
  std::optional<TwanMode> mode;
  bool emergency_support = false;
  std::optional<MacAddress> bssid{};
};

struct Fix {
  CallerPlace place;
  Time found_at;
};

/// The last cell with a known id that the handset has had.
struct LostCell {
  Cell cell;
  Slot slot;
  Time lost_at;
};

constexpr std::size_t index_of(Slot slot) { return slot == Slot::first ? 0 : 1; }

struct Situation {
  Subscription& operator[](Slot slot) { return slots[index_of(slot)]; }
  const Subscription& operator[](Slot slot) const { return slots[index_of(slot)]; }

  Device device;
  std::array<Subscription, 2> slots;
  WlanLink wlan;
  std::array<ReceivedList, 3> wlan_numbers;  ///< One for each source.
  std::optional<Mcc> last_country;           ///< Outlives a loss of signal.
  bool located = false;                      ///< The host has a location that it keeps to itself.
  bool radio_on = true;
  bool host_reports_proceeding = false;  ///< It has done so before.
  std::optional<Fix> fix;
  std::optional<LostCell> last_cell;
};

constexpr Slot other(Slot slot) { return slot == Slot::first ? Slot::second : Slot::first; }

inline bool has_cell(const Cell& cell) {
  return cell.rat != Rat::none && cell.service != Service::none;
}

inline bool is_attached(const Cell& cell) { return cell.cs_attached || cell.ps_attached; }

/// A cell that is reported all the same is believed.
inline bool is_in_flight_mode(const Situation& facts) {
  return !facts.radio_on && !has_cell(facts.slots[0].cell) && !has_cell(facts.slots[1].cell);
}

/// An attached handset has normal service, even if the host does not say so.
inline Cell with_implied_service(Cell cell) {
  if (cell.service == Service::none && is_attached(cell)) {
    cell.service = Service::normal;
  }
  return cell;
}

inline bool has_card(const Subscription& subscription) {
  return subscription.card.state != CardState::absent;
}

/// Whether the card can register with IMS.
inline bool has_credentials(const Card& card) {
  return card.state == CardState::ready &&
         (card.imsi || (card.public_identity && card.private_identity && card.home_domain));
}

/// Where the handset is: by this slot's cell, the other's, the WLAN, or what was last known.
inline std::optional<Mcc> country_of(const Situation& facts, Slot slot) {
  for (const Slot each : {slot, other(slot)}) {
    const Cell& cell = facts[each].cell;
    if (has_cell(cell) && cell.plmn) return cell.plmn->mcc();
  }
  return facts.wlan.mcc ? facts.wlan.mcc : facts.last_country;
}

}  // namespace mayday::detail
