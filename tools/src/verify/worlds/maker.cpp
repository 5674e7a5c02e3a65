#include "maker.hpp"

#include <algorithm>
#include <array>

#include "domain/timing.hpp"

namespace mayday::tools::worlds {
namespace {

/// So many draws in a row fail only for a device that has none of the worlds' radios.
constexpr int most_draws = 1000;

struct Presence {
  Way way;
  unsigned percent;
};
constexpr std::array<Presence, 7> presences{{{Way::home_ps, 80},
                                             {Way::home_cs, 50},
                                             {Way::rival_ps, 50},
                                             {Way::rival_cs, 25},
                                             {Way::second_ps, 10},
                                             {Way::second_cs, 10},
                                             {Way::wlan, 50}}};

/// Just over the default timer, and the bound that the properties are stated for.
struct Slowness {
  Duration::rep least;
  Duration::rep most;
};
Slowness slowness_of(const Route& route, const World& world) {
  if (is_cs(route.way)) return {16'000, 25'000};
  if (route.way == Way::home_ps && world.home_orbit && route.stage == Stage::link)
    return world.home_orbit == Orbit::leo ? Slowness{15'000, 25'000} : Slowness{60'000, 75'000};
  if (route.stage == Stage::dns) return {4'500, 7'000};
  if (route.stage == Stage::sip) return {3'500, 6'000};
  const bool is_tunnel =
      route.way == Way::wlan && route.stage == Stage::link && world.has_gateway();
  return is_tunnel ? Slowness{9'000, 12'000} : Slowness{11'000, 15'000};
}

/// The second SIM is camped on one cell.
bool has_room_for(Way way, const World& world) {
  if (way == Way::second_ps || way == Way::second_cs) {
    return world.find(Way::second_ps) == nullptr && world.find(Way::second_cs) == nullptr;
  }
  return world.find(way) == nullptr;
}

/// The route that makes a world one of its kind.
std::optional<Way> own_way_of(WorldKind kind) {
  if (kind == WorldKind::n3iwf) return Way::wlan;
  return kind == WorldKind::satellite ? std::optional(Way::home_ps) : std::nullopt;
}

}  // namespace

World Maker::empty_world() {
  World world;
  if (chance(15)) world.card_state = CardState::absent;
  if (chance(30)) world.home_radio = one_of({HomeRadio::nr, HomeRadio::nr_with_fallback});
  if (chance(25)) world.wlan_access = WlanAccess::trusted;
  world.scan_time = Duration(one_of({1'000, 3'000, 3'000, 3'000, 12'000, 25'000}));
  if (chance(67)) world.fallback_gap = Duration(one_of({300, 2'000}));
  give_kind(world);
  return world;
}

void Maker::give_kind(World& world) {
  switch (kind_) {
    case WorldKind::usual:
      break;
    case WorldKind::n3iwf:
      world.home_radio = HomeRadio::lte;
      world.wlan_access = chance(75) ? WlanAccess::n3iwf : WlanAccess::untrusted;
      break;
    case WorldKind::ecall_only:
      world.card_state = CardState::ready;
      world.is_ecall_only = true;
      // Beside NR with fallback, its LTE cell would be a second route, and a dead one.
      world.home_takes_emergency_attach =
          chance(75) || world.home_radio == HomeRadio::nr_with_fallback;
      break;
    case WorldKind::satellite:
      if (world.home_radio == HomeRadio::nr_with_fallback) world.home_radio = HomeRadio::nr;
      world.home_orbit = one_of({Orbit::leo, Orbit::meo, Orbit::geo});
      break;
  }
}

Route Maker::route(Way way, const World& world) {
  Route route{way};
  const auto lot = bits_() % 100;
  route.behaviour = lot < 35   ? Behaviour::healthy
                    : lot < 45 ? Behaviour::slow
                    : lot < 80 ? Behaviour::silent
                    : lot < 95 ? Behaviour::refuses
                               : Behaviour::stalls;
  if (!is_cs(way)) route.stage = one_of({Stage::link, Stage::sip, Stage::invite});
  if (way == Way::wlan && world.has_gateway() && chance(25)) route.stage = Stage::dns;
  if (way == Way::wlan && kind_ == WorldKind::n3iwf) {
    if (world.wlan_access == WlanAccess::n3iwf && chance(25)) route.stage = Stage::core;
    if (chance(67)) route.dead_other_gateway = one_of({Behaviour::silent, Behaviour::refuses});
  }
  if (route.behaviour == Behaviour::stalls && route.stage != Stage::invite) {
    route.behaviour = Behaviour::silent;
  }
  const Slowness slowness = slowness_of(route, world);
  route.slowness = Duration(one_of({slowness.least, slowness.most}));
  route.pcscfs = one_of({1U, 2U, 2U, 3U});
  route.addresses = one_of({1U, 2U, 4U});
  return route;
}

std::optional<World> Maker::steady_world() {
  for (int draw = 0; draw < most_draws; ++draw) {
    World world = empty_world();
    for (const auto& [way, percent] : presences) {
      const bool is_present = chance(percent) || way == own_way_of(kind_);
      if (is_present && has_room_for(way, world)) world.routes.push_back(route(way, world));
    }
    if (!world.has_working_route(policy_)) continue;
    // A caller who never waits for a slow route or scan cannot be helped by one.
    const bool has_quick_route =
        world.scan_time <= Duration(3'000) &&
        std::any_of(world.routes.begin(), world.routes.end(), [&](const Route& each) {
          return each.behaviour == Behaviour::healthy && world.can_use(each, policy_) &&
                 !(each.way == Way::home_ps && world.home_orbit);
        });
    if (has_quick_route && chance(15)) world.caller_patience = Duration(one_of({15'000, 20'000}));
    return world;
  }
  return std::nullopt;
}

std::optional<World> Maker::healing_world() {
  for (int draw = 0; draw < most_draws; ++draw) {
    World world = empty_world();
    const Way drawn = one_of({Way::home_ps, Way::home_cs, Way::wlan});
    Route only = route(own_way_of(kind_).value_or(drawn), world);
    if (!world.can_use(only, policy_)) continue;
    only.behaviour = one_of({Behaviour::silent, Behaviour::silent, Behaviour::refuses});
    world.routes = {only};
    // Late enough for the longest waits, and soon enough that the engine must still be trying.
    const Duration margin = Duration(60'000) + detail::allowance_for(world.home_orbit);
    const Duration latest = std::max(policy_.keep_trying - margin, Duration(1));
    world.heals_at = Duration(1 + static_cast<Duration::rep>(bits_() % 240'000) % latest.count());
    return world;
  }
  return std::nullopt;
}

World Maker::with_addition(World world) {
  for (;;) {
    const Way way = presences.at(bits_() % presences.size()).way;
    Route* present = world.find(way);
    if (has_room_for(way, world)) {
      world.routes.push_back(route(way, world));
      return world;
    }
    if (present == nullptr || is_cs(way)) continue;
    const bool adds_address = way == Way::wlan && world.has_gateway() && chance(50);
    if (chance(25)) {
      ++(adds_address ? present->addresses : present->pcscfs);
    } else {
      (adds_address ? present->dead_address : present->dead_pcscf) =
          one_of({Behaviour::silent, Behaviour::refuses});
    }
    return world;
  }
}

World Maker::with_gap(World world, Time by) {
  Gap::Of what = one_of({Gap::Of::cell, Gap::Of::cell, Gap::Of::wlan, Gap::Of::card});
  if (what == Gap::Of::wlan && world.find(Way::wlan) == nullptr) what = Gap::Of::cell;
  const Time from(1 + static_cast<Time::rep>(bits_() % static_cast<std::uint64_t>(by.count())));
  world.gap = Gap{what, from, Duration(one_of({300, 2'000, 5'000}))};
  return world;
}

}  // namespace mayday::tools::worlds
