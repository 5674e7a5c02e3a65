#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mayday/access/cause.hpp"
#include "mayday/access/cell.hpp"
#include "mayday/access/kinds.hpp"
#include "mayday/core/time.hpp"
#include "mayday/identity/addresses.hpp"
#include "mayday/numbers/national.hpp"
#include "mayday/policy/choices.hpp"
#include "mayday/policy/remedies.hpp"
#include "mayday/urn/service_urn.hpp"

namespace mayday {

/// What the operator says of one number. The most specific rule that fits applies: one for the
/// serving PLMN, then one for the country, then one for everywhere.
struct NumberRule {
  ShortNumber number;
  std::optional<Country> country{};
  std::optional<Plmn> plmn{};
  std::optional<Routing> routing{};
  Categories categories{};          ///< Used when neither the network nor the card gives any.
  std::optional<ServiceUrn> urn{};  ///< Outranks every list.

  friend bool operator==(const NumberRule& a, const NumberRule& b) {
    return a.number == b.number && a.country == b.country && a.plmn == b.plmn &&
           a.routing == b.routing && a.categories.octet() == b.categories.octet() && a.urn == b.urn;
  }
};

/// An entry of the ePDG selection list (TS 23.402 4.5.4.3), most preferred first.
struct EpdgSelection {
  std::optional<Plmn> plmn{};  ///< None stands for any PLMN but the home one.
  EpdgNameForm form = EpdgNameForm::operator_id;

  friend bool operator==(const EpdgSelection& a, const EpdgSelection& b) {
    return a.plmn == b.plmn && a.form == b.form;
  }
};

/// Everything that 3GPP leaves open or that networks do differently. docs/policy.md explains each
/// member under its JSON key, which for a duration is the member's name with "_ms".
struct Policy {
  /// The defaults.
  Policy();

  bool national_numbers;
  Routing national_routing;
  std::vector<NumberRule> numbers;
  std::vector<ShortNumber> dial_prefixes;
  ListClash list_clash;
  CategoryClash category_clash;
  SeveralCategories several_categories;
  UnprotectedLists unprotected_lists;
  WlanNumberUse wlan_numbers;
  Bare380 bare_380;
  Trust380 trust_380;

  std::vector<Domain> domain_order;
  std::vector<Domain> domain_order_roaming;
  std::vector<Rat> rat_order;
  std::vector<Rat> rat_order_roaming;
  std::vector<Rat> supported_rats;
  std::vector<WlanAccess> supported_wlan;
  bool ps_without_ims_registration;
  bool other_rat_before_cs;
  ScanPreference scan_preference;

  std::optional<Host> emergency_epdg;
  std::vector<EpdgSelection> epdg_selection;
  bool ordinary_epdg_fallback;
  UnknownCountry unknown_country;
  SupportRequired emergency_support_required;
  bool ip_identity;
  bool iwlan_static_address;
  Network network_without_card;

  Registration registration;
  AnonymousCalls anonymous_calls;
  bool giba;
  std::vector<RemedyRule> register_remedies;
  std::vector<RemedyRule> invite_remedies;
  OrdinaryCallOnEmergency ordinary_call_on_emergency;
  RedialDropped redial_dropped;

  Duration emerg_reg;
  Duration emerg_request;
  Duration emerg_non3gpp;
  Duration wlan_after;
  Duration other_sim_after;
  Duration attempt_limit;
  Duration ordinary_setup_timeout;
  Duration scan_timeout;
  Duration cs_setup_timeout;
  Duration attach_timeout;
  Duration fallback_timeout;
  Duration dns_timeout;
  Duration authentication_timeout;
  Duration tunnel_timeout;
  Duration discovery_timeout;
  Duration retry_after_limit;
  Duration ringing_timeout;
  Duration round_pause;
  Duration keep_trying;
  Duration quick_redial;

  Duration release_timeout;
  Duration restore_timeout;
  Duration callback_window;
  Duration hold_cellular;
  Duration hold_wlan;
  Duration hold_iwlan;

  std::vector<HostFeature> host_features;
  Handover handover;
  bool ordinary_connection_on_wlan;
  bool ordinary_connection_as_last_resort;
  Duration radio_timeout;
  Duration hold_call_timeout;
  Duration normal_attach_timeout;
  Duration cs_proceeding_timeout;

  std::vector<ShortNumber> withhold_prefixes;
  Duration location_wait;
  Duration location_max_age;
  bool prefer_ps_for_rtt;
  bool emergency_sms_over_ims;
  Duration sms_timeout;

  std::optional<Host> home_n3iwf;
  std::vector<Plmn> epdg_before_n3iwf;
  Duration ecall_reachable;
  Duration ecall_test_reachable;
  Duration no_route_after;

  std::vector<Rat> operator_rats;
  std::vector<Rat> operator_rats_roaming;
  InviteUrn invite_urn;
  std::vector<Cause> other_sim_attach_causes;
  std::vector<Cause> other_sim_bearer_causes;
  bool hold_after_anonymous_call;
  Duration emerg_reg_retry;
};

/// The keys of one SIM's operator, which lie over those of the engine.
struct OperatorPolicy {
  Policy policy{};                        ///< Each key counts that is not at its default.
  std::vector<std::string> named_keys{};  ///< These count even at their default.
};

struct PolicyFault {
  std::string key;
  std::string problem;
};
using PolicyFaults = std::vector<PolicyFault>;

/// Every value that is out of range or makes no sense. Empty for a good policy.
PolicyFaults validate(const Policy& policy);

/// Every value that is accepted although it is outside the specification's range.
PolicyFaults policy_warnings(const Policy& policy);

}  // namespace mayday
