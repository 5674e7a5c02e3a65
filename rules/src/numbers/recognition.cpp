#include "numbers/recognition.hpp"

#include <algorithm>
#include <array>

#include "core/contains.hpp"
#include "facts/ordinary_service.hpp"
#include "mayday/numbers/national.hpp"
#include "numbers/caller_id_codes.hpp"
#include "numbers/countries.hpp"
#include "numbers/handset_numbers.hpp"
#include "numbers/national_number.hpp"

namespace mayday::detail {
namespace {

using Entry = NumberList::Entry;

/// A list is only valid in its own country or PLMN, even before an accept message deletes it.
const Entry* find_valid(const ReceivedList& list, ShortNumber number, const Situation& facts,
                        Slot slot) {
  const Entry* entry = list.numbers.empty() ? nullptr : list.numbers.find(number);
  if (entry == nullptr) return nullptr;
  const auto country = country_of(facts, slot);
  if (list.country && country && !same_country(*list.country, *country)) return nullptr;
  const Subscription& here = facts[slot];
  if (list.came_over == Access::wlan) return entry;  // Its PLMN is not that of any cell.
  const auto& plmn = has_cell(here.cell) && here.cell.plmn ? here.cell.plmn : here.last_plmn;
  return list.only_in && plmn && !same_but_for_padding(*list.only_in, *plmn) ? nullptr : entry;
}

bool may_use_wlan_numbers(const Situation& facts, const Policy& policy) {
  if (policy.wlan_numbers != WlanNumberUse::if_allowed) {
    return policy.wlan_numbers == WlanNumberUse::always;
  }
  return facts[Slot::first].lists.wlan_numbers_allowed ||
         facts[Slot::second].lists.wlan_numbers_allowed;
}

/// Which stored lists have a number.
struct Hits {
  const NumberList* extended_list = nullptr;
  const Entry* extended = nullptr;
  const Entry* local = nullptr;
  const Entry* card = nullptr;
  std::optional<Categories> wlan;
};

Hits find_in_lists(ShortNumber number, const Situation& facts, Slot slot, const Policy& policy) {
  Hits hits;
  for (const Slot each : {slot, other(slot)}) {
    const Subscription& subscription = facts[each];
    if (!has_card(subscription)) continue;  // TS 22.101 10.1.1: network lists need a card.
    if (hits.extended == nullptr) {
      hits.extended = find_valid(subscription.lists.extended, number, facts, each);
      hits.extended_list = &subscription.lists.extended.numbers;
    }
    if (hits.local == nullptr)
      hits.local = find_valid(subscription.lists.local, number, facts, each);
    if (hits.card == nullptr) hits.card = subscription.card.numbers.find(number);
  }
  if (!may_use_wlan_numbers(facts, policy)) return hits;
  for (const ReceivedList& list : facts.wlan_numbers) {
    if (const Entry* entry = find_valid(list, number, facts, slot)) {
      hits.wlan = hits.wlan.value_or(Categories()) | entry->categories;
    }
  }
  return hits;
}

bool is_in(const Country& country, const Situation& facts, Slot slot) {
  const auto is_its = [&](Mcc mcc) { return uses_mcc(country, mcc); };
  const auto known = country_of(facts, slot);
  return known && names_a_country(*known) ? is_its(*known) : find_by_country(facts, slot, is_its);
}

const NumberRule* find_operator_rule(ShortNumber number, const Situation& facts, Slot slot,
                                     const Policy& policy) {
  const NumberRule* best = nullptr;
  for (const NumberRule& rule : policy.numbers) {
    if (rule.number != number) continue;
    const auto country = country_of(facts, slot);
    if (rule.plmn) {
      if (rule.plmn == facts[slot].last_plmn && country == rule.plmn->mcc()) return &rule;
    } else if (rule.country ? is_in(*rule.country, facts, slot) : best == nullptr) {
      best = &rule;
    }
  }
  return best;
}

const NationalNumber* find_national(ShortNumber number, const Situation& facts, Slot slot) {
  return find_by_country(facts, slot, [&](Mcc mcc) { return find_national_number(mcc, number); });
}

struct Finding {
  Source source = Source::none;
  Rule rule = Rule::ordinary_number;
};

/// The first of the sources that CS and IMS share.
Finding shared_source(ShortNumber number, const Hits& hits, const Situation& facts) {
  if (hits.local != nullptr) return {Source::local_list, Rule::local_list_number};
  if (hits.card != nullptr) return {Source::card, Rule::card_number};
  if (hits.wlan) return {Source::wlan, Rule::wlan_list_number};
  if (contains(always_emergency, number)) return {Source::me, Rule::me_number};
  if (!has_card(facts[Slot::first]) && !has_card(facts[Slot::second]) &&
      contains(emergency_without_card, number)) {
    return {Source::me, Rule::no_card_number};
  }
  return {};
}

/// Those of the highest source that states any.
Categories stated_categories(const Hits& hits, const NumberRule* rule, const Policy& policy) {
  const auto of = [](const auto* entry) { return entry ? entry->categories : Categories(); };
  std::array ranked{of(hits.local), of(hits.card), hits.wlan.value_or(Categories()), of(rule)};
  if (policy.category_clash == CategoryClash::card) std::swap(ranked[0], ranked[1]);
  for (const Categories categories : ranked) {
    if (!categories.empty()) return categories;
  }
  return {};
}

ServiceUrn urn_for(const Hits& hits, const NumberRule* rule, Categories categories,
                   const Policy& policy) {
  if (rule != nullptr && rule->urn) return *rule->urn;
  if (hits.extended != nullptr &&
      (policy.list_clash == ListClash::extended || categories.empty())) {
    return hits.extended_list->urn(*hits.extended);
  }
  return ServiceUrn::from_categories(categories, policy.several_categories);
}

Classification classify_whole(ShortNumber number, const Situation& facts, Slot slot,
                              const Policy& policy) {
  const Hits hits = find_in_lists(number, facts, slot, policy);
  const NumberRule* rule = find_operator_rule(number, facts, slot, policy);
  Finding finding = shared_source(number, hits, facts);
  const bool extended_only =
      hits.extended != nullptr && finding.source == Source::none && rule == nullptr;
  if (hits.extended != nullptr) finding = {Source::extended_list, Rule::extended_list_number};

  Routing routing = Routing::emergency;
  Categories categories;
  if (finding.source == Source::none) {
    const NationalNumber* national =
        policy.national_numbers ? find_national(number, facts, slot) : nullptr;
    if (rule != nullptr) {
      finding = {Source::policy, Rule::operator_number};
    } else if (national != nullptr) {
      finding = {Source::national, Rule::national_number};
      categories = national->categories;
    } else {
      return {};
    }
    if (national == nullptr || !national->routed_as_emergency) routing = policy.national_routing;
  }
  if (rule != nullptr && rule->routing && !contains(always_emergency, number)) {
    routing = *rule->routing;
  }

  if (finding.source != Source::national) categories = stated_categories(hits, rule, policy);
  Classification result{finding.source, finding.rule,  routing,
                        categories,     extended_only, urn_for(hits, rule, categories, policy)};
  if (categories.empty() && (extended_only || (rule != nullptr && rule->urn))) {
    result.categories = result.urn.categories().value_or(Categories());
  }
  return result;
}

std::optional<ShortNumber> without_prefix(ShortNumber number, ShortNumber prefix) {
  const auto whole = number.text();
  const auto start = prefix.text();
  if (whole.view().substr(0, start.size()) != start.view()) return std::nullopt;
  return ShortNumber::from_digits(whole.view().substr(start.size()));
}

std::optional<ShortNumber> without_caller_id_code(ShortNumber number, const Situation& facts,
                                                  Slot slot) {
  for (const CallerIdCode& each : caller_id_codes) {
    const auto rest = without_prefix(number, each.code);
    const auto is_its = [&](Mcc mcc) { return same_country(mcc, *Mcc::parse(each.only_in_mcc)); };
    if (rest && (each.only_in_mcc.empty() || find_by_country(facts, slot, is_its))) return rest;
  }
  return std::nullopt;
}

}  // namespace

Classification classify(std::optional<ShortNumber> number, const Situation& facts, Slot slot,
                        const Policy& policy) {
  Classification result = number ? classify_whole(*number, facts, slot, policy) : Classification{};
  for (const auto* prefixes : {&policy.withhold_prefixes, &policy.dial_prefixes}) {
    for (const ShortNumber prefix : *prefixes) {
      if (!number || result.is_emergency()) break;
      if (const auto rest = without_prefix(*number, prefix)) {
        result = classify_whole(*rest, facts, slot, policy);
      }
    }
  }
  // Where an ordinary call can work, the network honours the code and routes the call.
  if (number && !result.is_emergency() && may_have_caller_id_code(*number) &&
      !has_ordinary_service(facts, slot)) {
    if (const auto rest = without_caller_id_code(*number, facts, slot)) {
      result = classify_whole(*rest, facts, slot, policy);
    }
  }
  return result;
}

bool has_withhold_prefix(std::optional<ShortNumber> number, const Situation& facts, Slot slot,
                         const Policy& policy) {
  const auto hides_a_number = [&](ShortNumber prefix) {
    return without_prefix(*number, prefix).has_value();
  };
  const auto& prefixes = policy.withhold_prefixes;
  return number && std::any_of(prefixes.begin(), prefixes.end(), hides_a_number) &&
         !classify_whole(*number, facts, slot, policy).is_emergency();
}

Classification classify(const ServiceUrn& urn, Source source, Rule rule) {
  return {source, rule, Routing::emergency, urn.categories().value_or(Categories()), false, urn};
}

}  // namespace mayday::detail
