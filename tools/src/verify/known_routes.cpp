#include "verify/known_routes.hpp"

#include <algorithm>

#include "domain/route.hpp"
#include "facts/reported_cell.hpp"
#include "mayday/identity/imsi.hpp"

namespace mayday::tools {
namespace {

template <class Item>
bool is_listed(const std::vector<Item>& list, Item item) {
  return std::find(list.begin(), list.end(), item) != list.end();
}

bool is_in_service(const Cell& cell) {
  return cell.rat != Rat::none &&
         (cell.service != Service::none || cell.cs_attached || cell.ps_attached);
}

}  // namespace

void KnownRoutes::note_fact(const Event& event) {
  if (const auto* card = std::get_if<event::Sim>(&event)) {
    sim(card->slot).state = card->state;
    knows_ecall_only_ = knows_ecall_only_ || card->ecall_only;
    sim(card->slot).has_imsi = card->state != CardState::absent && Imsi::parse(card->imsi);
  } else if (const auto* cellular = std::get_if<event::Cellular>(&event)) {
    Problems problems;
    Cell& cell = sim(cellular->slot).cell;
    cell = detail::reported_cell(cellular->cell, cellular->feature_support, problems);
    note_service(cell);
    modem_searches_ = modem_searches_ || cell.modem_selects_domain;
  } else if (const auto* wlan = std::get_if<event::Wlan>(&event)) {
    const WlanAccess access = wlan->connected ? kind_of(*wlan) : wlan_.access;
    wlan_ = *wlan;
    wlan_.access = access;
    wlan_.ip = wlan_.bssid = {};
  } else if (const auto* radio = std::get_if<event::Radio>(&event)) {
    if (radio_is_on_ && !radio->on) sims_[0].cell = sims_[1].cell = {};
    radio_is_on_ = radio->on;
  }
}

void KnownRoutes::note_service(const Cell& cell) {
  if (cell.rat == Rat::none) return;
  const bool is_normal = is_in_service(cell) && cell.service != Service::limited;
  for (auto* seen : {&seen_normal_, &seen_limited_}) {
    // A satellite's cell is another route than its twin on the ground, as the two kinds of service
    // are.
    const bool counts = cell.orbit || is_normal == (seen == &seen_normal_);
    if (!counts || seen->contains(detail::id_of(cell))) continue;
    if (seen->full()) seen->erase(seen->begin());
    seen->push_back(detail::id_of(cell));
  }
}

void KnownRoutes::note_found_cell(const Cell& cell) {
  note_service(cell);
  cell_was_found_ = true;
  if (cell.ps_attached) found_attached_ = detail::id_of(cell);
}

void KnownRoutes::note_landing(const Cell& cell) {
  note_service(cell);
  cell_was_found_ = true;
  if (landing_ && cell.rat != Rat::none) landing_->rat = cell.rat;
  if (landing_ && cell.plmn) landing_->plmn = cell.plmn;
  if (landing_ && cell.rat == Rat::none)
    note_service({landing_->rat, landing_->plmn, Service::normal});
}

void KnownRoutes::begin_call(Media media) {
  tried_.clear();
  found_attached_.reset();
  media_ = media;
  was_refused_ = false;
  wlan_is_doubted_ = false;
}

void KnownRoutes::excuse_tried_routes() {
  for (const Route& route : tried_) {
    if (!excused_.contains(route)) excused_.push_back(route);
  }
}

std::optional<KnownRoutes::Route> KnownRoutes::cellular_route_of(const Action& action) const {
  if (const auto* call = action.as<action::CsCall>()) {
    return Route{Domain::cs, action.slot, {call->rat, call->plmn}};
  }
  if (const auto* attach = action.as<action::Attach>()) {
    if (attach->access == Access::wlan) return std::nullopt;
    return Route{Domain::ps, action.slot, {attach->rat, attach->plmn}};
  }
  if (const auto* attach = action.as<action::NormalAttach>()) {
    return Route{Domain::ps, action.slot, {attach->rat, attach->plmn}};
  }
  const auto* bearer = action.as<action::OpenBearer>();
  if (action.as<action::Fallback>() == nullptr && (bearer == nullptr || !bearer->rat)) {
    return std::nullopt;
  }
  if (bearer != nullptr && landing_) return Route{Domain::ps, action.slot, *landing_};
  // These two name no PLMN: it is the serving cell's, unless that cell cannot be the one.
  const Cell& serving = sim(action.slot).cell;
  const CellId here{bearer != nullptr ? *bearer->rat : Rat::nr, serving.plmn};
  const bool is_serving = serving.rat == here.rat && serving.ps_attached &&
                          !tried_.contains({Domain::ps, action.slot, here});
  const bool is_found = !is_serving && found_attached_ && found_attached_->rat == here.rat;
  return Route{Domain::ps, action.slot, is_found ? *found_attached_ : here};
}

bool KnownRoutes::note_tried(const Route& route) {
  if (tried_.contains(route)) {
    return seen_limited_.contains(route.cell) && seen_normal_.contains(route.cell);
  }
  tried_.push_back(route);
  return true;
}

std::size_t KnownRoutes::tried_in(Domain domain) const {
  const auto is_in_it = [&](const Route& route) { return route.domain == domain; };
  return static_cast<std::size_t>(std::count_if(tried_.begin(), tried_.end(), is_in_it));
}

bool KnownRoutes::has_cell(Slot slot) const { return is_in_service(sim(slot).cell); }

bool KnownRoutes::has_cell() const { return has_cell(Slot::first) || has_cell(Slot::second); }

bool KnownRoutes::has_untried_wlan() const {
  const auto is_wlan = [](const Route& route) { return route.domain == Domain::wlan; };
  if (std::any_of(excused_.begin(), excused_.end(), is_wlan)) return false;
  const auto& supported = policy_->supported_wlan;
  const bool is_supported =
      is_listed(supported, wlan_.access) ||
      (wlan_.access == WlanAccess::untrusted && is_listed(supported, WlanAccess::n3iwf));
  if (!wlan_.connected || was_refused_ || wlan_is_doubted_ || !is_supported ||
      tried_in(Domain::wlan) != 0) {
    return false;
  }
  if (wlan_.access == WlanAccess::trusted) return true;
  // A gateway must be named: after the home network, or else the selected one.
  const bool has_imsi = sims_[0].has_imsi || sims_[1].has_imsi;
  if (has_imsi && policy_->unknown_country == UnknownCountry::stop) return wlan_.mcc.has_value();
  return wlan_.plmn || (sims_[0].has_imsi && sims_[1].state == CardState::absent);
}

bool KnownRoutes::has_untried_cell(Slot slot) const {
  const Cell& cell = sim(slot).cell;
  const auto& rats = policy_->supported_rats;
  if (!is_in_service(cell) || !is_listed(rats, cell.rat)) return false;
  const auto is_untried_in = [&](Domain domain) {
    return is_untried({domain, slot, detail::id_of(cell)});
  };
  if (cell.modem_selects_domain) return has_voice(media_) && is_untried_in(Domain::cs);
  // It may wait until each P-CSCF of that core has been asked.
  const auto is_same_core = [&](const Route& route) {
    return route.domain == Domain::ps && route.cell.plmn == cell.plmn;
  };
  // So may a satellite that the other SIM has tried in the call before.
  const bool shares_a_core =
      std::any_of(tried_.begin(), tried_.end(), is_same_core) ||
      (cell.orbit && std::any_of(excused_.begin(), excused_.end(), is_same_core));
  const bool has_cs_radio = is_listed(rats, Rat::gsm) || is_listed(rats, Rat::umts);
  const bool has_cs = cell.rat == Rat::gsm || cell.rat == Rat::umts || cell.cs_attached;
  const bool has_ps = (cell.rat == Rat::lte || cell.rat == Rat::nr) && cell.emergency_bearers;
  return (has_cs && has_cs_radio && has_voice(media_) && is_untried_in(Domain::cs)) ||
         (has_ps && !cell.barred && !was_refused_ && is_untried_in(Domain::ps) && !shares_a_core);
}

bool KnownRoutes::has_untried_route() const {
  return !tried_.full() && !excused_.full() &&
         (has_untried_wlan() || has_untried_cell(Slot::first) || has_untried_cell(Slot::second));
}

bool KnownRoutes::wants_normal_service_over_wlan(Slot slot) const {
  const Cell& cell = sim(slot).cell;
  const bool has_3gpp = is_in_service(cell) && cell.service != Service::limited;
  return wlan_.connected && sim(slot).state == CardState::ready && sim(slot).has_imsi &&
         (wlan_.preferred || !has_3gpp);
}

// The facts are left to the engine's digest.
void KnownRoutes::add_to(detail::Digest& digest) const {
  std::uint64_t routes = 0;
  for (const Route& route : tried_) {
    routes += detail::Digest().add(route.domain, route.slot, route.cell, route.wlan).value();
  }
  digest.add(routes, excused_.empty(), cell_was_found_, was_refused_, wlan_is_doubted_);
}

}  // namespace mayday::tools
