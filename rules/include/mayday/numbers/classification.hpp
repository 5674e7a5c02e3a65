#pragma once

#include <cstdint>

#include "mayday/core/names.hpp"
#include "mayday/explain/rule.hpp"
#include "mayday/policy/choices.hpp"
#include "mayday/urn/service_urn.hpp"

namespace mayday {

/// What made a call an emergency call. Of several sources that list a number, the first counts.
enum class Source : std::uint8_t {
  none,           ///< Nothing: the call is an ordinary one.
  extended_list,  ///< The Extended Emergency Number List.
  local_list,     ///< The Emergency Number List.
  card,
  wlan,
  me,  ///< The numbers that every handset holds.
  policy,
  national,
  request,  ///< The caller asked for a service.
  network   ///< A 380, or a response that revealed the call.
};
constexpr auto names_of(Source) {
  return name_list("none", "extended_list", "local_list", "card", "wlan", "me", "policy",
                   "national", "request", "network");
}

/// What a dial string is, given the cards, lists, country and policy of the moment.
struct Classification {
  bool is_emergency() const { return source != Source::none; }

  Source source = Source::none;
  Rule rule = Rule::ordinary_number;
  Routing routing = Routing::emergency;
  /// For CS.
  Categories categories;
  /// Only the extended list has the number, and CS ignores that list (TS 24.301 5.3.7).
  bool extended_only = false;
  /// For IMS.
  ServiceUrn urn;
};

}  // namespace mayday
