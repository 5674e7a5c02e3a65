#include "samples.hpp"
#include "verify/repertoire.hpp"

namespace mayday::tools {
namespace {

struct Place {
  Plmn plmn;
  std::optional<WlanAccess> wlan;
};

/// Without a card that works there is only limited service. Each row of table H.1 that differs in
/// its order of routes is met alone and beside one kind of WLAN.
std::vector<Cell> cells_for(CardState card, const Place& place) {
  const Plmn plmn = place.plmn;
  std::vector<Cell> cells{Cell(), sample::limited_cell(Rat::gsm, plmn),
                          sample::limited_cell(Rat::lte, plmn)};
  if (card != CardState::ready) return cells;
  if (place.wlan && (place.wlan != WlanAccess::untrusted || plmn != sample::home())) {
    return {Cell(), sample::volte_cell(plmn)};
  }

  Cell combined = sample::volte_cell(plmn);
  combined.cs_attached = true;
  Cell without_bearers = combined;
  without_bearers.emergency_bearers = false;
  Cell with_fallback = sample::volte_cell(plmn);
  with_fallback.rat = Rat::nr;
  with_fallback.emergency_bearers = false;
  with_fallback.emergency_fallback = true;
  const Cell umts{Rat::umts, plmn, Service::normal, true};
  cells.insert(cells.end(),
               {sample::volte_cell(plmn), combined, without_bearers, with_fallback, umts});
  return cells;
}

std::vector<Place> places() {
  return {{sample::home(), std::nullopt},
          {sample::home(), WlanAccess::untrusted},
          {sample::foreign(), WlanAccess::untrusted},
          {sample::home(), WlanAccess::trusted},
          {sample::home(), WlanAccess::iwlan}};
}

Start facts(CardState card, const Cell& cell, const Place& place) {
  Start start{{event::Device{"219551288888888"}, sample::card(card), event::Cellular{cell}}};
  if (place.wlan) start.events.emplace_back(sample::wlan(*place.wlan, place.plmn));
  return start;
}

Start with(Start start, std::initializer_list<Event> more) {
  start.events.insert(start.events.end(), more);
  return start;
}

const event::Dial dial_112{"112"};

/// Each registration that the facts allow, and on those that are registered each kind of dial.
void add_registered(std::vector<Start>& starts, const Start& base, const Cell& cell,
                    const Place& place) {
  const event::Dial ordinary{"02079460000"};
  if (cell.ims_voice && cell.cs_attached && cell.emergency_bearers) {  // Row E asks.
    const Start registered = with(base, {event::Ims{true, Access::cellular}});
    starts.push_back(with(registered, {dial_112}));
    if (!place.wlan) {
      starts.push_back(with(registered, {ordinary}));
      Cell in_france = cell;  // There 15 leaves as an ordinary call first.
      in_france.plmn = sample::foreign();
      starts.push_back(with(registered, {event::Cellular{in_france}, event::Dial{"15"}}));
      starts.push_back(with(registered, {event::Dial{{}, "sos.ecall.automatic"}}));
      starts.push_back(with(registered, {event::Dial{"112", {}, Media::non_voice}}));
    }
  }
  const bool is_plain_cell =
      cell.rat == Rat::none || (cell.rat == Rat::lte && cell.ims_voice && !cell.cs_attached);
  if (place.wlan == WlanAccess::untrusted && place.plmn == sample::home() && is_plain_cell) {
    const Start registered =
        with(base, {event::Epdg{true, "epdg.example", "192.0.2.9", place.plmn, true},
                    event::Ims{true, Access::wlan}});
    starts.push_back(with(registered, {dial_112}));
    starts.push_back(with(registered, {ordinary}));
  }
}

/// At home: a card on VoLTE, no card on LTE, and a card on an untrusted WLAN alone.
bool is_key_situation(CardState card, const Cell& cell, const Place& place) {
  if (place.plmn != sample::home()) return false;
  if (place.wlan) {
    return card == CardState::ready && place.wlan == WlanAccess::untrusted && cell.rat == Rat::none;
  }
  if (cell.rat != Rat::lte) return false;
  return card == CardState::absent || (cell.ims_voice && !cell.cs_attached);
}

Start two_sims() {
  const Cell gsm{Rat::gsm, sample::rival(), Service::normal, true};
  Start start = with(
      facts(CardState::ready, sample::volte_cell(sample::home()), places().front()),
      {sample::card(CardState::ready, Slot::second), event::Cellular{gsm, Slot::second}, dial_112});
  start.is_undisturbed = true;
  return start;
}

/// A modem that selects the domain, flight mode, and a call that is under way already.
std::vector<Start> out_of_the_ordinary() {
  const Place on_wlan = places()[1];
  const Start volte = facts(CardState::ready, sample::volte_cell(sample::home()), places().front());
  Cell behind_modem{Rat::lte, sample::home(), Service::normal};
  behind_modem.modem_selects_domain = true;
  return {with(facts(CardState::ready, behind_modem, places().front()), {dial_112}),
          with(facts(CardState::ready, Cell(), places().front()), {event::Radio{false}, dial_112}),
          with(facts(CardState::ready, Cell(), on_wlan), {event::Radio{false}, dial_112}),
          with(volte, {event::IncomingCall{}, event::IncomingCall{}, dial_112})};
}

/// A position that is sought, known or withheld, real-time text, and an SMS.
void add_location_and_text(std::vector<std::vector<Start>>& groups) {
  const Place home = places().front();
  Cell combined = sample::volte_cell(sample::home());
  const Start volte = facts(CardState::ready, combined, home);
  const Start no_card = facts(CardState::absent, sample::limited_cell(Rat::lte, home.plmn), home);
  combined.cs_attached = true;
  event::Dial withheld = dial_112;
  withheld.withhold = true;
  const event::TextMessage sms{"112"};
  const auto add = [&](Start start, std::vector<HostFeature> features, Policy (*adapt)(Policy)) {
    groups.push_back({{std::move(start.events), true, std::move(features), adapt}});
  };
  add(with(no_card, {dial_112}), {HostFeature::locate}, nullptr);
  add(with(volte, {sample::position(), withheld}), {HostFeature::locate}, nullptr);
  groups.back().front().is_undisturbed = false;
  add(with(volte, {event::Cellular{combined}, event::Dial{"112", {}, Media::rtt}}), {}, nullptr);
  add(with(volte, {sms}), {}, with_link_for_sms);
  // With a link, its timers and those of a call beside it would give too many states to disturb.
  add(with(volte, {event::Ims{true, Access::cellular}, sms}), {}, [](Policy policy) {
    policy.emergency_sms_over_ims = false;
    return policy;
  });
  groups.back().front().is_undisturbed = false;
}

/// Each host feature by itself where it has most to do, and then all together. The other groups
/// have these situations without them.
void add_host_features(std::vector<std::vector<Start>>& groups) {
  using Feature = HostFeature;
  const Cell volte = sample::volte_cell(sample::home());
  const Cell umts{Rat::umts, sample::home(), Service::normal, true};
  Cell unattached = volte;
  unattached.ps_attached = false;
  const auto add = [&](std::vector<Feature> features, const Cell& cell, const Place& place) {
    Start start = with(facts(CardState::ready, cell, place), {dial_112});
    start.features = std::move(features);
    groups.push_back({start});
  };
  const std::vector<Place> all = places();
  add({}, unattached, all[0]);
  add({Feature::normal_attach}, unattached, all[0]);
  add({Feature::proceeding}, umts, all[0]);
  add({Feature::refresh}, volte, all[0]);
  add({Feature::handover}, volte, all[1]);
  add({Feature::early_dns}, Cell(), all[2]);
  add({Feature::early_dns, Feature::normal_attach, Feature::handover, Feature::refresh,
       Feature::proceeding},
      unattached, all[1]);
  groups.back().front().is_undisturbed = true;
}

/// An N3IWF that is in use, a resting unit's eCall and test call, and a satellite.
void add_more_accesses(std::vector<std::vector<Start>>& groups) {
  const std::vector<Place> all = places();
  event::Epdg tunnel{true, {}, {}, sample::home(), true};
  tunnel.node = GatewayNode::n3iwf;
  Start by_n3iwf = with(facts(CardState::ready, Cell(), all[1]), {tunnel, dial_112});
  by_n3iwf.adapt = with_n3iwf;
  by_n3iwf.is_undisturbed = true;
  groups.push_back({by_n3iwf});

  static constexpr std::string_view test_numbers[] = {"02079460000"};
  event::Sim card = sample::card(CardState::ready);
  card.ecall_only = true;
  card.ecall_test_numbers = test_numbers;
  const Start resting =
      with(facts(CardState::ready, {Rat::lte, sample::home(), Service::normal}, all[0]), {card});
  Cell satellite = sample::limited_cell(Rat::nr, sample::home());
  satellite.orbit = Orbit::geo;
  for (Start start : {with(resting, {event::Dial{{}, "sos.ecall.manual"}}),
                      with(resting, {event::Dial{test_numbers[0]}}),
                      with(facts(CardState::ready, satellite, all[0]), {dial_112})}) {
    start.features = {HostFeature::no_route};
    start.is_undisturbed = true;
    groups.push_back({start});
  }
}

}  // namespace

std::vector<std::vector<Start>> starting_situations() {
  std::vector<std::vector<Start>> groups;
  for (const CardState card :
       {CardState::ready, CardState::absent, CardState::locked, CardState::rejected}) {
    for (const Place& place : places()) {
      std::vector<Start>& group = groups.emplace_back();
      for (const Cell& cell : cells_for(card, place)) {
        const Start base = facts(card, cell, place);
        group.push_back(with(base, {dial_112}));
        group.back().is_key = is_key_situation(card, cell, place);
        if (card == CardState::ready) add_registered(group, base, cell, place);
      }
    }
  }
  add_more_accesses(groups);
  groups.push_back({two_sims()});
  groups.push_back(out_of_the_ordinary());
  add_location_and_text(groups);
  add_host_features(groups);
  return groups;
}

}  // namespace mayday::tools
