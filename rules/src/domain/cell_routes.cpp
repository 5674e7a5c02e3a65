#include "domain/cell_routes.hpp"

#include "cellular/cellular.hpp"
#include "domain/preferences.hpp"
#include "mayday/domain/tables.hpp"

namespace mayday::detail {
namespace {

bool can_use_cs(const Cell& cell, const Planner& planner) {
  if (!has_voice(planner.call.intent.media)) return false;
  if (is_cs_rat(cell.rat)) return true;
  return cell.cs_attached &&
         (supports(planner.policy, Rat::gsm) || supports(planner.policy, Rat::umts));
}

bool can_use_ps(const Cell& cell, Slot slot, const Planner& planner) {
  if (cell.rat == Rat::gsm || cell.barred) return false;
  // A handset that is not attached has yet to be told whether there are emergency bearers.
  const bool offered = cell.emergency_bearers ||
                       can_attach_normally(cell, planner.facts[slot].card, planner.policy) ||
                       (offers_only_fallback(cell) && supports(planner.policy, Rat::lte));
  return offered && !is_refused_on(cell, planner.facts, slot, planner.call.history);
}

DomainSelection select(const Cell& cell, Slot slot, const Planner& planner) {
  const Subscription& subscription = planner.facts[slot];
  const Domain preferred = Preferences(subscription, planner.policies[slot]).first_3gpp_domain();
  // Note 2 of table H.1: a registration over WLAN shows that IMS works, and prefers nothing.
  const bool has_ims_voice =
      subscription.ims.access || planner.policies[slot].ps_without_ims_registration;
  const DomainChoices choices{has_ims_voice ? preferred : Domain::cs, preferred};

  const Intent& intent = planner.call.intent;
  const auto by_table = is_ecall(intent) ? select_ecall_domain(cell, choices)
                                         : select_domain(cell, intent.media, choices);
  if (by_table) return *by_table;
  if (is_cs_rat(cell.rat)) return {Rule::limited_service, {DomainAttempt::cs, DomainAttempt::ps}};
  return {Rule::limited_service, {DomainAttempt::ps, DomainAttempt::cs}};
}

/// What counts is the RAT that will carry the call, after any fallback.
bool is_on_listed_rat(RouteKind kind, const Cell& cell, const Preferences& preferences) {
  if (kind == RouteKind::circuit && !is_cs_rat(cell.rat)) {
    return preferences.lists(Rat::umts) || preferences.lists(Rat::gsm);
  }
  return preferences.lists(offers_only_fallback(cell) ? Rat::lte : cell.rat);
}

}  // namespace

InlineVector<Plan, 2> routes_on(const Cell& cell, Slot slot, const Planner& planner) {
  InlineVector<Plan, 2> plans;
  if (cell.modem_selects_domain) {  // It also searches by itself, so it needs no cell.
    if (has_voice(planner.call.intent.media)) {
      plans.push_back(
          {Route::on_cell(RouteKind::circuit, slot, cell), Rule::modem_selects_domain, cell});
    }
    return plans;
  }
  if (!has_cell(cell) || !supports(planner.policy, cell.rat)) return plans;

  const DomainSelection selection = select(cell, slot, planner);
  const Preferences preferences(planner.facts[slot], planner.policies[slot]);
  for (const DomainAttempt attempt : selection.attempts) {
    const bool is_cs = attempt == DomainAttempt::cs;
    if (is_cs ? can_use_cs(cell, planner) : can_use_ps(cell, slot, planner)) {
      const RouteKind kind = is_cs ? RouteKind::circuit : RouteKind::packet;
      const Rule rule =
          is_on_listed_rat(kind, cell, preferences) ? selection.row : Rule::unlisted_rat_left;
      plans.push_back(
          {Route::on_cell(kind, slot, cell), cell.orbit ? Rule::satellite_route : rule, cell});
    }
  }
  if (plans.full() && planner.call.intent.registration_demanded &&
      plans.back().route.kind == RouteKind::packet) {
    std::swap(plans[0], plans[1]);
  }
  if (plans.full() && planner.puts_cs_last() && plans.back().route.kind == RouteKind::packet) {
    plans.back().rule = Rule::text_prefers_packet;
  }
  return plans;
}

}  // namespace mayday::detail
