#include "lookout.hpp"

#include "domain/options.hpp"

namespace mayday::detail {
namespace {

GatewaySelection selection(const Step& step) {
  return {step.facts, step.call().lead_slot, step.planner().policy, step.call().history};
}

std::uint32_t mark_of_all(const Gateways& gateways, const Step& step) {
  auto mark = static_cast<std::uint32_t>(index_of(step.call().lead_slot));
  for (const Gateway& each : gateways) mark = mark * 31 + mark_of(selection(step).name_of(each));
  return mark;
}

bool is_wanted(const Step& step) {
  const Progress& progress = step.progress;
  if (!progress.call || progress.is_connected() || !has_early_dns(step)) return false;
  const bool is_on_wlan = progress.attempt && progress.attempt->plan.route.kind == RouteKind::wlan;
  const Call& call = step.call();
  return !is_on_wlan && step.facts.wlan.access == WlanAccess::untrusted &&
         is_wlan_untried(call.history) &&
         is_wlan_usable(step.facts, call.lead_slot, step.planner().policy, call.history);
}

/// DNS may have failed only for a moment. Later, the search is about to end anyway.
Time next_repeat(const Step& step) {
  for (const Duration after_dial : {Duration(4'000), Duration(12'000)}) {
    const Time time = step.call().dialled_at + after_dial;
    if (time > step.now) return time;
  }
  return never;
}

void look_up_next(Step& step) {
  GatewaySearch& search = step.progress.lookout()->search;
  if (search.left.empty()) {
    step.call().wlan_prospect = WlanProspect::doubtful;
    step.progress.lookout()->again_at = next_repeat(step);
  } else if (selection(step).known_address(search.left.front())) {
    step.call().wlan_prospect = WlanProspect::unsuspected;  // This gateway needs no DNS.
  } else {
    search.take_next(selection(step));
    const bool is_query = search.current->kind == Gateway::Kind::country_query;
    step.progress.errands.push_back(step.issue(
        step.call().lead_slot, Rule::epdg_resolved_early,
        action::Resolve{*search.name, is_query ? RecordType::naptr : RecordType::address},
        {Yield::early_records, step.policy().dns_timeout, Rule::dns_expired}));
  }
}

}  // namespace

void look_ahead(Step& step) {
  if (!is_wanted(step)) return stop_looking_ahead(step);
  const Lookout* lookout = step.progress.lookout();
  const Gateways gateways = selection(step).first_candidates();
  const std::uint32_t mark = mark_of_all(gateways, step);
  const bool is_same = lookout != nullptr && lookout->mark == mark;
  if (is_same && step.now < lookout->again_at) return;
  if (!is_same) stop_looking_ahead(step);  // Otherwise the doubt stays until DNS answers.
  step.progress.sideline.begin<Lookout>(Lookout{mark}).search.left = gateways;
  look_up_next(step);
}

void conclude_lookup(Signal outcome, Step& step) {
  GatewaySearch& search = step.progress.lookout()->search;
  const bool is_query = search.current->kind == Gateway::Kind::country_query;
  const bool is_answered = outcome == on::success;
  step.call().wlan_prospect = is_answered ? WlanProspect::unsuspected : WlanProspect::doubtful;
  if (is_query) {
    search.list_country_gateways(selection(step), step);
  } else if (is_answered) {
    search.keep_addresses({}, step);
  }
  if (search.addresses.empty()) look_up_next(step);
}

bool has_address_ready(const Step& step) {
  const Lookout* lookout = step.progress.lookout();
  return lookout != nullptr && !lookout->search.addresses.empty() &&
         step.slot() == step.call().lead_slot &&
         step.call().history.passed_gateways[index_of(step.slot())].empty() &&
         lookout->mark == mark_of_all(selection(step).first_candidates(), step);
}

void stop_looking_ahead(Step& step) {
  if (step.progress.lookout() == nullptr) return;
  step.cancel_errands(Yield::early_records, Rule::epdg_resolved_early);
  step.progress.sideline.end<Lookout>();
  if (step.progress.call) step.call().wlan_prospect = WlanProspect::unsuspected;
}

}  // namespace mayday::detail
