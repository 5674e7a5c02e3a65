#include "facts.hpp"

#include "facts/reported_cell.hpp"
#include "identity/network_codes.hpp"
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

void add_decoded(NumberList& list, Span<ListedNumber> entries, Step& step) {
  for (const ListedNumber& entry : entries) {
    const auto number = ShortNumber::parse(entry.number);
    if (!number) {
      step.warn(Problem::of("numbers: ", number.error()));
      continue;
    }
    const auto urn = ServiceUrn::from_sub_services(entry.sub_services);
    if (!urn) step.warn(Problem::of("sub_services: ", urn.error()));
    // TS 24.008 10.5.3.13: a list has no eCall categories.
    const bool added =
        urn && !entry.sub_services.empty()
            ? list.add(*number, *urn)
            : list.add(*number, Categories::from_octet(entry.categories.octet() & 0x1FU));
    if (!added) {
      return step.warn(
          Problem::of("numbers: only the first ", NumberList::max_entries, " are kept"));
    }
  }
}

void add_all(NumberList& list, const NumberList& more) {
  for (const NumberList::Entry& entry : more) list.add(entry.number, entry.categories);
}

/// A list that is nothing but faults counts as absent, so that it deletes no good one.
CenLines decode_lists(const event::NumberLists& event, Step& step) {
  CenLines lines;
  NetworkLists& lists = lines.lists;
  Problems problems;
  const auto is_usable = [&](const NumberList& numbers) {
    step.warn(problems);
    return std::exchange(problems, {}).empty() || !numbers.empty();
  };
  if (!event.cen.empty()) {
    lines = read_cen_lines(event.cen, problems);
    step.warn(std::exchange(problems, {}));
  }
  if (event.enl) {
    NumberList local = decode_enl(*event.enl, problems);
    if (is_usable(local)) lists.local = std::move(local);
  }
  if (event.eenl) {
    ExtendedList extended = decode_eenl(*event.eenl, problems);
    if (is_usable(extended.numbers)) lists.extended = std::move(extended);
  }
  if (event.numbers) {
    if (!lists.local) lists.local = NumberList();
    add_decoded(*lists.local, *event.numbers, step);
  }
  if (event.extended_numbers) {
    if (!lists.extended) lists.extended = ExtendedList{event.validity, {}};
    add_decoded(lists.extended->numbers, *event.extended_numbers, step);
  }
  return lines;
}

/// What one card has opened knows nothing of another, but a card that comes back after a refresh
/// is the same. A link that is only held goes with its card.
void follow_card(const Card& before, const Card& after, Slot slot, Step& step) {
  if (!step.progress.attempt || step.slot() != slot) return;
  Attempt& attempt = *step.progress.attempt;
  const bool is_another = attempt.imsi && after.imsi && *attempt.imsi != *after.imsi;
  const bool is_gone = card_was_removed(before, after);
  if (is_another || (is_gone && !attempt.imsi)) attempt.sip.caller = Caller::unauthenticated;
  if (!step.progress.call && (is_another || is_gone)) step.wait_until(step.now);
  if (!attempt.imsi) attempt.imsi = after.imsi;
}

/// The code of a ship or a satellite says nothing of where the handset is.
void note_country(std::optional<Mcc> mcc, Situation& facts) {
  if (mcc && (names_a_country(*mcc) || !facts.last_country)) facts.last_country = mcc;
}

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

}  // namespace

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
  }
  Subscription& subscription = step.facts[sim.slot];
  if (card_was_removed(subscription.card, card)) subscription.lists = {};
  follow_card(subscription.card, card, sim.slot, step);
  subscription.card = std::move(card);
  if (step.progress.call) step.call().choose_lead_slot(step.facts);
}

void store(const event::Cellular& cellular, Step& step) {
  Problems problems;
  Cell& cell = step.facts[cellular.slot].cell;
  cell = reported_cell(cellular.cell, cellular.feature_support, problems);
  step.warn(problems);
  note_network(cell.plmn, cellular.slot, step.facts);
}

void store(const event::Wlan& wlan, Step& step) {
  const auto is_on_wlan = [](const std::optional<Attempt>& attempt) {
    return attempt && attempt->carrier().kind == RouteKind::wlan;
  };
  if (!wlan.connected &&
      (is_on_wlan(step.progress.attempt) || is_on_wlan(step.progress.handover))) {
    step.facts.wlan.connected = false;  // The attempt goes on with what is known of its WLAN.
    return;
  }
  step.facts.wlan = {wlan.connected,
                     wlan.access,
                     unless_placeholder(wlan.mcc),
                     unless_placeholder(wlan.plmn),
                     wlan.preferred,
                     checked<IpAddress>("ip", wlan.ip, step),
                     wlan.mode,
                     wlan.emergency_support};
  note_country(step.facts.wlan.mcc, step.facts);
}

void store(const event::Epdg& epdg, Step& step) {
  step.facts[epdg.slot].epdg = {
      epdg.connected, epdg.emergency_support, unless_placeholder(epdg.plmn),
      checked<Host>("name", epdg.name, step), checked<Host>("address", epdg.address, step)};
}

void store(const event::Ims& ims, Step& step) {
  step.facts[ims.slot].ims = {ims.registered ? std::optional(ims.access) : std::nullopt,
                              checked<Uri>("public_identity", ims.public_identity, step),
                              path_uri(last_uri(ims.path)), true};
}

void store(const event::NumberLists& event, Step& step) {
  if (event.unprotected &&
      step.policies[event.slot].unprotected_lists == UnprotectedLists::ignore) {
    return step.warn(Problem::of("number lists without integrity protection are ignored"),
                     Rule::list_unprotected);
  }
  Subscription& subscription = step.facts[event.slot];
  NetworkNumbers& stored = subscription.lists;
  const auto sender = unless_placeholder(event.plmn);
  // An accept message shows where the handset is. The PLMN of +CEN may be an earlier one.
  if (event.cen.empty() && !has_cell(subscription.cell)) {
    note_network(sender, event.slot, step.facts);
  }
  CenLines lines = decode_lists(event, step);
  NetworkLists& lists = lines.lists;
  if (!lists.plmn) lists.plmn = sender || lists.country ? sender : subscription.last_plmn;
  if (lists.plmn) lists.country = lists.plmn->mcc();
  // Lines that the host says are another network's belong to no earlier report.
  if (stored.report && stored.report->plmn && sender &&
      !same_but_for_padding(*stored.report->plmn, *sender)) {
    stored.report.reset();
  }
  const bool continues = !event.cen.empty() && !lines.starts_report && stored.report;
  stored.wlan_numbers_allowed =
      event.wlan_numbers_allowed || (continues && stored.wlan_numbers_allowed);
  if (event.cen.empty()) return store_lists(stored, std::move(lists));
  store_cen_lines(stored, std::move(lines));
}

void store(const event::WlanNumbers& learnt, Step& step) {
  const auto source = static_cast<std::size_t>(learnt.source);
  if (source >= step.facts.wlan_numbers.size()) return;
  if (learnt.source != WlanNumberSource::ikev2 && !learnt.authenticated) {
    return step.warn(Problem::of("numbers from ", name_of(learnt.source),
                                 " are ignored, as the source is not authenticated"),
                     Rule::wlan_list_untrusted);
  }
  Problems problems;
  CountryList list;
  if (!learnt.anqp.empty()) list = decode_anqp(learnt.anqp, problems);
  if (!learnt.records.empty()) list = decode_dns_numbers(learnt.records, problems);
  if (!learnt.entries.empty())
    add_all(list.numbers, decode_ikev2_entries(learnt.entries, problems));
  step.warn(problems);
  add_decoded(list.numbers, learnt.numbers, step);
  if (!list.country) list.country = unless_placeholder(learnt.mcc);
  if (!list.country) {  // TS 23.167 J.2: they hold only in their own country.
    return step.warn(Problem::of("numbers learnt over WLAN are ignored without their mcc"),
                     Rule::wlan_list_untrusted);
  }
  step.facts.wlan_numbers[source] = {std::move(list.numbers), list.country};
}

void store(const event::Location& location, Step& step) { step.facts.located = location.available; }

void store(const event::Radio& radio, Step& step) {
  if (std::exchange(step.facts.radio_on, radio.on) == radio.on) return;
  if (step.progress.call) {
    step.call().has_asked_for_radio = false;
    step.call().history.forget_searches();
  }
  if (radio.on) return;
  for (Subscription& subscription : step.facts.slots) {
    const bool modem_selects_domain = subscription.cell.modem_selects_domain;  // It is of the host.
    subscription.cell = {};
    subscription.cell.modem_selects_domain = modem_selects_domain;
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
