#pragma once

#include <cstdint>

#include "facts/situation.hpp"
#include "mayday/location/access_info.hpp"
#include "mayday/policy/policy.hpp"

/// What a SIP request says of where the caller is (RFC 6442).
namespace mayday::detail {

/// How the location travels on one emergency link.
struct Conveyance {
  enum class Form : std::uint8_t {
    in_invite,
    after_invite,  ///< The last turn's INVITE has failed, perhaps for its size.
    left_out       ///< The network has refused it.
  };
  enum class Psap : std::uint8_t { not_called, up_to_date, behind };

  Form form = Form::in_invite;
  bool may_be_passed_on = false;
  bool was_in_invite = false;
  Psap psap = Psap::not_called;
  Time next_update{};
};

bool is_stale(const Fix& fix, const Policy& policy, Time now);
/// Null if there is none, or it is stale.
const Place* current_place(const Situation& facts, const Policy& policy, Time now);
inline bool is_located(const Situation& facts, const Policy& policy, Time now) {
  return facts.located || current_place(facts, policy, now) != nullptr;
}
/// Whether `place` has been overtaken on its way to the engine by the fix that is held.
bool is_overtaken(const Place& place, const Fix& held, Time now);

/// Of the serving cell of either slot, or else of the last one. Empty if none can be named.
AccessInfo last_cell_info(const Situation& facts, Slot slot, Time now);

}  // namespace mayday::detail
