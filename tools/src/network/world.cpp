#include "world.hpp"

#include <algorithm>
#include <utility>

#include "facts/reported_cell.hpp"
#include "text/text.hpp"

namespace mayday::tools::simulated {

World::World(Description description) : network(std::move(description)) {
  network.mmes.emplace_back();
  network.dns.emplace_back();
  std::size_t number = 0;
  for (Pcscf& pcscf : network.pcscfs) {
    ++number;
    if (!pcscf.address) pcscf.address = *Host::parse(concat("pcscf", number, ".example"));
  }
}

void World::note(const OwnedEvent& fact) {
  const Event& event = fact.get();
  if (const auto* sim = std::get_if<event::Sim>(&event)) {
    const Result<Imsi> imsi = Imsi::parse(sim->imsi, sim->mnc_length);
    (*this)[sim->slot].card = sim->state;
    (*this)[sim->slot].home = imsi ? std::optional(imsi->home()) : std::nullopt;
  } else if (const auto* cellular = std::get_if<event::Cellular>(&event)) {
    Problems problems;
    (*this)[cellular->slot].cell =
        detail::reported_cell(cellular->cell, cellular->feature_support, problems);
  } else if (const auto* radio = std::get_if<event::Radio>(&event)) {
    const bool goes_off = std::exchange(radio_is_on, radio->on) && !radio->on;
    for (SlotFacts& facts : slots) {
      if (goes_off) facts.cell_before_flight_mode = std::exchange(facts.cell, {});
    }
  } else if (const auto* link = std::get_if<event::Wlan>(&event)) {
    if (link->connected) wlan = *link;  // Requests that are made in a gap reach the same WLAN.
    wlan.connected = link->connected;
    wlan.ip = {};  // It is only borrowed.
  } else if (const auto* epdg = std::get_if<event::Epdg>(&event)) {
    if (epdg->connected) (*this)[epdg->slot].ordinary_tunnel = fact;
  } else if (const auto* ims = std::get_if<event::Ims>(&event)) {
    SlotFacts& facts = (*this)[ims->slot];
    facts.registered_over = ims->registered ? std::optional(ims->access) : std::nullopt;
    facts.last_path = ims->path.empty() ? std::string_view() : ims->path[ims->path.size() - 1];
    if (facts.registered_over == Access::wlan) facts.ordinary_registration = fact;
  }
}

void World::fall_back(Slot slot, RequestId call, Time now, Duration gap) {
  const Cell& lte = (*this)[slot].cell;
  cs_fallback = {call, {lte, slot}, now + gap};
  agenda.add_fact(now, event::Cellular{{}, slot});
  agenda.add_fact(now + gap,
                  event::Cellular{{Rat::gsm, lte.plmn, lte.service, lte.cs_attached}, slot});
}

void World::end_fallback(RequestId call, Time now) {
  constexpr Duration way_back{1000};
  if (!cs_fallback || cs_fallback->call != call) return;
  agenda.add_fact(std::max(now, cs_fallback->lands_at) + way_back, cs_fallback->left);
  cs_fallback.reset();
}

UeStanding World::standing(Slot slot, Service service) const {
  if (network.subscriber.standing) return *network.subscriber.standing;
  if ((*this)[slot].card != CardState::ready) return UeStanding::unauthenticated;
  return service == Service::normal ? UeStanding::valid : UeStanding::restricted;
}

std::optional<Plmn> World::wlan_plmn(Slot slot) const {
  return wlan.plmn ? wlan.plmn : (*this)[slot].home;
}

std::vector<std::string_view> World::pcscf_addresses(const Path& path, Listing listing) const {
  std::vector<std::string_view> addresses;
  for (const Pcscf& pcscf : network.pcscfs) {
    if (serves(pcscf, path) && (listing == Listing::discovered || !pcscf.needs_discovery)) {
      addresses.push_back(*pcscf.address);
    }
  }
  return addresses;
}

bool covers(const std::optional<Plmn>& filter, const std::optional<Plmn>& plmn) {
  return !filter || (plmn && filter->mcc() == plmn->mcc() && filter->mnc() == plmn->mnc());
}

bool serves(const Pcscf& pcscf, const Path& path) {
  return covers(pcscf.plmn, path.plmn) && pcscf.access.value_or(path.access) == path.access;
}

}  // namespace mayday::tools::simulated
