#pragma once

#include <cstdint>
#include <string_view>

#include "mayday/core/names.hpp"

namespace mayday::tools {

/// What must hold of every run. S3 and S4 are about numbers, not order: property tests hold them.
enum class Property : std::uint8_t {
  s1,
  s2,
  s5,
  s6,
  s7,
  s8,
  s9,
  s10,
  s11,
  s12,
  l1,
  l2,
  l3,
  l4,
  l5
};
constexpr auto names_of(Property) {
  return name_list("S1", "S2", "S5", "S6", "S7", "S8", "S9", "S10", "S11", "S12", "L1", "L2", "L3",
                   "L4", "L5");
}

constexpr std::string_view statement_of(Property property) {
  return name_list(
      "An emergency attempt needs a dial or the network's word",
      "112 and 911 are recognised in every state",
      "The INVITE goes to the URN that was recognised, or that a 380 named",
      "No absent route is used, and no failed one while another is untried",
      "One attempt is live at a time, and a late answer starts and ends nothing",
      "Nothing is released twice, or under a live call",
      "Nothing new starts after the caller hangs up",
      "A call that the network keeps alive is never ended by the engine",
      "A host gets no request that it has not shown it knows",
      "A withheld call never carries a location", "Every wait has a deadline",
      "Every route is tried before a pause, and WLAN in time",
      "An emergency 380 leads to an emergency attempt",
      "Every call reports its outcome, and fails only after every route and round",
      "After a call everything is released, and normal service is sought")[static_cast<std::size_t>(
      property)];
}

constexpr bool depends_on_policy(Property property) {
  return property == Property::s1 || property == Property::s5 || property == Property::s6 ||
         property == Property::s11 || property == Property::l2 || property == Property::l4;
}

struct Violation {
  Property property;
  std::string_view what;  ///< A literal.
};

}  // namespace mayday::tools
