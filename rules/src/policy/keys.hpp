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
      "How a number leaves that neither the handset, the card nor the network lists.");
  key("numbers", p.numbers, {}, "",
      "Further emergency numbers, and the routing, categories or URN of a number, by country or PLMN.");
  key("dial_prefixes", p.dial_prefixes, {}, "",
      "Prefixes, such as *31#, that may stand before an emergency number.");
  key("list_clash", p.list_clash, ListClash::extended, "TS 24.229 R.2.2.6.1",
      "Which gives the URN when a number is in the extended list and has categories from another.");
  key("category_clash", p.category_clash, CategoryClash::network, "TS 22.101 10.1",
      "Whose categories count when the card and the network both give some.");
  key("several_categories", p.several_categories, SeveralCategories::generic, "TS 24.229 R.2.2.6.1A",
      "The URN for several categories: plain sos, or that of the lowest bit.");
  key("unprotected_lists", p.unprotected_lists, UnprotectedLists::ignore, "",
      "What becomes of number lists that came without integrity protection.");
  key("wlan_numbers", p.wlan_numbers, WlanNumberUse::if_allowed, "TS 24.008 10.5.5.37",
      "When numbers from a trusted WLAN source count; if_allowed follows the network's N3EN bit.");
  key("bare_380", p.bare_380, Bare380::ordinary, "TS 24.229 5.1.3.1",
      "What a 380 means that has neither the XML type emergency nor a sos URN.");
  key("trust_380", p.trust_380, Trust380::path, "TS 24.229 5.1.3.1",
      "Whether a 380 must assert the last Path entry, when one is known.");

  key("domain_order", p.domain_order, {Domain::ps, Domain::cs, Domain::wlan}, "TS 23.167 H.5",
      "The order of the domains where tables H.1 and H.2 leave a choice, and the place of WLAN. One left out comes last.");
  key("domain_order_roaming", p.domain_order_roaming, {}, "TS 23.167 H.5",
      "The same when roaming. Empty: as at home.");
  key("rat_order", p.rat_order, {Rat::lte, Rat::nr, Rat::umts, Rat::gsm}, "",
      "The order of the RATs of each domain in a scan. One left out comes last.");
  key("rat_order_roaming", p.rat_order_roaming, {}, "",
      "The same when roaming. Empty: as at home.");
  key("supported_rats", p.supported_rats, {Rat::gsm, Rat::umts, Rat::lte, Rat::nr}, "",
      "The RATs that the device has. Without gsm and umts it makes no CS call.");
  key("supported_wlan", p.supported_wlan, {WlanAccess::untrusted, WlanAccess::trusted, WlanAccess::iwlan}, "",
      "The kinds of WLAN access that the device has.");
  key("ps_without_ims_registration", p.ps_without_ims_registration, false, "TS 23.167 table H.1 row E",
      "With both domains attached, count PS as the domain of a normal call even when IMS is not registered.");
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
      "With no country known now or earlier: use the home ePDG, or stop as the specification does.");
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
      "When a handset with credentials calls anonymously. One without always does.");
  key("giba", p.giba, false, "TS 23.167 K.3",
      "The device can register with GIBA when the network lacks IMS AKA.");
  key("register_remedies", p.register_remedies, {}, "TS 23.167 4.1",
      "Remedies by status for a failed REGISTER. For any other status: next_pcscf, anonymous.");
  key("invite_remedies", p.invite_remedies, {}, "TS 23.167 7.3",
      "Remedies by status for a failed INVITE. For any other status: next_pcscf after no response, 408 or 503, else next_route; from the second turn on, next_pcscf and anonymous.");
  key("ordinary_call_on_emergency", p.ordinary_call_on_emergency, OrdinaryCallOnEmergency::end, "",
      "What becomes of an ordinary call when an emergency call starts.");
  key("redial_dropped", p.redial_dropped, RedialDropped::automatic_ecall, "",
      "Which calls are placed again when their bearer is lost, or their access for 35 s.");

  timer("emerg_reg_ms", p.emerg_reg, 10'000, {8'000, 20'000}, "TS 24.229 table 7.8.1",
        "From asking for the bearer or the first tunnel until registered. The P-CSCFs share what is left of it.");
  timer("emerg_request_ms", p.emerg_request, 10'000, {5'000, 15'000}, "TS 24.229 table 7.8.1",
        "From an INVITE until its 18x.");
  timer("emerg_non3gpp_ms", p.emerg_non3gpp, 5'000, {5'000, 20'000}, "TS 24.229 W.2.2.6.1",
        "How long the search for a cell may run while an untried WLAN is waiting.");
  timer("wlan_after_ms", p.wlan_after, 30'000, {5'000, 300'000}, "",
        "From the dial until an untried WLAN takes over from a cellular attempt that is not ringing.");
  timer("other_sim_after_ms", p.other_sim_after, 120'000, {3'000, 300'000}, "",
        "From the dial until the other SIM, if it is untried, takes over from an attempt that is not ringing.");
  timer("attempt_limit_ms", p.attempt_limit, 0, {0, 300'000}, "",
        "How long the first turn of a route may take to ring. 0: only its own timers limit it.");
  timer("ordinary_setup_timeout_ms", p.ordinary_setup_timeout, 15'000, {1'000, 60'000}, "",
        "Until an emergency number that left as an ordinary call rings.");
  timer("scan_timeout_ms", p.scan_timeout, 20'000, {1'000, 120'000}, "",
        "For a scan, when no route is waiting.");
  timer("cs_setup_timeout_ms", p.cs_setup_timeout, 15'000, {1'000, 60'000}, "",
        "Until a CS call rings.");
  timer("attach_timeout_ms", p.attach_timeout, 15'000, {1'000, 60'000}, "TS 24.301 table 10.2.1, T3410",
        "For an emergency attach that no registration follows; otherwise emerg-reg applies.");
  timer("fallback_timeout_ms", p.fallback_timeout, 5'000, {1'000, 60'000}, "TS 24.501 table 10.2.1, T3517",
        "For emergency services fallback.");
  timer("dns_timeout_ms", p.dns_timeout, 4'000, {500, 30'000}, "", "For one DNS query.");
  timer("authentication_timeout_ms", p.authentication_timeout, 10'000, {1'000, 60'000}, "",
        "For authentication to a trusted WLAN or an I-WLAN.");
  timer("tunnel_timeout_ms", p.tunnel_timeout, 8'000, {1'000, 60'000}, "",
        "For one tunnel to one gateway address.");
  timer("discovery_timeout_ms", p.discovery_timeout, 4'000, {500, 30'000}, "", "For P-CSCF discovery.");
  timer("retry_after_limit_ms", p.retry_after_limit, 5'000, {0, 30'000}, "RFC 3261 20.33",
        "The longest Retry-After that the remedy retry_after waits for.");
  timer("ringing_timeout_ms", p.ringing_timeout, 180'000, {30'000, 3'600'000}, "",
        "How long a call may ring after its latest 180 or 182. An ordinary call also has this long to start ringing.");
  timer("round_pause_ms", p.round_pause, 3'000, {500, 60'000}, "",
        "Between a round that has ended in a prompt failure and the next.");
  timer("keep_trying_ms", p.keep_trying, 300'000, {0, 3'600'000}, "",
        "From the latest dial until no failed route is tried again. Each is always tried once, and a silent one three times within twice this time.");
  timer("quick_redial_ms", p.quick_redial, 10'000, {0, 120'000}, "TS 22.101 10.1.2",
        "A dial this soon after hanging up on a second attempt starts in that attempt's domain.");

  timer("release_timeout_ms", p.release_timeout, 2'000, {100, 30'000}, "",
        "How long a release is waited for, where the next step depends on it.");
  timer("restore_timeout_ms", p.restore_timeout, 30'000, {1'000, 120'000}, "",
        "For each step back to normal service.");
  timer("callback_window_ms", p.callback_window, 300'000, {0, 86'400'000}, "RFC 7090 5",
        "After a connected call, how long an incoming call may be the PSAP's.");
  timer("hold_cellular_ms", p.hold_cellular, 0, {0, 3'600'000}, "TS 24.301 5.5.2.1",
        "After a connected call, how long a cellular emergency bearer stays up.");
  timer("hold_wlan_ms", p.hold_wlan, 0, {0, 3'600'000}, "TS 24.229 R.2.2.6.1",
        "The same for untrusted and trusted WLAN.");
  timer("hold_iwlan_ms", p.hold_iwlan, 300'000, {0, 3'600'000}, "TS 24.234 8.3.1.3",
        "The same for I-WLAN, whose tunnel is kept for a call-back.");
  // clang-format on
}

}  // namespace mayday::detail
