#pragma once

#include <cstdint>

#include "mayday/core/names.hpp"

/// The values of the policy keys that choose between behaviours. docs/policy.md explains them.
namespace mayday {

enum class Routing : std::uint8_t { emergency, ordinary_first };
constexpr auto names_of(Routing) { return name_list("emergency", "ordinary_first"); }

enum class ListClash : std::uint8_t { extended, categories };
constexpr auto names_of(ListClash) { return name_list("extended", "categories"); }

enum class CategoryClash : std::uint8_t { network, card };
constexpr auto names_of(CategoryClash) { return name_list("network", "card"); }

enum class UnprotectedLists : std::uint8_t { ignore, accept };
constexpr auto names_of(UnprotectedLists) { return name_list("ignore", "accept"); }

enum class WlanNumberUse : std::uint8_t { if_allowed, always, never };
constexpr auto names_of(WlanNumberUse) { return name_list("if_allowed", "always", "never"); }

enum class Bare380 : std::uint8_t { ordinary, emergency };
constexpr auto names_of(Bare380) { return name_list("ordinary", "emergency"); }

enum class Trust380 : std::uint8_t { path, any };
constexpr auto names_of(Trust380) { return name_list("path", "any"); }

enum class EpdgNameForm : std::uint8_t { operator_id, area };
constexpr auto names_of(EpdgNameForm) { return name_list("operator_id", "area"); }

enum class UnknownCountry : std::uint8_t { home, stop };
constexpr auto names_of(UnknownCountry) { return name_list("home", "stop"); }

enum class SupportRequired : std::uint8_t { first_round, always, never };
constexpr auto names_of(SupportRequired) { return name_list("first_round", "always", "never"); }

enum class Registration : std::uint8_t { attempt, skip };
constexpr auto names_of(Registration) { return name_list("attempt", "skip"); }

enum class AnonymousCalls : std::uint8_t { after_any_failure, when_offered };
constexpr auto names_of(AnonymousCalls) { return name_list("after_any_failure", "when_offered"); }

enum class OrdinaryCallOnEmergency : std::uint8_t { end, keep, hold };
constexpr auto names_of(OrdinaryCallOnEmergency) { return name_list("end", "keep", "hold"); }

enum class RedialDropped : std::uint8_t { automatic_ecall, always, never };
constexpr auto names_of(RedialDropped) { return name_list("automatic_ecall", "always", "never"); }

enum class HostFeature : std::uint8_t {
  early_dns,
  normal_attach,
  handover,
  refresh,
  proceeding,
  locate,
  no_route
};
constexpr auto names_of(HostFeature) {
  return name_list("early_dns", "normal_attach", "handover", "refresh", "proceeding", "locate",
                   "no_route");
}

enum class Handover : std::uint8_t { never, on_loss, prefer_3gpp };
constexpr auto names_of(Handover) { return name_list("never", "on_loss", "prefer_3gpp"); }

enum class InviteUrn : std::uint8_t { of_service, plain_sos };
constexpr auto names_of(InviteUrn) { return name_list("of_service", "plain_sos"); }

}  // namespace mayday
