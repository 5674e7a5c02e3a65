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
    put_off,       ///< The network has refused the INVITE's body for its type or size.
    left_out       ///< It has refused the location itself, so only a new one follows.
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
const CallerPlace* current_place(const Situation& facts, const Policy& policy, Time now);
inline bool is_located(const Situation& facts, const Policy& policy, Time now) {
  return facts.located || current_place(facts, policy, now) != nullptr;
}
/// Whether the fix that is held was found later than one that has just been reported.
bool is_overtaken(const Fix& reported, const Fix& held, Time now);

/// Of the serving cell of either slot, or else of the last one. Empty if none can be named.
AccessInfo last_cell_info(const Situation& facts, Slot slot, Time now);

}  // namespace mayday::detail
