#include "cellular/cellular.hpp"
#include "numbers/phone_uri.hpp"
#include "numbers/recognition.hpp"

namespace mayday::detail {

CsSetup cs_setup(const Call& call, const Cell& cell, const Situation& facts, const Policy& policy) {
  const Intent& intent = call.intent;
  // An ordinary call needs service and digits. If it has failed once, the emergency set-up is next.
  const bool has_digits =
      !intent.dialled.number.empty() &&
      intent.dialled.number.view().find_first_of(":@") == std::string_view::npos;
  const bool can_call_normally =
      cell.service == Service::normal && has_digits && call.history.first_round;

  if (intent.origin == Origin::redirected_with_service && intent.target.urn.categories()) {
    return {true, intent.target.categories, Rule::cs_redirect_emergency};
  }
  if (intent.origin == Origin::redirected_with_service ||
      intent.origin == Origin::redirected_without_service) {
    // TS 23.167 7.1.2: a local list may have come since the number was dialled.
    const Classification listed =
        classify(dialled_number(intent.dialled.number), facts, intent.slot, policy);
    if (listed.source == Source::local_list) {
      return {true, listed.categories, Rule::cs_emergency_setup};
    }
    if (can_call_normally) return {false, {}, Rule::cs_redirect_normal};
  } else if (intent.target.extended_only && can_call_normally) {
    return {false, {}, Rule::cs_extended_only};
  }
  return {true, intent.target.categories, Rule::cs_emergency_setup};
}

}  // namespace mayday::detail
