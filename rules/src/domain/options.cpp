#include "domain/options.hpp"

#include <algorithm>

#include "domain/cell_routes.hpp"
#include "domain/preferences.hpp"
#include "wlan/wlan_access.hpp"

namespace mayday::detail {
namespace {

using Slots = InlineVector<Slot, 2>;

template <class Predicate>
bool has_record(const History& history, const Predicate& is_it) {
  return std::any_of(history.routes.begin(), history.routes.end(), is_it);
}

/// The slots whose cells count, in order.
Slots slots_in_order(const Planner& planner) {
  const Slot lead = planner.call.lead_slot;
  const Subscription& spare = planner.facts[other(lead)];
  if (!has_card(spare) && !has_cell(spare.cell)) return {lead};
  if (planner.now >= planner.call.other_sim_due) return {other(lead), lead};
  return {lead, other(lead)};
}

/// A slot without a card adds no identity, so it neither scans nor uses WLAN for itself.
bool has_own_identity(Slot slot, const Planner& planner) {
  return slot == planner.call.lead_slot || has_card(planner.facts[slot]);
}

/// TS 23.167 table H.1 note 7: another RAT is for a failure that is not one of IMS. Likewise, CS
/// fallback is only another way to the 2G or 3G cell.
bool leads_to_silent_core(const Route& route, const History& history) {
  return route.cell.plmn && has_record(history, [&](const History::Record& record) {
           const Route& silent = record.route;
           return record.evidence == Evidence::core_silent && silent.kind == route.kind &&
                  silent.cell.plmn == route.cell.plmn && (route.orbit || !silent.orbit) &&
                  (route.kind == RouteKind::packet ||
                   is_cs_rat(silent.cell.rat) != is_cs_rat(route.cell.rat));
         });
}

/// The routes on the ground have their second turn before the other SIM sits out the same silence.
bool repeats_silent_satellite(const Route& route, const History& history) {
  return route.orbit && route.kind == RouteKind::packet &&
         has_record(history, [&](const History::Record& record) {
           const Route& silent = record.route;
           return is_silence(record.evidence) && silent.orbit && silent.kind == route.kind &&
                  silent.slot != route.slot && silent.cell == route.cell;
         });
}

/// Two SIMs on one radio: the one that is not in use reports no cell.
bool is_waiting_for_the_radio(Slot slot, const Planner& planner) {
  const Subscription& subscription = planner.facts[slot];
  return subscription.card.state == CardState::ready && subscription.last_plmn &&
         !has_cell(subscription.cell) &&
         !has_record(planner.call.history,
                     [&](const History::Record& record) { return record.route.slot == slot; });
}

/// The route of the slot's ordinary IMS registration, if it has one.
std::optional<Route> ordinary_connection_of(Slot slot, const Situation& facts) {
  const Subscription& subscription = facts[slot];
  if (!subscription.ims.access || !has_credentials(subscription.card)) return std::nullopt;
  const bool is_on_wlan = subscription.ims.access == Access::wlan;
  if (is_on_wlan ? !facts.wlan.connected : !has_cell(subscription.cell)) return std::nullopt;
  Route route = is_on_wlan ? Route::over_wlan(slot, facts.wlan.access)
                           : Route::on_cell(RouteKind::packet, slot, subscription.cell);
  route.connection = Connection::ordinary;
  return route;
}

/// A modem that selects the domain has tried every cell, whichever one it reported.
bool leads_to_silent_modem(const Route& route, const History& history, const Situation& facts) {
  const Subscription& subscription = facts[route.slot];
  return subscription.cell.modem_selects_domain &&
         has_record(history, [&](const History::Record& record) {
           const RouteKind kind = record.route.kind;
           return record.route.slot == route.slot && is_silence(record.evidence) &&
                  (kind == RouteKind::circuit ||
                   (kind == RouteKind::ordinary && subscription.ims.access != Access::wlan));
         });
}

/// Such a modem searches when it is given the number, and its host may never answer a scan. One is
/// asked for only at the start, as the time in which a cell may appear before WLAN is used.
bool is_worth_searching(Slot slot, const Planner& planner) {
  const Cell& cell = planner.facts[slot].cell;
  return !cell.modem_selects_domain ||
         (!has_cell(cell) && planner.facts.wlan.connected && !planner.call.last_turn);
}

bool is_doubted(const Route& route, const Call& call, const Situation& facts) {
  // A modem without a cell may find one, but a WLAN that is there is the better hope.
  if (route.kind == RouteKind::circuit && route.service == Service::none && facts.wlan.connected)
    return true;
  if (route.kind == RouteKind::circuit && leads_to_silent_modem(route, call.history, facts))
    return true;
  if (route.kind == RouteKind::packet &&
      call.history.has({Refusal::Of::registration, Access::cellular, route.cell.plmn})) {
    return true;
  }
  if (route.kind != RouteKind::wlan) return leads_to_silent_core(route, call.history);
  return route.connection == Connection::emergency && call.wlan_prospect == WlanProspect::doubtful;
}

Merit merit_by(const History::Record& record, const Planner& planner) {
  const Route& route = record.route;
  switch (record.standing) {
    case Standing::untried:
      if (repeats_silent_satellite(route, planner.call.history)) {
        return !planner.call.history.first_round && has_time_for(record, planner) ? Merit::tried
                                                                                  : Merit::closed;
      }
      return is_doubted(route, planner.call, planner.facts) ? Merit::doubtful : Merit::fresh;
    case Standing::due_again:
      return has_time_for(record, planner) ? Merit::tried : Merit::closed;
    case Standing::unfinished:
      return has_time_for(record, planner) ? Merit::doubtful : Merit::closed;
    case Standing::spent:
    case Standing::abandoned:
      break;
  }
  return Merit::closed;
}

class OptionList {
 public:
  OptionList(const Planner& planner, Options& options)
      : planner_(planner),
        slots_(slots_in_order(planner)),
        preferences_(planner.facts[slots_.front()], planner.policies[slots_.front()]),
        options_(options) {}

  void add_cells() {
    for (const Slot slot : slots_) {
      add_routes_on(planner_.facts[slot].cell, slot);
      for (const FoundCell& found : planner_.call.history.found) {
        if (found.slot == slot) add_routes_on(found.cell, slot);
      }
    }
  }

  void add_wlan() {
    const Situation& facts = planner_.facts;
    if (!facts.wlan.connected) return;
    const Call& call = planner_.call;
    const Rule rule = reason_for_wlan();
    for (const Slot slot : slots_) {
      const auto ordinary = planner_.policies[slot].ordinary_connection_on_wlan
                                ? ordinary_connection_of(slot, facts)
                                : std::nullopt;
      if (ordinary && ordinary->kind == RouteKind::wlan) add({*ordinary, rule});
      if (has_own_identity(slot, planner_) &&
          is_wlan_usable(facts, slot, planner_.policies[slot], call.history)) {
        add({Route::over_wlan(slot, facts.wlan.access), rule});
      }
    }
  }

  /// Into the domains above WLAN, WLAN, those below it, the RATs that the operator does not list,
  /// CS for a call with text, and satellites. Each part keeps its order.
  void sort_around_wlan() {
    const bool is_overdue = is_wlan_overdue(planner_);
    const auto part_of = [&](const Option& option) {
      const Domain domain = *domain_of(option.plan.route.kind);
      if (domain == Domain::wlan) return is_overdue ? 0 : 2;
      if (option.plan.route.orbit) return 6;
      if (domain == Domain::cs && planner_.puts_cs_last()) return 5;
      const bool is_unlisted = option.plan.rule == Rule::unlisted_rat_left;
      if (is_unlisted && !planner_.call.intent.redirected_over_wlan) return 4;
      // TS 24.229 R.2.2.6.1, item 1: after a 380 over WLAN, no preference holds against 3GPP
      // access.
      return planner_.call.intent.redirected_over_wlan || preferences_.prefers(domain, Domain::wlan)
                 ? 1
                 : 3;
    };
    const auto goes_first = [&](const Option& a, const Option& b) {
      return part_of(a) < part_of(b);
    };
    for (Option* next = options_.begin(); next != options_.end(); ++next) {
      std::rotate(std::upper_bound(options_.begin(), next, *next, goes_first), next, next + 1);
    }
  }

  /// They wait for every emergency connection, and for the search.
  void add_last_resorts() {
    for (const Slot slot : slots_) {
      if (!planner_.policies[slot].ordinary_connection_as_last_resort) continue;
      const auto route = ordinary_connection_of(slot, planner_.facts);
      if (!route) continue;
      const bool is_on_wlan = route->kind == RouteKind::wlan;
      if (is_on_wlan && planner_.policies[slot].ordinary_connection_on_wlan) continue;
      add({*route, Rule::ordinary_connection_left,
           is_on_wlan ? Cell() : planner_.facts[slot].cell});
      options_.back().merit = std::max(options_.back().merit, Merit::doubtful);
    }
  }

 private:
  /// Only the usual reason makes it wait for a search.
  Rule reason_for_wlan() const {
    if (planner_.call.intent.redirected_over_wlan) return Rule::wlan_after_redirect;
    if (preferences_.prefers(Domain::wlan, preferences_.first_3gpp_domain()))
      return Rule::wlan_preferred;
    const auto is_cs = [](const Option& each) {
      return each.plan.route.kind == RouteKind::circuit;
    };
    if (planner_.puts_cs_last() && std::any_of(options_.begin(), options_.end(), is_cs)) {
      return Rule::text_prefers_packet;
    }
    const auto is_by_satellite = [](const Option& each) { return each.plan.route.orbit; };
    const bool has_only_satellites =
        !options_.empty() && std::all_of(options_.begin(), options_.end(), is_by_satellite);
    return has_only_satellites ? Rule::terrestrial_first : Rule::wlan_route;
  }

  void add_routes_on(const Cell& cell, Slot slot) {
    for (const Plan& plan : routes_on(cell, slot, planner_)) add(plan);
  }

  void add(const Plan& plan) {
    const History& history = planner_.call.history;
    const History::Record record = history.record_of(plan.route);
    const auto conditions =
        history.has_met_silence() ? Turn::Conditions::poor : Turn::Conditions::good;
    // A route that is first met in a later round gets no less time than the others.
    const std::uint8_t least = history.first_round ? 0 : 1;
    if (!options_.emplace_back(plan, merit_by(record, planner_))) return;
    options_.back().plan.turn = Turn::after(std::max(record.turns, least), conditions);
  }

  const Planner& planner_;
  Slots slots_;
  Preferences preferences_;
  Options& options_;
};

}  // namespace

Options known_routes(const Planner& planner) {
  Options options;
  OptionList list(planner, options);
  list.add_cells();
  list.add_wlan();
  if (options.size() > 1) list.sort_around_wlan();
  list.add_last_resorts();
  return options;
}

std::optional<Plan> open_search(const Planner& planner) {
  const auto& rats = planner.policy.supported_rats;
  const auto is_of_use = [&](Rat rat) { return can_carry(rat, planner.call.intent.media); };
  if (std::none_of(rats.begin(), rats.end(), is_of_use)) return std::nullopt;

  // Both slots hear the same cells, so one silent search is enough for a round.
  const History& history = planner.call.history;
  std::uint8_t turns = 0;
  for (const Slot slot : {Slot::first, Slot::second}) {
    const History::Record search = history.record_of({RouteKind::scan, slot});
    if (search.standing == Standing::spent && is_silence(search.evidence)) return std::nullopt;
    if (search.standing != Standing::spent) turns = std::max(turns, search.turns);
  }
  // In case one modem is at fault, each has a short and a long search in turn.
  Slots slots = slots_in_order(planner);
  if (slots.full() && (turns / 2 % 2 == 1 || (planner.call.last_turn &&
                                              is_waiting_for_the_radio(slots.back(), planner)))) {
    std::swap(slots[0], slots[1]);
  }
  for (const Slot slot : slots) {
    const Route search{RouteKind::scan, slot};
    if (has_own_identity(slot, planner) && is_worth_searching(slot, planner) &&
        merit_of(search, planner) != Merit::closed && !planner.scan_exclusions(slot).full()) {
      return Plan{search, Rule::search, {}, Turn::after(turns)};
    }
  }
  return std::nullopt;
}

Merit merit_of(const Route& route, const Planner& planner) {
  return merit_by(planner.call.history.record_of(route), planner);
}

bool has_time_for(const History::Record& record, const Planner& planner) {
  const Duration overtime = record.is_owed_a_turn() ? planner.policy.keep_trying : Duration();
  return record.standing != Standing::abandoned && planner.now < planner.call.give_up_at + overtime;
}

bool is_wlan_untried(const History& history) {
  return !has_record(history, [](const History::Record& record) {
    return record.route.kind == RouteKind::wlan && record.route.connection == Connection::emergency;
  });
}

Cutoff wlan_takeover(const Planner& planner) {
  const Call& call = planner.call;
  Cutoff takeover{call.wlan_due, Rule::wlan_overdue};
  if (supports(planner.policy, HostFeature::early_dns) && call.history.has_met_silence()) {
    takeover.bring_forward(call.dialled_at + lifeless_cellular_time, Rule::cellular_lifeless);
  }
  return takeover;
}

bool is_wlan_overdue(const Planner& planner) {
  return planner.now >= wlan_takeover(planner).at && is_wlan_untried(planner.call.history);
}

bool lacks_the_better_card(Slot slot, const Situation& facts) {
  return facts[slot].card.state != CardState::ready &&
         facts[other(slot)].card.state == CardState::ready;
}

}  // namespace mayday::detail
