#include "maker.hpp"

#include <algorithm>
#include <array>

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
  if (route.stage == Stage::dns) return {4'500, 7'000};
  if (route.stage == Stage::sip) return {3'500, 6'000};
  const bool is_tunnel = route.way == Way::wlan && route.stage == Stage::link &&
                         world.wlan_access == WlanAccess::untrusted;
  return is_tunnel ? Slowness{9'000, 12'000} : Slowness{11'000, 15'000};
}

/// The second SIM is camped on one cell.
bool has_room_for(Way way, const World& world) {
  if (way == Way::second_ps || way == Way::second_cs) {
    return world.find(Way::second_ps) == nullptr && world.find(Way::second_cs) == nullptr;
  }
  return world.find(way) == nullptr;
}

}  // namespace

World Maker::empty_world() {
  World world;
  if (chance(15)) world.card_state = CardState::absent;
  if (chance(30)) world.home_radio = one_of({HomeRadio::nr, HomeRadio::nr_with_fallback});
  if (chance(25)) world.wlan_access = WlanAccess::trusted;
  world.scan_time = Duration(one_of({1'000, 3'000, 3'000, 3'000, 12'000, 25'000}));
  if (chance(67)) world.fallback_gap = Duration(one_of({300, 2'000}));
  return world;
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
  if (way == Way::wlan && world.wlan_access == WlanAccess::untrusted && chance(25)) {
    route.stage = Stage::dns;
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
      if (chance(percent) && has_room_for(way, world)) world.routes.push_back(route(way, world));
    }
    if (!world.has_working_route(policy_)) continue;
    // A caller who never waits for a slow route or scan cannot be helped by one.
    const bool has_quick_route =
        world.scan_time <= Duration(3'000) &&
        std::any_of(world.routes.begin(), world.routes.end(), [&](const Route& each) {
          return each.behaviour == Behaviour::healthy && world.can_use(each, policy_);
        });
    if (has_quick_route && chance(15)) world.caller_patience = Duration(one_of({15'000, 20'000}));
    return world;
  }
  return std::nullopt;
}

std::optional<World> Maker::healing_world() {
  for (int draw = 0; draw < most_draws; ++draw) {
    World world = empty_world();
    Route only = route(one_of({Way::home_ps, Way::home_cs, Way::wlan}), world);
    if (!world.can_use(only, policy_)) continue;
    only.behaviour = one_of({Behaviour::silent, Behaviour::silent, Behaviour::refuses});
    world.routes = {only};
    // Late enough for the longest waits, and soon enough that the engine must still be trying.
    const Duration latest = std::max(policy_.keep_trying - Duration(60'000), Duration(1));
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
    const bool has_epdg = way == Way::wlan && world.wlan_access == WlanAccess::untrusted;
    const bool adds_address = has_epdg && chance(50);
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
