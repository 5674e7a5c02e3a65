#pragma once

#include <cstdint>
#include <optional>

#include "domain/route.hpp"
#include "facts/situation.hpp"
#include "policy/policies.hpp"

/// How an SMS to an emergency number can travel.
namespace mayday::detail {

struct Message {
  ShortNumber number;
  Slot slot;
  Routing routing;
};

struct Way {
  /// A try on the off chance does not count against the service that comes after it.
  enum class Basis : std::uint8_t { reported, off_chance };

  friend bool operator==(const Way& a, const Way& b) {
    return a.domain == b.domain && a.connection == b.connection && a.slot == b.slot &&
           a.basis == b.basis;
  }

  Domain domain;
  Connection connection;
  Slot slot;
  Basis basis = Basis::reported;
};

/// For each slot: CS, the ordinary registration, and an emergency connection on either access.
using Ways = InlineVector<Way, 8>;

/// The best first. It is never empty, since the modem may have more service than it has reported.
Ways ways_for(const Message& message, const Situation& facts, Policies policies);

std::optional<Orbit> orbit_of(const Way& way, const Situation& facts);
/// Whether the facts show it, and it needs no satellite.
bool is_on_the_ground(const Way& way, const Situation& facts);

/// The route on which to get the emergency connection of `way`.
Plan plan_for(const Way& way, Turn turn, const Situation& facts);

/// No network takes an SMS without a subscription.
bool has_a_sender(const Situation& facts);

Rule rule_for(const Way& way);

}  // namespace mayday::detail
