#include "world.hpp"

#include <algorithm>
#include <utility>

#include "verify/samples.hpp"

namespace mayday::tools::worlds {
namespace {

template <class Item>
bool is_among(const std::vector<Item>& list, Item item) {
  return std::find(list.begin(), list.end(), item) != list.end();
}

Cell gsm_cell(Plmn plmn) { return {Rat::gsm, plmn, Service::normal, true}; }

Cell attached_home_cell(const World& world) {
  const bool has_cs = world.find(Way::home_cs) != nullptr;
  const bool has_ps = world.find(Way::home_ps) != nullptr;
  if (!has_cs && !has_ps) return {};
  const Rat rat = !has_ps ? Rat::gsm : world.home_radio == HomeRadio::lte ? Rat::lte : Rat::nr;
  if (world.card_state != CardState::ready) return sample::limited_cell(rat, sample::home());
  if (!has_ps) return gsm_cell(sample::home());
  Cell cell = sample::volte_cell(sample::home());
  cell.rat = rat;
  cell.cs_attached = has_cs && rat == Rat::lte && !world.home_orbit;
  cell.emergency_fallback = world.home_radio == HomeRadio::nr_with_fallback;
  cell.emergency_bearers = !cell.emergency_fallback;
  return cell;
}

Cell home_cell(const World& world) {
  Cell cell = attached_home_cell(world);
  if (world.find(Way::home_ps) != nullptr) cell.orbit = world.home_orbit;
  return world.is_ecall_only ? Cell{cell.rat, cell.plmn, cell.service} : cell;
}

}  // namespace

Plmn plmn_of(Way way) {
  if (way == Way::rival_ps || way == Way::rival_cs) return sample::rival();
  return way == Way::second_ps || way == Way::second_cs ? *Plmn::parse("234-10") : sample::home();
}

const Route* World::find(Way way) const {
  const auto found = std::find_if(routes.begin(), routes.end(),
                                  [&](const Route& route) { return route.way == way; });
  return found != routes.end() ? &*found : nullptr;
}

Route* World::find(Way way) { return const_cast<Route*>(std::as_const(*this).find(way)); }

bool World::can_use(const Route& route, const Policy& policy) const {
  const auto has = [&](Rat rat) { return is_among(policy.supported_rats, rat); };
  if (route.way == Way::wlan) return is_among(policy.supported_wlan, wlan_access);
  if (is_cs(route.way)) return has(Rat::gsm);
  if (route.way != Way::home_ps || home_radio == HomeRadio::lte) return has(Rat::lte);
  return has(Rat::nr) && (home_radio == HomeRadio::nr || has(Rat::lte));
}

bool World::has_working_route(const Policy& policy) const {
  return std::any_of(routes.begin(), routes.end(),
                     [&](const Route& route) { return route.works() && can_use(route, policy); });
}

Cell World::serving_cell(Slot slot) const {
  if (slot == Slot::first) return home_cell(*this);
  if (find(Way::second_ps) != nullptr) return sample::volte_cell(plmn_of(Way::second_ps));
  return find(Way::second_cs) != nullptr ? gsm_cell(plmn_of(Way::second_cs)) : Cell();
}

event::Sim World::card(Slot slot) const {
  event::Sim sim = sample::card(slot == Slot::first ? card_state : CardState::ready, slot);
  if (slot == Slot::second) sim.imsi = "234100999999999";
  sim.ecall_only = is_ecall_only && slot == Slot::first;
  return sim;
}

event::Wlan World::wlan() const {
  return sample::wlan(has_gateway() ? WlanAccess::untrusted : wlan_access, sample::home());
}

event::Dial World::dial() const {
  return is_ecall_only ? event::Dial{{}, "sos.ecall.manual"} : event::Dial{"112"};
}

std::vector<Event> World::facts() const {
  const Cell home = serving_cell(Slot::first);
  std::vector<Event> facts{event::Device{"219551288888888"}, card(Slot::first),
                           event::Cellular{home}};
  if (home.ps_attached) facts.emplace_back(event::Ims{true, Access::cellular});
  if (const Cell second = serving_cell(Slot::second); second.rat != Rat::none) {
    facts.insert(facts.end(), {card(Slot::second), event::Cellular{second, Slot::second}});
  }
  if (find(Way::wlan) != nullptr) facts.emplace_back(wlan());
  return facts;
}

}  // namespace mayday::tools::worlds
