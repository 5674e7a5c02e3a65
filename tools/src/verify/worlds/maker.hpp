#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>

#include "verify/outcomes.hpp"
#include "world.hpp"

namespace mayday::tools::worlds {

/// Makes worlds by lot. They are harsh on purpose, and say nothing of how often real networks fail.
class Maker {
 public:
  Maker(const Policy& policy, std::uint64_t seed, WorldKind kind)
      : policy_(policy), kind_(kind), bits_(seed) {}

  /// At least one route works, among those that the device has. Nullopt if it can use none.
  std::optional<World> steady_world();
  /// One route, which is dead until it heals.
  std::optional<World> healing_world();
  /// With one more route, P-CSCF, address or SIM, dead or alive.
  World with_addition(World world);
  /// With a short gap that starts before `by`.
  World with_gap(World world, Time by);

 private:
  bool chance(unsigned percent) { return bits_() % 100 < percent; }
  template <class Item>
  Item one_of(std::initializer_list<Item> items) {
    return items.begin()[bits_() % items.size()];
  }

  World empty_world();
  void give_kind(World& world);
  Route route(Way way, const World& world);

  const Policy& policy_;
  WorldKind kind_;
  std::mt19937_64 bits_;
};

}  // namespace mayday::tools::worlds
