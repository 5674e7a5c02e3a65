#include <utility>

#include "identity/network_codes.hpp"
#include "numbers/recognition.hpp"

namespace mayday::detail {
namespace {

bool is_outdated(const ReceivedList& list, const NetworkLists& accept) {
  if (list.only_in && accept.plmn && !same_but_for_padding(*list.only_in, *accept.plmn))
    return true;
  return list.country && accept.country && !same_country(*list.country, *accept.country);
}

void add_entries(NumberList& list, const NumberList& more) {
  for (const NumberList::Entry& entry : more) {
    if (entry.has_urn) list.add(entry.number, more.urn(entry));
    list.add(entry.number, entry.categories);
  }
}

}  // namespace

void store_lists(NetworkNumbers& stored, NetworkLists received) {
  stored.report.reset();
  if (is_outdated(stored.local, received)) stored.local = {};
  if (is_outdated(stored.extended, received)) stored.extended = {};
  if (received.local) stored.local = {std::move(*received.local), received.country};
  if (received.extended) {
    stored.extended = {std::move(received.extended->numbers), received.country};
    if (received.extended->validity == Validity::plmn) stored.extended.only_in = received.plmn;
  }
}

bool store_non_3gpp_lists(Situation& facts, Slot slot, NetworkLists received) {
  NetworkNumbers& stored = facts[slot].lists;
  const auto country = country_of(facts, slot);
  const auto is_here = [&](Mcc mcc) { return !country || same_country(mcc, *country); };
  if (received.country && !is_here(*received.country)) return !received.local && !received.extended;
  if (!received.country) received.country = country;

  // The four rules of TS 24.501 5.3.12A.2. A list from 3GPP access shows a registration too.
  const auto is_from_3gpp_here = [&](const ReceivedList& list) {
    return list.came_over != Access::wlan && list.country && is_here(*list.country);
  };
  const bool was_registered_here = (stored.registered_on && is_here(stored.registered_on->mcc())) ||
                                   is_from_3gpp_here(stored.local) ||
                                   is_from_3gpp_here(stored.extended);
  const bool holds_non_3gpp_list =
      stored.local.came_over == Access::wlan || stored.extended.came_over == Access::wlan;
  const auto gives_way = [&](const ReceivedList& list) {
    return !was_registered_here || (holds_non_3gpp_list && !is_from_3gpp_here(list));
  };
  const bool local_gives_way = gives_way(stored.local);
  const bool extended_gives_way =
      gives_way(stored.extended) ||
      (!is_attached(facts[slot].cell) && is_outdated(stored.extended, received));
  if (extended_gives_way && is_outdated(stored.extended, received)) stored.extended = {};
  if (local_gives_way && received.local) {
    stored.local = {std::move(*received.local), received.country, std::nullopt, Access::wlan};
  }
  if (extended_gives_way && received.extended) {
    const bool is_for_plmn = received.extended->validity == Validity::plmn;
    stored.extended = {std::move(received.extended->numbers), received.country,
                       is_for_plmn ? received.plmn : std::nullopt, Access::wlan};
  }
  return (local_gives_way || !received.local) && (extended_gives_way || !received.extended);
}

void store_cen_lines(NetworkNumbers& stored, CenLines lines) {
  NetworkLists& lists = lines.lists;
  CenReport report{lists.country, lists.plmn};
  if (stored.report && !lines.starts_report) report = *stored.report;
  if (report.has_local && lists.local) {
    add_entries(stored.local.numbers, *lists.local);
    lists.local.reset();
  }
  if (report.has_extended && lists.extended) {
    add_entries(stored.extended.numbers, lists.extended->numbers);
    if (lines.has_validity) {
      stored.extended.only_in =
          lists.extended->validity == Validity::plmn ? report.plmn : std::nullopt;
    }
    lists.extended.reset();
  }
  report.has_local = report.has_local || lists.local;
  report.has_extended = report.has_extended || lists.extended;
  lists.country = report.country;
  lists.plmn = report.plmn;
  store_lists(stored, std::move(lists));
  stored.report = report;
}

void drop_foreign_wlan_numbers(Situation& facts, std::optional<Mcc> country_before) {
  const auto country = country_of(facts, Slot::first);
  if (!country || !country_before || same_country(*country, *country_before)) return;
  for (ReceivedList& list : facts.wlan_numbers) {
    if (list.country && !same_country(*list.country, *country)) list = {};
  }
}

bool card_was_removed(const Card& before, const Card& after) {
  if (before.state == CardState::absent) return false;
  return after.state == CardState::absent ||
         (before.imsi && after.imsi && *before.imsi != *after.imsi);
}

}  // namespace mayday::detail
