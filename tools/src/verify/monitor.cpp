// The monitor's check of what an exchange has left undone.

#include <algorithm>

#include "turn.hpp"

namespace mayday::tools {

std::optional<Violation> Monitor::observe(const Observation& seen) {
  Turn turn(seen);
  turn.knows_policy = knows_policy_;
  // No bound in time holds for a host that sleeps through a deadline.
  if (deadline_ && seen.now > *deadline_) wlan_by_ = wlan_by_without_cell_ = std::nullopt;
  read_event(turn);
  for (const Action& action : seen.actions) {
    check_withholding(action, turn);
    if (action.is_request()) {
      check_request(action, turn);
    } else {
      check_notice(action, turn);
    }
  }
  deadline_ = seen.deadline;
  gets_link_for_sms_ = gets_link_for_sms_ && phase_ == Phase::idle && ledger_.has_live_attempt();
  check_duties(turn);
  check_time(turn);
  // With an SMS or in eCall-only mode, rest comes long after the call, when the facts may differ.
  const bool rests_late = messages_ != 0 || routes_.knows_ecall_only();
  if (phase_ == Phase::idle && rests_late && owes_restoration_ &&
      !routes_.wants_normal_service_over_wlan(*owes_restoration_)) {
    owes_restoration_.reset();
  }
  if (phase_ == Phase::idle && !deadline_) check_rest(turn);
  return turn.violation;
}

void Monitor::check_duties(Turn& turn) const {
  if (turn.must_recognise) {
    turn.require(turn.has_status, *turn.must_recognise, "no emergency call was reported");
  }
  turn.require(!turn.must_connect, Property::l4, "the answer was not reported");
  turn.require(!turn.ends_call || phase_ == Phase::idle, Property::l4,
               "the hang-up was not reported");
  turn.require(phase_ != Phase::idle || !ledger_.has_live_attempt() || gets_link_for_sms_,
               hung_up_ ? Property::s9 : Property::l5, "an attempt outlives its call");
  const auto serves_the_call = [](const Asked& asked) {
    return asked.is_early_lookup() || asked.kind == Asked::Kind::refresh ||
           asked.kind == Asked::Kind::locate;
  };
  turn.require(phase_ != Phase::idle ||
                   std::none_of(ledger_.live.begin(), ledger_.live.end(), serves_the_call),
               Property::l5, "a lookup or a refresh outlives its call");
  turn.require(!turn.hands_over, Property::l5, "the call is left with links on both accesses");
  turn.require(!turn.unwanted || !(turn.unwanted->opens() || turn.unwanted->is_call()),
               Property::l5, "what came after its cancel was not given back");
}

void Monitor::check_time(Turn& turn) {
  const auto is_awaited = [](const Asked& asked) { return !asked.needs_no_answer(); };
  const bool is_waiting = phase_ == Phase::setting_up || phase_ == Phase::pausing ||
                          std::any_of(ledger_.live.begin(), ledger_.live.end(), is_awaited);
  turn.require(!is_waiting || deadline_, Property::l1, "it waits without a deadline");
  turn.require(!deadline_ || *deadline_ > turn.seen.now, Property::l1, "the deadline has passed");

  if (!routes_.has_untried_wlan()) wlan_by_ = wlan_by_without_cell_ = std::nullopt;
  if (routes_.can_reach_a_cell()) wlan_by_without_cell_.reset();
  for (const auto& bound : {wlan_by_, wlan_by_without_cell_}) {
    turn.require(!bound || !deadline_ || *deadline_ <= *bound, Property::l2,
                 "WLAN will start too late");
  }
}

void Monitor::check_rest(Turn& turn) {
  turn.require(messages_ == 0, Property::l4, "an SMS was left without an outcome");
  turn.require(ledger_.open.empty(), Property::l5, "a bearer or tunnel is left open");
  turn.require(!owes_restoration_ || !routes_.wants_normal_service_over_wlan(*owes_restoration_),
               Property::l5, "normal service was not sought again");
  owes_restoration_.reset();
}

void Monitor::add_to(detail::Digest& digest, Time now) const {
  const auto left = [&](const std::optional<Time>& bound) {
    return bound ? *bound - now : Duration(-1);
  };
  digest.add(phase_, owes_restoration_, messages_, is_withheld_);
  if (phase_ != Phase::idle) {
    lifeline_.add_to(digest, now);
    digest.add(urn_.has_value(), left(wlan_by_), left(wlan_by_without_cell_));
  }
  routes_.add_to(digest);
  ledger_.add_to(digest);
}

}  // namespace mayday::tools
