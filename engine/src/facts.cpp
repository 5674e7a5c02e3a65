#include "facts.hpp"

#include "ecall_only.hpp"
#include "facts/reported_cell.hpp"
#include "identity/network_codes.hpp"
#include "list_facts.hpp"
#include "mayday/sip/uri.hpp"
#include "numbers/recognition.hpp"

namespace mayday::detail {
namespace {

/// Nullopt for empty text, and with a warning for malformed text.
template <class Value, class... More>
std::optional<Value> checked(std::string_view member, std::string_view text, Step& step,
                             const More&... more) {
  if (text.empty()) return std::nullopt;
  const auto value = Value::parse(text, more...);
  if (value) return *value;
  step.warn(Problem::of(member, ": ", value.error()));
  return std::nullopt;
}

/// What one card has opened knows nothing of another, but a card that comes back after a refresh
/// is the same. A link that is only held goes with its card.
void follow_card(const Card& before, const Card& after, Slot slot, Step& step) {
  if (!step.progress.attempt || step.slot() != slot) return;
  Attempt& attempt = *step.progress.attempt;
  const bool is_another = attempt.imsi && after.imsi && *attempt.imsi != *after.imsi;
  const bool is_gone = card_was_removed(before, after);
  if (is_another || (is_gone && !attempt.imsi)) attempt.sip.caller = Caller::unauthenticated;
  const bool is_held = !step.progress.call && step.progress.messenger() == nullptr;
  if (is_held && (is_another || is_gone)) step.wait_until(step.now);
  if (!attempt.imsi) attempt.imsi = after.imsi;
}

/// The code of a ship or a satellite says nothing of where the handset is.
void note_country(std::optional<Mcc> mcc, Situation& facts) {
  if (mcc && (names_a_country(*mcc) || !facts.last_country)) facts.last_country = mcc;
}

void change_cell(const Cell& cell, Slot slot, Step& step) {
  Subscription& subscription = step.facts[slot];
  const Cell& before = subscription.cell;
  if (has_cell(before) && before.cell_id && !(has_cell(cell) && cell.cell_id)) {
    step.facts.last_cell = {before, slot, step.now};
  }
  note_cell_for_wake(cell, slot, step);
  subscription.cell = cell;
  if (is_attached(cell) && cell.plmn) subscription.lists.registered_on = cell.plmn;
}

}  // namespace

void note_network(std::optional<Plmn> plmn, Slot slot, Situation& facts) {
  if (!plmn) return;
  Subscription& subscription = facts[slot];
  // +CEN lines that come after a border belong to no report from before it.
  auto& report = subscription.lists.report;
  const auto& before = subscription.last_plmn;
  if (report && report->country && before && !same_country(before->mcc(), plmn->mcc()) &&
      !same_country(*report->country, plmn->mcc())) {
    report.reset();
  }
  subscription.last_plmn = plmn;
  note_country(plmn->mcc(), facts);
}

void store(const event::Device& device, Step& step) {
  step.facts.device = {checked<Imei>("imei", device.imei, step),
                       checked<MacAddress>("mac", device.mac, step),
                       checked<Uuid>("uuid", device.uuid, step)};
}

void store(const event::Sim& sim, Step& step) {
  Card card;
  card.state = sim.state;
  if (sim.state != CardState::absent) {
    auto mnc_length = sim.mnc_length;
    if (mnc_length && mnc_length != 2U && mnc_length != 3U) {
      step.warn(Problem::of("mnc_length: ", *mnc_length, " is neither 2 nor 3"));
      mnc_length.reset();
    }
    card.imsi = checked<Imsi>("imsi", sim.imsi, step, mnc_length);
    card.public_identity = checked<Uri>("public_identity", sim.public_identity, step);
    card.private_identity = checked<Nai>("private_identity", sim.private_identity, step);
    card.home_domain = checked<Host>("home_domain", sim.home_domain, step);
    Problems problems;
    card.numbers = decode_ef_ecc(sim.ef_ecc, problems);
    if (!sim.sim_ecc.empty()) add_all(card.numbers, decode_sim_ecc(sim.sim_ecc, problems));
    step.warn(problems);
    add_decoded(card.numbers, sim.numbers, step);
    for (const std::string_view text : sim.equivalent_plmns) {
      const auto plmn = checked<Plmn>("equivalent_plmns", text, step);
      if (plmn && !card.equivalent_plmns.push_back(*plmn)) {
        step.warn(Problem::of("equivalent_plmns: only the first ", card.equivalent_plmns.size(),
                              " are kept"));
        break;
      }
    }
    card.is_2g = !sim.sim_ecc.empty() && sim.ef_ecc.empty() && !card.private_identity;
    card.ecall_only = sim.ecall_only;
    for (const std::string_view text : sim.ecall_test_numbers) {
      if (const auto dialled = checked<DialString>("ecall_test_numbers", text, step)) {
        card.ecall_test_numbers.push_back(dialled->number);
      }
    }
  }
  Subscription& subscription = step.facts[sim.slot];
  if (card_was_removed(subscription.card, card)) subscription.lists = {};
  follow_card(subscription.card, card, sim.slot, step);
  subscription.card = std::move(card);
  if (step.progress.call) step.call().choose_lead_slot(step.facts);
}

void store(const event::Cellular& cellular, Step& step) {
  Problems problems;
  const Cell cell = reported_cell(cellular.cell, cellular.feature_support, problems);
  change_cell(cell, cellular.slot, step);
  step.warn(problems);
  note_network(cell.plmn, cellular.slot, step.facts);
}

void store(const event::Wlan& wlan, Step& step) {
  const auto is_on_wlan = [](const auto& attempt) {
    return attempt && attempt->carrier().kind == RouteKind::wlan;
  };
  if (!wlan.connected &&
      (is_on_wlan(step.progress.attempt) || is_on_wlan(step.progress.handover()))) {
    step.facts.wlan.connected = false;  // The attempt goes on with what is known of its WLAN.
    return;
  }
  step.facts.wlan = {wlan.connected,
                     wlan.access == WlanAccess::n3iwf ? WlanAccess::untrusted : wlan.access,
                     unless_placeholder(wlan.mcc),
                     unless_placeholder(wlan.plmn),
                     wlan.preferred,
                     checked<IpAddress>("ip", wlan.ip, step),
                     wlan.mode,
                     wlan.emergency_support,
                     checked<MacAddress>("bssid", wlan.bssid, step)};
  note_country(step.facts.wlan.mcc, step.facts);
}

void store(const event::Epdg& epdg, Step& step) {
  step.facts[epdg.slot].epdg = {
      epdg.connected,
      epdg.emergency_support,
      unless_placeholder(epdg.plmn),
      checked<Host>("name", epdg.name, step),
      checked<Host>("address", epdg.address, step),
      epdg.node == GatewayNode::n3iwf ? GatewayNode::n3iwf : GatewayNode::epdg};
}

void store(const event::Ims& ims, Step& step) {
  step.facts[ims.slot].ims = {ims.registered ? std::optional(ims.access) : std::nullopt,
                              checked<Uri>("public_identity", ims.public_identity, step),
                              path_uri(last_uri(ims.path)), true};
}

void store(const event::Radio& radio, Step& step) {
  if (std::exchange(step.facts.radio_on, radio.on) == radio.on) return;
  if (step.progress.call) {
    step.call().has_asked_for_radio = false;
    step.call().history.forget_searches();
  }
  if (radio.on) return;
  for (const Slot slot : {Slot::first, Slot::second}) {
    Cell none;
    none.modem_selects_domain = step.facts[slot].cell.modem_selects_domain;  // It is of the host.
    change_cell(none, slot, step);
  }
}

void store(const event::Country& country, Step& step) {
  for (const Subscription& subscription : step.facts.slots) {
    // That cell's country goes first, and still will when its signal is lost.
    const Cell& cell = subscription.cell;
    if (has_cell(cell) && cell.plmn && names_a_country(cell.plmn->mcc())) return;
  }
  note_country(unless_placeholder(country.mcc), step.facts);
}

}  // namespace mayday::detail
