#pragma once

#include <algorithm>
#include "verify/monitor.hpp"

namespace mayday::tools {

struct Monitor::Turn {
  explicit Turn(const Observation& seen) : seen(seen) {}

  void require(bool holds, Property property, std::string_view what) {
    if (!knows_policy && depends_on_policy(property)) return;
    if (!holds && !violation) violation = Violation{property, what};
  }
  /// Whether the engine has done anything but warn.
  bool has_effect() const {
    return std::any_of(seen.actions.begin(), seen.actions.end(), [](const Action& action) {
      return action.as<action::Warning>() == nullptr;
    });
  }

  template <class Kind>
  bool event_is() const {
    return std::holds_alternative<Kind>(seen.event);
  }

  const Observation& seen;
  std::optional<Violation> violation;

  bool knows_policy = true;

  // From the event
  bool is_stale = false;  ///< A late or repeated answer, with no deadline due beside it.
  bool may_recognise = false;
  bool is_fact = false;
  bool replaces_wlan = false;
  std::optional<Media> dialled_media;
  bool withholds = false;
  bool ends_call = false;     ///< The caller hangs up.
  bool may_end_call = false;  ///< The event may be about this call, or about another.
  bool hands_over = false;    ///< A handover has succeeded, so one of two links must go.
  bool must_connect = false;
  std::optional<Property> must_recognise;
  std::optional<ShortNumber> dialled;
  std::optional<ServiceUrn> named_urn;
  std::optional<Asked> answered;  ///< The live request that it answers.
  std::optional<Asked> unwanted;  ///< A cancelled request that it shows to have succeeded.

  // From the actions
  bool has_status = false;
  bool starts_route = false;  ///< A `trying` has named a domain, and no request has followed yet.
};

}  // namespace mayday::tools
