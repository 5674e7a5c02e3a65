#pragma once

#include "machine/cellular.hpp"
#include "machine/trusted_wlan.hpp"
#include "machine/wlan.hpp"
#include "transfers.hpp"

/// A call that has been answered. The handset moves its connection between WLAN and 3GPP access
/// with the machines that got the first link. The old link stays until the new one is up, so a
/// failure leaves the call where it was (TS 23.402 8.6, TS 23.501 5.16.4.1).
namespace mayday::detail::connected {

struct Talking : State {};
struct Leaving : Choice {};
using Cellular = Machine<cellular::Cellular>;
using Wlan = Machine<wlan::Wlan>;
using TrustedWlan = Machine<trusted_wlan::TrustedWlan>;
struct Staying : Choice {};
struct Lost : Exit<on::call_lost> {};

inline Whereabouts& whereabouts(const Step& step) { return step.progress.attempt->whereabouts; }

inline bool has_refuge(const Step& step) { return next_handover(step).has_value(); }
inline bool link_is_lost(const Step& step) { return whereabouts(step).link == LinkState::lost; }
inline bool has_footing(const Step& step) {
  return !step.progress.attempt->coverage.away_since() && !link_is_lost(step);
}
/// The gap is over, or the network has moved the call, before the connection was asked to move.
inline bool is_needless(const Step& step) {
  return step.attempt().plan.rule == Rule::handover_on_loss && has_footing(step) &&
         !has_refuge(step) && !step.progress.wait->request.hands_over_to;
}
inline bool goes_to_cell(const Step& step) { return step.attempt().plan.route.is_on_a_cell(); }

/// A satellite that has given way gets its try back. So does an eCall-only unit whose wait for the
/// attach has used up the call's time.
inline bool deserves_spare_try(const Step& step) {
  if (has_footing(step) || !has_refuge(step)) return false;
  if (whereabouts(step).spare_try != SpareTry::unused)
    return whereabouts(step).spare_try == SpareTry::due;
  const auto away_since = step.progress.attempt->coverage.away_since();
  const bool was_the_last =
      link_is_lost(step) || step.now + handover_pause >= *away_since + longest_gap;
  return step.subscription().card.ecall_only && step.attempt().met_silence && was_the_last;
}

inline void hand_over(Step& step, SpareTry spare_try) {
  step.reason.reset();
  whereabouts(step).last_handover = step.now;
  whereabouts(step).spare_try = spare_try;
  step.progress.sideline.begin<Attempt>(*next_handover(step), step.facts, step.now);
}
inline void begin_handover(Step& step) { hand_over(step, SpareTry::unused); }
inline void turn_to_the_ground(Step& step) { hand_over(step, SpareTry::due); }
inline void use_spare_try(Step& step) { hand_over(step, SpareTry::used); }

inline void complete_handover(Step& step) {
  const Attempt& target = step.attempt();
  switch_link(*target.connection, target.plan, target.sip.plmn, step);
  step.progress.sideline.end<Attempt>();
}

inline void give_up_handover(Step& step) {
  const bool was_optional = step.attempt().plan.rule == Rule::handover_to_3gpp && has_footing(step);
  whereabouts(step).next_handover =
      step.now + (was_optional ? optional_handover_pause : handover_pause);
  step.progress.sideline.end<Attempt>();
  step.reason.reset();
}

inline void call_off(Step& step) {
  step.cancel(step.progress.wait, Rule::route_appeared);
  give_up_handover(step);
}

inline void explain_loss(Step& step) { step.reason = Rule::access_lost; }

// clang-format off
struct Connected : Table<Connected,
  Row<Talking,     on::handover_due,  otherwise,               begin_handover,     Leaving>,
  Row<Talking,     on::link_lost,     has_refuge,              begin_handover,     Leaving>,
  Row<Talking,     on::link_lost,     otherwise,               explain_loss,       Lost>,
  Row<Leaving,     on::decide,        goes_to_cell,            nothing,            Cellular>,
  Row<Leaving,     on::decide,        wlan_is_trusted,         note_wlan_use,      TrustedWlan>,
  Row<Leaving,     on::decide,        otherwise,               note_wlan_use,      Wlan>,
  Row<Cellular,    on::link_up,       otherwise,               complete_handover,  Talking>,
  Row<Cellular,    on::route_failed,  is_outrun_on_the_ground, turn_to_the_ground, Leaving>,
  Row<Cellular,    on::route_failed,  deserves_spare_try,      use_spare_try,      Leaving>,
  Row<Cellular,    on::route_failed,  otherwise,               give_up_handover,   Staying>,
  Row<Cellular,    on::facts_changed, is_needless,             call_off,           Talking>,
  Row<Wlan,        on::link_up,       otherwise,               complete_handover,  Talking>,
  Row<Wlan,        on::route_failed,  otherwise,               give_up_handover,   Staying>,
  Row<Wlan,        on::facts_changed, is_needless,             call_off,           Talking>,
  Row<TrustedWlan, on::link_up,       otherwise,               complete_handover,  Talking>,
  Row<TrustedWlan, on::route_failed,  otherwise,               give_up_handover,   Staying>,
  Row<Staying,     on::decide,        link_is_lost,            explain_loss,       Lost>,
  Row<Staying,     on::decide,        otherwise,               nothing,            Talking>> {};
// clang-format on

}  // namespace mayday::detail::connected
