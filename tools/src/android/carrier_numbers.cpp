// Android's dial prefixes, and its lists of numbers by network, which it writes as "pl,01,997".

#include "android/carrier_translation.hpp"
#include "core/digits.hpp"
#include "input/limits.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

std::optional<ShortNumber> number_in(std::string_view digits, const CarrierSetting& item,
                                     CarrierTranslation& translation) {
  const Result<ShortNumber> number = ShortNumber::parse(digits);
  if (number) return *number;
  translation.leave_out(item, number.error());
  return std::nullopt;
}

void carry_prefixes(std::string_view name, std::vector<ShortNumber> Policy::*member,
                    CarrierTranslation& translation) {
  const auto* list = translation.take(name);
  if (list == nullptr) return;
  std::vector<ShortNumber>& prefixes = translation.key(member);
  for (const CarrierSetting& item : list->items) {
    if (const auto prefix = number_in(item.text, item, translation)) add_once(prefixes, *prefix);
  }
}

/// A country, or with an MNC a network for each of that country's MCCs.
struct NumberPlace {
  std::optional<Country> country;
  std::optional<Plmn> plmn;
};

std::vector<NumberPlace> places_of(const std::vector<std::string_view>& fields) {
  const Result<Country> country = Country::parse(fields[0]);
  if (!country) return {};
  if (fields[1].empty()) return {{*country, std::nullopt}};
  std::vector<NumberPlace> places;
  for (const Mcc mcc : mccs_of(*country)) {
    if (const Result<Plmn> plmn = Plmn::parse(concat(mcc.text(), '-', fields[1])))
      places.push_back({std::nullopt, *plmn});
  }
  return places;
}

/// It is added if there is none.
NumberRule& rule_for(ShortNumber number, const NumberPlace& place, std::vector<NumberRule>& rules) {
  for (NumberRule& rule : rules) {
    if (rule.number == number && rule.country == place.country && rule.plmn == place.plmn)
      return rule;
  }
  return rules.emplace_back(NumberRule{number, place.country, place.plmn});
}

/// What follows the country and the MNC in an item.
enum class NumberColumns : std::uint8_t { routed_numbers, number_and_category };

void carry_number_item(const CarrierSetting& item, NumberColumns columns,
                       CarrierTranslation& translation) {
  std::vector<std::string_view> fields = fields_of(item.text, ',');
  std::optional<std::uint32_t> octet;
  if (columns == NumberColumns::number_and_category) {
    if (fields.size() == 4) octet = detail::whole_number(fields.back());
    fields.resize(octet ? 3 : 0);
  }
  const auto places = fields.size() >= 3 ? places_of(fields) : std::vector<NumberPlace>();
  if (places.empty()) {
    return translation.leave_out(
        item, concat(quoted_input(item.text), " is not of the form ",
                     columns == NumberColumns::routed_numbers ? "pl,01,997,998" : "pl,01,997,1"));
  }
  std::vector<NumberRule>& rules = translation.key(&Policy::numbers);
  for (std::size_t at = 2; at < fields.size() && rules.size() <= limits::list_entries; ++at) {
    const std::optional<ShortNumber> number = number_in(fields[at], item, translation);
    if (!number) continue;
    for (const NumberPlace& place : places) {
      NumberRule& rule = rule_for(*number, place, rules);
      if (octet) {
        rule.categories = Categories::from_octet(*octet & listed_categories.octet());
      } else {
        rule.routing = Routing::ordinary_first;
      }
    }
  }
}

void carry_number_list(std::string_view name, NumberColumns columns,
                       CarrierTranslation& translation) {
  const auto* list = translation.emergency(name);
  if (list == nullptr) return;
  for (const CarrierSetting& item : list->items) carry_number_item(item, columns, translation);
}

/// Only the most specific rule applies in Mayday, where Android reads both lists.
void inherit_from_countries(std::vector<NumberRule>& rules) {
  for (NumberRule& rule : rules) {
    for (const NumberRule& national : rules) {
      if (!rule.plmn || !national.country || national.number != rule.number ||
          !uses_mcc(*national.country, rule.plmn->mcc()))
        continue;
      if (!rule.routing) rule.routing = national.routing;
      if (rule.categories.empty()) rule.categories = national.categories;
    }
  }
}

}  // namespace

void carry_numbers(CarrierTranslation& translation) {
  carry_prefixes("emergency_number_prefix_string_array", &Policy::dial_prefixes, translation);
  // Such a prefix shows the caller's identity, as Mayday does in any case.
  carry_prefixes("imsemergency.number_need_oip_string_array", &Policy::dial_prefixes, translation);
  carry_prefixes("imsemergency.number_need_oir_string_array", &Policy::withhold_prefixes,
                 translation);
  carry_number_list("dynamic_routing_number_per_plmn_string_array", NumberColumns::routed_numbers,
                    translation);
  carry_number_list("emergency_service_category_per_plmn_string_array",
                    NumberColumns::number_and_category, translation);
  inherit_from_countries(translation.given.policy.numbers);
}

}  // namespace mayday::tools
