#include "list_facts.hpp"

#include "facts.hpp"
#include "identity/network_codes.hpp"
#include "numbers/recognition.hpp"

namespace mayday::detail {
namespace {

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

/// The network behind an N3IWF may be abroad, so it says nothing of where the handset is.
void store_n3iwf_lists(const event::NumberLists& event, Step& step) {
  NetworkLists lists = decode_lists(event, step).lists;
  if (!lists.plmn) lists.plmn = unless_placeholder(event.plmn);
  const OrdinaryTunnel& tunnel = step.facts[event.slot].epdg;
  if (!lists.plmn && tunnel.connected && tunnel.node == GatewayNode::n3iwf)
    lists.plmn = tunnel.plmn;
  if (lists.plmn) lists.country = lists.plmn->mcc();
  if (store_non_3gpp_lists(step.facts, event.slot, std::move(lists))) return;
  step.warn(Problem::of("a list that came over WLAN is ignored, as it is from another country or "
                        "the handset has registered in this one over 3GPP access"),
            Rule::non_3gpp_list_ignored);
}

}  // namespace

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

void store(const event::NumberLists& event, Step& step) {
  if (event.unprotected &&
      step.policies[event.slot].unprotected_lists == UnprotectedLists::ignore) {
    return step.warn(Problem::of("number lists without integrity protection are ignored"),
                     Rule::list_unprotected);
  }
  Subscription& subscription = step.facts[event.slot];
  NetworkNumbers& stored = subscription.lists;
  const auto sender = unless_placeholder(event.plmn);
  if (event.access == Access::wlan) return store_n3iwf_lists(event, step);
  // An accept message shows where the handset is. The PLMN of +CEN may be an earlier one.
  if (event.cen.empty() && !has_cell(subscription.cell)) {
    note_network(sender, event.slot, step.facts);
  }
  if (event.cen.empty() && sender) stored.registered_on = sender;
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

}  // namespace mayday::detail
