#include <set>

#include "mayday/numbers/national.hpp"
#include "numbers/countries.hpp"
#include "numbers/handset_numbers.hpp"
#include "numbers/recognition.hpp"

namespace mayday::detail {
namespace {

/// Every number that some source names, whether or not that source counts now.
std::set<ShortNumber> named_numbers(const Situation& facts, const Policy& policy) {
  std::set<ShortNumber> numbers;
  const auto add_list = [&](const NumberList& list) {
    for (const NumberList::Entry& entry : list) numbers.insert(entry.number);
  };
  for (const ShortNumber number : always_emergency) numbers.insert(number);
  for (const ShortNumber number : emergency_without_card) numbers.insert(number);
  for (const NumberRule& rule : policy.numbers) numbers.insert(rule.number);
  for (const ReceivedList& list : facts.wlan_numbers) add_list(list.numbers);
  for (const Slot slot : {Slot::first, Slot::second}) {
    add_list(facts[slot].card.numbers);
    add_list(facts[slot].lists.local.numbers);
    add_list(facts[slot].lists.extended.numbers);
    find_by_country(facts, slot, [&](Mcc country) {
      for (const ShortNumber number : national_emergency_numbers(country)) numbers.insert(number);
      return false;
    });
  }
  return numbers;
}

}  // namespace

std::vector<EmergencyNumber> emergency_numbers(const Situation& facts, Slot slot,
                                               const Policy& policy) {
  std::vector<EmergencyNumber> listed;
  for (const ShortNumber number : named_numbers(facts, policy)) {
    const Classification found = classify(number, facts, slot, policy);
    if (found.is_emergency()) listed.push_back({number, found});
  }
  return listed;
}

}  // namespace mayday::detail
