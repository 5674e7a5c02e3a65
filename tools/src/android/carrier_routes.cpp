// Android's domains, RATs and scans, and the causes that move a call to the other SIM.

#include "android/carrier_translation.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

template <class Value>
struct AndroidConstant {
  long long number;
  Value value;
};

/// CarrierConfigManager.ImsEmergency and AccessNetworkConstants.AccessNetworkType.
constexpr AndroidConstant<Domain> android_domains[] = {
    {1, Domain::cs}, {2, Domain::ps}, {3, Domain::wlan}};
constexpr AndroidConstant<Rat> android_ps_rats[] = {{3, Rat::lte}, {6, Rat::nr}};
constexpr AndroidConstant<Rat> android_cs_rats[] = {{2, Rat::umts}, {1, Rat::gsm}};
constexpr long long android_iwlan = 5;

template <class Value, std::size_t Size>
std::vector<Value> values_in(const CarrierSetting& list,
                             const AndroidConstant<Value> (&constants)[Size],
                             CarrierTranslation& translation,
                             std::optional<long long> implied = {}) {
  std::vector<Value> values;
  for (const CarrierSetting& item : list.items) {
    const auto* known = std::find_if(std::begin(constants), std::end(constants),
                                     [&](const auto& each) { return each.number == item.number; });
    if (known != std::end(constants)) {
      add_once(values, known->value);
    } else if (item.number != implied) {
      translation.leave_out(item, concat("Mayday has nothing for the value ", item.number));
    }
  }
  return values;
}

void carry_domain_order(const CarrierSetting& list, std::vector<Domain> Policy::*member,
                        CarrierTranslation& translation) {
  std::vector<Domain>& order = translation.key(member) =
      values_in(list, android_domains, translation);
  for (const Domain domain : {Domain::ps, Domain::cs, Domain::wlan}) {
    if (std::count(order.begin(), order.end(), domain) != 0) continue;
    translation.note(list,
                     concat(name_of(domain), " is not listed; it goes last, and is still used"));
    order.push_back(domain);
  }
}

void carry_domains(CarrierTranslation& translation) {
  const auto* ims_first = translation.take("carrier_use_ims_first_for_emergency_bool");
  if (ims_first != nullptr) {
    std::vector<Domain>& order = translation.key(&Policy::domain_order);
    if (ims_first->number == 0) order = {Domain::cs, Domain::ps, Domain::wlan};
  }
  if (const auto* home = translation.emergency("emergency_domain_preference_int_array")) {
    carry_domain_order(*home, &Policy::domain_order, translation);
    // On Android the order at home says nothing of roaming.
    translation.key(&Policy::domain_order_roaming) = Policy().domain_order;
  }
  if (const auto* roaming =
          translation.emergency("emergency_domain_preference_roaming_int_array")) {
    carry_domain_order(*roaming, &Policy::domain_order_roaming, translation);
  }
}

/// A domain without a list keeps both its RATs.
std::vector<Rat> listed_rats(const CarrierSetting* ps, const CarrierSetting* cs,
                             CarrierTranslation& translation) {
  std::vector<Rat> rats{Rat::lte, Rat::nr};
  std::vector<Rat> cs_rats{Rat::umts, Rat::gsm};
  if (ps != nullptr) rats = values_in(*ps, android_ps_rats, translation, android_iwlan);
  if (cs != nullptr) cs_rats = values_in(*cs, android_cs_rats, translation);
  rats.insert(rats.end(), cs_rats.begin(), cs_rats.end());
  return rats;
}

void carry_rats(CarrierTranslation& translation) {
  const auto* anywhere = translation.emergency("emergency_over_ims_supported_rats_int_array");
  const auto ps_list = [&](std::string_view name) {
    const auto* list = translation.emergency(name);
    return list != nullptr ? list : anywhere;
  };
  const auto* ps = ps_list("emergency_over_ims_supported_3gpp_network_types_int_array");
  const auto* ps_roaming =
      ps_list("emergency_over_ims_roaming_supported_3gpp_network_types_int_array");
  const auto* cs =
      translation.emergency("emergency_over_cs_supported_access_network_types_int_array");
  const auto* cs_roaming =
      translation.emergency("emergency_over_cs_roaming_supported_access_network_types_int_array");
  const bool has_home = ps != nullptr || cs != nullptr;
  if (has_home) {
    translation.key(&Policy::rat_order) = translation.key(&Policy::operator_rats) =
        listed_rats(ps, cs, translation);
  }
  if (has_home || ps_roaming != nullptr || cs_roaming != nullptr) {
    translation.key(&Policy::rat_order_roaming) = translation.key(&Policy::operator_rats_roaming) =
        listed_rats(ps_roaming, cs_roaming, translation);
  }
}

void carry_scan_preference(CarrierTranslation& translation) {
  if (const auto* type = translation.emergency("emergency_network_scan_type_int")) {
    if (type->number < 0 || type->number > 2) {
      translation.leave_out(*type, concat("the scan type ", type->number, " is not known"));
    } else {
      translation.key(&Policy::scan_preference) =
          type->number == 0 ? ScanPreference::any : ScanPreference::normal_service;
    }
  }
  const auto* limited = translation.emergency("scan_limited_service_after_volte_failure_bool");
  if (limited != nullptr && limited->number != 0) {
    translation.key(&Policy::scan_preference) = ScanPreference::limited_service;
  }
}

void carry_causes(std::string_view name, std::vector<Cause> Policy::*member,
                  CarrierTranslation& translation) {
  const auto* list = translation.emergency(name);
  if (list == nullptr) return;
  std::vector<Cause>& causes = translation.key(member);
  for (const CarrierSetting& item : list->items) {
    if (item.number >= 1 && item.number <= UINT8_MAX) {
      add_once(causes, static_cast<Cause>(item.number));
    } else {
      translation.leave_out(item, concat(item.number, " is not a NAS cause"));
    }
  }
}

}  // namespace

void carry_routes(CarrierTranslation& translation) {
  carry_domains(translation);
  carry_rats(translation);
  carry_scan_preference(translation);
  carry_causes("network_attach_reject_causes_for_cross_stack_redial_int_array",
               &Policy::other_sim_attach_causes, translation);
  carry_causes("epdn_reject_causes_for_cross_stack_redial_int_array",
               &Policy::other_sim_bearer_causes, translation);

  translation.copy_flag("imsemergency.prefer_ims_emergency_when_voice_calls_on_cs_bool",
                        &Policy::ps_without_ims_registration);
  translation.copy_flag("imsemergency.emergency_lte_preferred_after_nr_failed_bool",
                        &Policy::other_rat_before_cs);
  translation.copy_flag("imsemergency.retry_emergency_on_ims_pdn_bool",
                        &Policy::ordinary_connection_as_last_resort);
  if (const auto* own = translation.take("imswfc.emergency_call_over_emergency_pdn_bool")) {
    translation.key(&Policy::ordinary_connection_on_wlan) = own->number == 0;
  }
  const auto* own = translation.emergency("emergency_call_over_emergency_pdn_on_cellular_bool");
  if (own != nullptr && own->number == 0) {
    translation.key(&Policy::ordinary_connection_as_last_resort) = true;
    translation.note(*own, "the ordinary connection is used, but only when no emergency one works");
  }
}

}  // namespace mayday::tools
