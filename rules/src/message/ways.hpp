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
  friend bool operator==(const Way& a, const Way& b) {
    return a.domain == b.domain && a.connection == b.connection && a.slot == b.slot;
  }

  Domain domain;
  Connection connection;
  Slot slot;
};

/// For each slot: CS, the ordinary registration, and an emergency connection on either access.
using Ways = InlineVector<Way, 8>;

/// The best first. It is never empty, since the modem may have more service than it has reported.
Ways ways_for(const Message& message, const Situation& facts, Policies policies);

/// The route on which to get the emergency connection of `way`.
Plan plan_for(const Way& way, const Situation& facts);

Rule rule_for(const Way& way);

}  // namespace mayday::detail
