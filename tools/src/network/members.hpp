#pragma once

#include <string_view>

#include "formats/values.hpp"
#include "network/description.hpp"
#include "network/observations.hpp"

/// The JSON name of every member of a network, from which its reader and its schema come.
namespace mayday::tools::simulated {

template <class Field>
void list_conduct(Conduct& conduct, Field& field) {
  field("delay_ms", conduct.delay);
  field("fault", conduct.fault);
  field("times", conduct.times);
  field("heals_at_ms", conduct.heals_at);
  field("gone_at_ms", conduct.gone_at);
  field("ignores_cancel", conduct.ignores_cancel);
}

template <class Field>
void list_with_cause(Conduct& conduct, Field& field) {
  list_conduct(conduct, field);
  field("cause", conduct.cause);
}

template <class Field>
void list_with_status(Conduct& conduct, Field& field) {
  list_conduct(conduct, field);
  field("status", conduct.status);
  field("retry_after_s", conduct.retry_after);
}

template <Duration::rep usual_delay, class Field>
void list_members(Plain<usual_delay>& element, Field& field) {
  list_with_cause(element.conduct, field);
}

template <class Field>
void list_members(Subscriber& subscriber, Field& field) {
  field("standing", subscriber.standing);
  field("imei_blocked", subscriber.imei_blocked);
  field("location_update_fails", subscriber.location_update_fails);
}

template <class Field>
void list_members(ListedCell& listed, Field& field) {
  Vocabulary<Cell>::members(listed.cell, field);
  list_with_cause(listed.conduct, field);
}

template <class Field>
void list_members(Scanner& scanner, Field& field) {
  field("keeps_searching", scanner.keeps_searching);
  list_with_cause(scanner.conduct, field);
}

template <class Field>
void list_members(Gateway& gateway, Field& field) {
  field("plmn", gateway.plmn);
  list_with_cause(gateway.conduct, field);
}

template <class Field>
void list_members(Msc& msc, Field& field) {
  field("plmn", msc.plmn);
  field("accepts_imei", msc.accepts_imei);
  field("fallback_gap_ms", msc.fallback_gap);
  field("reports_proceeding", msc.reports_proceeding);
  list_with_cause(msc.conduct, field);
}

template <class Field>
void list_members(Mme& mme, Field& field) {
  field("plmn", mme.plmn);
  field("rat", mme.rat);
  field("behaviour", mme.behaviour);
  field("procedure", mme.configuration.procedure);
  field("emergency_attach", mme.configuration.emergency_attach);
  field("skip_authentication", mme.configuration.skip_authentication);
  field("eir_check", mme.configuration.eir_check);
  field("skip_location_update", mme.configuration.skip_location_update);
  field("dynamic_pcc", mme.configuration.dynamic_pcc);
  field("notify_hss", mme.configuration.notify_hss);
  field("show_steps", mme.show_steps);
  list_with_cause(mme.conduct, field);
}

template <class Field>
void list_members(Zone& zone, Field& field) {
  field("name", zone.name);
  field("records", zone.records);
  list_with_cause(zone.conduct, field);
}

template <class Field>
void list_members(Epdg& epdg, Field& field) {
  field("plmn", epdg.plmn);
  field("name", epdg.name);
  field("address", epdg.address);
  field("behaviour", epdg.behaviour);
  field("emergency_support", epdg.emergency_support);
  list_with_cause(epdg.conduct, field);
}

template <class Field>
void list_members(Twan& twan, Field& field) {
  field("behaviour", twan.behaviour);
  field("mode", twan.mode);
  field("emergency_support", twan.emergency_support);
  list_with_cause(twan.conduct, field);
}

template <class Field>
void list_members(Aaa& aaa, Field& field) {
  field("behaviour", aaa.behaviour);
  field("keeps_flag", aaa.keeps_flag);
  list_with_cause(aaa.conduct, field);
}

template <class Field>
void list_members(Pdg& pdg, Field& field) {
  field("wapn", pdg.wapn);
  field("stale_ike_sa_until_ms", pdg.stale_ike_sa_until);
  list_with_cause(pdg.conduct, field);
}

template <class Field>
void list_members(LocalNumber& local, Field& field) {
  field("number", local.number);
  field("urn", local.urn);
  field("handling", local.handling);
}

template <class Field>
void list_members(Pcscf& pcscf, Field& field) {
  field("plmn", pcscf.plmn);
  field("access", pcscf.access);
  field("address", pcscf.address);
  field("needs_discovery", pcscf.needs_discovery);
  field("numbers", pcscf.numbers);
  field("asserted_identity", pcscf.asserted_identity);
  field("registration", pcscf.registration);
  field("anonymous_calls", pcscf.anonymous_calls);
  field("fault_on", pcscf.fault_on);
  field("invite_delay_ms", pcscf.invite_delay);
  field("expires_s", pcscf.expires);
  field("min_expires_s", pcscf.min_expires);
  field("geolocation_error", pcscf.geolocation_error);
  field("text", pcscf.text);
  list_with_status(pcscf.conduct, field);
}

template <class Field>
void list_members(Psap& psap, Field& field) {
  field("rings_for_ms", psap.rings_for);
  list_with_status(psap.conduct, field);
}

template <class Field>
void list_members(Transfer& transfer, Field& field) {
  field("kind", transfer.kind);
  field("after_ms", transfer.after);
  field("gap_ms", transfer.gap);
  field("reported", transfer.reported);
}

template <class Field>
void list_members(Positioning& positioning, Field& field) {
  field("latitude", positioning.latitude);
  field("longitude", positioning.longitude);
  field("radius_m", positioning.radius_m);
  list_with_cause(positioning.conduct, field);
}

template <class Field>
void list_members(Description& network, Field& field) {
  field("behaviour", network.behaviour);
  field("subscriber", network.subscriber);
  field("scan", network.scan);
  field("cells", network.cells);
  field("cs", network.cs);
  field("mscs", network.mscs);
  field("mmes", network.mmes);
  field("bearer", network.bearer);
  field("gateways", network.gateways);
  field("fallback", network.fallback);
  field("dns", network.dns);
  field("epdgs", network.epdgs);
  field("twan", network.twan);
  field("aaa", network.aaa);
  field("pdg", network.pdg);
  field("discovery", network.discovery);
  field("pcscfs", network.pcscfs);
  field("psap", network.psap);
  field("release", network.release);
  field("normal_epdg", network.normal_epdg);
  field("normal_bearer", network.normal_bearer);
  field("normal_registration", network.normal_registration);
  field("radio", network.radio);
  field("normal_attach", network.normal_attach);
  field("handover", network.handover);
  field("hold", network.hold);
  field("transfers", network.transfers);
  field("positioning", network.positioning);
  field("sms_over_ims", network.sms_over_ims);
  field("sms_over_cs", network.sms_over_cs);
  field("n3iwfs", network.n3iwfs);
}

template <class Field>
void list_members(ExpectedOutcome& outcome, Field& field) {
  field("connected", outcome.connected);
  field("within_ms", outcome.within);
  field("left_open", outcome.left_open);
}

/// Makes a type a word of the vocabulary. These words stand under a key, and need no name.
struct Listed {
  static constexpr std::string_view name{};
  template <class Value, class Field>
  static void members(Value& value, Field&& field) {
    list_members(value, field);
  }
};

}  // namespace mayday::tools::simulated

namespace mayday::detail {

template <Duration::rep usual_delay>
struct Vocabulary<tools::simulated::Plain<usual_delay>> : tools::simulated::Listed {};

// clang-format off
template <> struct Vocabulary<tools::simulated::Subscriber> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::ListedCell> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Scanner> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Gateway> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Msc> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Mme> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Zone> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Epdg> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Twan> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Aaa> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Pdg> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::LocalNumber> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Pcscf> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Psap> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Transfer> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Positioning> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::Description> : tools::simulated::Listed {};
template <> struct Vocabulary<tools::simulated::ExpectedOutcome> : tools::simulated::Listed {};
// clang-format on

}  // namespace mayday::detail

namespace mayday::tools {

template <>
inline std::vector<std::string_view> needed_members<simulated::LocalNumber>() {
  return {"number"};
}
template <>
inline std::vector<std::string_view> needed_members<simulated::ListedCell>() {
  return {"rat"};
}
template <>
inline std::vector<std::string_view> needed_members<simulated::ExpectedOutcome>() {
  return {"connected", "within_ms", "left_open"};
}

}  // namespace mayday::tools
