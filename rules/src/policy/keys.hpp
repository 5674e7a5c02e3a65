#pragma once

#include <cstddef>
#include <string_view>
#include <type_traits>

#include "mayday/policy/policy.hpp"

namespace mayday::detail {

struct PolicyKey {
  std::string_view name;
  std::string_view source;  ///< The clause that leaves the choice or sets the range, if any.
  std::string_view meaning;
};

/// The range of a duration, in milliseconds.
struct Range {
  long long least;
  long long most;
};

/// The most entries of any list in a policy.
inline constexpr std::size_t max_policy_list = 4096;

/// The one table of policy keys, from which defaults, validation, JSON, the C API and the docs
/// come. It calls visit(key, member, default), and for a duration visit(key, member, default,
/// range).
template <class SomePolicy, class Visit>
void for_each_key(SomePolicy& policy, Visit&& visit) {
  const auto key = [&](std::string_view name, auto& member,
                       const std::decay_t<decltype(member)>& preset, std::string_view source,
                       std::string_view meaning) {
    visit(PolicyKey{name, source, meaning}, member, preset);
  };
  const auto timer = [&](std::string_view name, auto& member, long long preset, Range range,
                         std::string_view source, std::string_view meaning) {
    visit(PolicyKey{name, source, meaning}, member, Duration(preset), range);
  };
  auto& p = policy;

  // clang-format off
  key("national_numbers", p.national_numbers, true, "",
      "Recognise the emergency numbers of the country from the built-in table.");
  key("national_routing", p.national_routing, Routing::ordinary_first, "",
      "How to route an emergency number that neither the handset, the card nor the network lists. ordinary_first tries an ordinary call first.");
  key("numbers", p.numbers, {}, "",
      "Further emergency numbers, and the routing, categories or URN of a number, by country or PLMN.");
  key("dial_prefixes", p.dial_prefixes, {}, "",
      "Prefixes, such as *31#, that may stand before an emergency number.");
  key("list_clash", p.list_clash, ListClash::extended, "TS 24.229 R.2.2.6.1",
      "Whether the extended list or the categories give the URN, when a number is in the extended list and another list gives it categories.");
  key("category_clash", p.category_clash, CategoryClash::network, "TS 22.101 10.1",
      "Whose categories count when the card and the network both give some.");
  key("several_categories", p.several_categories, SeveralCategories::generic, "TS 24.229 R.2.2.6.1A",
      "Which URN a number with several categories gets: plain sos, or that of the category with the lowest bit.");
  key("unprotected_lists", p.unprotected_lists, UnprotectedLists::ignore, "",
      "What becomes of number lists that came without integrity protection.");
  key("wlan_numbers", p.wlan_numbers, WlanNumberUse::if_allowed, "TS 24.008 10.5.5.37",
      "When numbers from a trusted WLAN source count; if_allowed follows the network's N3EN bit.");
  key("bare_380", p.bare_380, Bare380::ordinary, "TS 24.229 5.1.3.1",
      "What a 380 means that has neither the XML type emergency nor a sos URN.");
  key("trust_380", p.trust_380, Trust380::path, "TS 24.229 5.1.3.1",
      "Whether a 380 is believed only if its asserted identity is the last Path entry of the registration, when one is known.");

  key("domain_order", p.domain_order, {Domain::ps, Domain::cs, Domain::wlan}, "TS 23.167 H.5",
      "The order of the domains where tables H.1 and H.2 leave a choice, and the place of WLAN. A domain that is left out comes last.");
  key("domain_order_roaming", p.domain_order_roaming, {}, "TS 23.167 H.5",
      "The order of the domains when roaming. If it is empty, domain_order applies.");
  key("rat_order", p.rat_order, {Rat::lte, Rat::nr, Rat::umts, Rat::gsm}, "",
      "The order of the RATs of each domain in a scan. A RAT that is left out comes last in its domain.");
  key("rat_order_roaming", p.rat_order_roaming, {}, "",
      "The order of the RATs when roaming. If it is empty, rat_order applies.");
  key("supported_rats", p.supported_rats, {Rat::gsm, Rat::umts, Rat::lte, Rat::nr}, "",
      "The RATs that the device has. Without gsm and umts it makes no CS call.");
  key("supported_wlan", p.supported_wlan, {WlanAccess::untrusted, WlanAccess::trusted, WlanAccess::iwlan}, "",
      "The kinds of WLAN access that the device has.");
  key("ps_without_ims_registration", p.ps_without_ims_registration, false, "TS 23.167 table H.1 row E",
      "With both domains attached, count PS as the domain of an ordinary call even when IMS is not registered.");
  key("other_rat_before_cs", p.other_rat_before_cs, false, "TS 23.167 table H.1 note 7",
      "After a PS failure, scan for PS RATs ahead of CS ones.");
  key("scan_preference", p.scan_preference, ScanPreference::any, "",
      "Which cell a scan should report when it finds several.");

  key("emergency_epdg", p.emergency_epdg, {}, "TS 23.402 4.5.4a.2",
      "The name or address of the home network's emergency ePDG.");
  key("epdg_selection", p.epdg_selection, {}, "TS 23.402 4.5.4.3",
      "The ePDG selection list, most preferred first. An entry without a PLMN stands for any visited one.");
  key("ordinary_epdg_fallback", p.ordinary_epdg_fallback, true, "",
      "After a network's emergency ePDG name, try its ordinary one.");
  key("unknown_country", p.unknown_country, UnknownCountry::home, "TS 23.402 4.5.4.4",
      "Whether to use the home ePDG, or to stop as the specification does, when the handset has never known which country it is in.");
  key("emergency_support_required", p.emergency_support_required, SupportRequired::first_round, "TS 24.229 R.2.2.6.1",
      "When to pass over an ePDG or trusted WLAN that is known not to indicate emergency support.");
  key("ip_identity", p.ip_identity, true, "TS 23.003 CR 0310",
      "Build the NAI from the IP address when there is no IMSI, IMEI or MAC address.");
  key("iwlan_static_address", p.iwlan_static_address, false, "TS 33.234 7.1",
      "The address inside an I-WLAN tunnel is configured, so none is requested.");
  key("network_without_card", p.network_without_card, Network::visited, "TS 24.229 R.2.2.6.1",
      "Whether a handset without an IMSI counts as at home.");

  key("registration", p.registration, Registration::attempt, "TS 23.167 7.2",
      "Whether a handset with credentials registers before it calls.");
  key("anonymous_calls", p.anonymous_calls, AnonymousCalls::after_any_failure, "TS 23.167 4.1",
      "When a handset with credentials calls anonymously. A handset without credentials always does.");
  key("giba", p.giba, false, "TS 23.167 K.3",
      "The device can register with GIBA when the network lacks IMS AKA.");
  key("register_remedies", p.register_remedies, {}, "TS 23.167 4.1",
      "The remedies for a failed REGISTER, by status. A status that is not listed gets next_pcscf, then anonymous.");
  key("invite_remedies", p.invite_remedies, {}, "TS 23.167 7.3",
      "The remedies for a failed INVITE, by status. Unless they are listed, 408, 503 and no response get next_pcscf, and the rest next_route. From the second turn on, all but 3xx get next_pcscf, then anonymous.");
  key("ordinary_call_on_emergency", p.ordinary_call_on_emergency, OrdinaryCallOnEmergency::end, "",
      "What becomes of an ordinary call when an emergency call starts.");
  key("redial_dropped", p.redial_dropped, RedialDropped::automatic_ecall, "",
      "Which calls are placed again when their bearer is lost, or their cell or WLAN has been away for 35 s.");

  timer("emerg_reg_ms", p.emerg_reg, 10'000, {8'000, 20'000}, "TS 24.229 table 7.8.1",
        "How long the emergency registration may take, counted from the request for the bearer or the first tunnel. The P-CSCFs share what is left of it.");
  timer("emerg_request_ms", p.emerg_request, 10'000, {5'000, 15'000}, "TS 24.229 table 7.8.1",
        "How long an emergency INVITE waits for an 18x or a final response.");
  timer("emerg_non3gpp_ms", p.emerg_non3gpp, 5'000, {5'000, 20'000}, "TS 24.229 W.2.2.6.1",
        "How long the search for a cell may run while an untried WLAN is waiting.");
  timer("wlan_after_ms", p.wlan_after, 30'000, {5'000, 300'000}, "",
        "How long after the dial an untried WLAN takes over from a cellular attempt that is not ringing.");
  timer("other_sim_after_ms", p.other_sim_after, 120'000, {3'000, 300'000}, "",
        "How long after the dial the other SIM, if it is untried, takes over from an attempt that is not ringing.");
  timer("attempt_limit_ms", p.attempt_limit, 0, {0, 300'000}, "",
        "How long the first turn of a route may take to ring. With 0, only the timers of its steps limit it.");
  timer("ordinary_setup_timeout_ms", p.ordinary_setup_timeout, 15'000, {1'000, 60'000}, "",
        "How long an emergency number that left as an ordinary call may take to ring.");
  timer("scan_timeout_ms", p.scan_timeout, 20'000, {1'000, 120'000}, "",
        "How long a scan may take when no route is waiting.");
  timer("cs_setup_timeout_ms", p.cs_setup_timeout, 15'000, {1'000, 60'000}, "",
        "How long a CS call may take to ring.");
  timer("attach_timeout_ms", p.attach_timeout, 15'000, {1'000, 60'000}, "TS 24.301 table 10.2.1, T3410",
        "How long an emergency attach may take if no registration will follow. Otherwise emerg_reg_ms applies.");
  timer("fallback_timeout_ms", p.fallback_timeout, 5'000, {1'000, 60'000}, "TS 24.501 table 10.2.1, T3517",
        "How long emergency services fallback may take.");
  timer("dns_timeout_ms", p.dns_timeout, 4'000, {500, 30'000}, "", "How long one DNS query may take.");
  timer("authentication_timeout_ms", p.authentication_timeout, 10'000, {1'000, 60'000}, "",
        "How long authentication to a trusted WLAN or an I-WLAN may take.");
  timer("tunnel_timeout_ms", p.tunnel_timeout, 8'000, {1'000, 60'000}, "",
        "How long it may take to open a tunnel to one address of a gateway.");
  timer("discovery_timeout_ms", p.discovery_timeout, 4'000, {500, 30'000}, "",
        "How long P-CSCF discovery may take.");
  timer("retry_after_limit_ms", p.retry_after_limit, 5'000, {0, 30'000}, "RFC 3261 20.33",
        "The longest Retry-After that the remedy retry_after waits for.");
  timer("ringing_timeout_ms", p.ringing_timeout, 180'000, {30'000, 3'600'000}, "",
        "How long a call may ring after its latest 180 or 182. An ordinary call also has this long to start ringing.");
  timer("round_pause_ms", p.round_pause, 3'000, {500, 60'000}, "",
        "How long the engine pauses before the next round, when a round has ended in a prompt failure.");
  timer("keep_trying_ms", p.keep_trying, 300'000, {0, 3'600'000}, "",
        "How long after the latest dial failed routes are still tried again. Each route is always tried once, and a silent one three times within twice this time.");
  timer("quick_redial_ms", p.quick_redial, 10'000, {0, 120'000}, "TS 22.101 10.1.2",
        "A dial this soon after hanging up on a second attempt starts in that attempt's domain.");

  timer("release_timeout_ms", p.release_timeout, 2'000, {100, 30'000}, "",
        "How long a release is waited for, where the next step depends on it.");
  timer("restore_timeout_ms", p.restore_timeout, 30'000, {1'000, 120'000}, "",
        "How long each step back to normal service may take.");
  timer("callback_window_ms", p.callback_window, 300'000, {0, 86'400'000}, "RFC 7090 5",
        "After a connected call, how long an incoming call may be the PSAP's.");
  timer("hold_cellular_ms", p.hold_cellular, 0, {0, 3'600'000}, "TS 24.301 5.5.2.1",
        "After a connected call, how long a cellular emergency bearer stays up.");
  timer("hold_wlan_ms", p.hold_wlan, 0, {0, 3'600'000}, "TS 24.229 R.2.2.6.1",
        "After a connected call, how long the emergency connection over an untrusted or trusted WLAN stays up.");
  timer("hold_iwlan_ms", p.hold_iwlan, 300'000, {0, 3'600'000}, "TS 24.234 8.3.1.3",
        "After a connected call, how long the emergency tunnel of an I-WLAN stays up for a call-back.");
  // clang-format on
}

}  // namespace mayday::detail
