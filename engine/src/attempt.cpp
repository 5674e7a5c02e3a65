#include "attempt.hpp"

namespace mayday::detail {

Attempt::Attempt(const Plan& chosen, const Situation& facts, Time now)
    : plan(chosen),
      started(now),
      asked_at(now),
      failed_request_at(now),
      heard_at(now),
      coverage(chosen.route, facts),
      imsi(facts[chosen.route.slot].card.imsi),
      whereabouts{chosen.route} {
  plan.turn = chosen.turn.through(chosen.route.orbit);
  sip.access = chosen.route.kind == RouteKind::wlan ? Access::wlan : Access::cellular;
}

void Attempt::note_failure(Time now) {
  note_expiry(now);
  if (!is_silent(now)) heard_at = now;
}

void Attempt::note_expiry(Time now) {
  failed_request_at = asked_at;
  met_silence = met_silence || is_silent(now);
}

Evidence Attempt::evidence(const Situation& facts, Time now) const {
  // CS fallback always passes through a gap, so there a gap excuses nothing.
  const auto away_since = coverage.away_since();
  if (away_since && !is_silent(*away_since) && plan.route.kind != RouteKind::circuit) {
    return Evidence::out_of_reach;
  }
  if (!is_silent(now)) {
    if (met_silence) return Evidence::silent;
    const bool has_reached_none = sip.access == Access::wlan && !has_asked_for_a_link();
    return has_reached_none ? Evidence::failed : Evidence::answered;
  }
  if (is_on_cs_cell(plan.route, facts[plan.route.slot].cell)) return Evidence::core_silent;
  return sip.pcscfs.empty() ? Evidence::silent : Evidence::core_silent;
}

}  // namespace mayday::detail
