#include <utility>

#include "numbers/recognition.hpp"

namespace mayday::detail {
namespace {

bool is_outdated(const ReceivedList& list, const NetworkLists& accept) {
  if (list.only_in && accept.plmn && *list.only_in != *accept.plmn) return true;
  return list.country && accept.country && !same_country(*list.country, *accept.country);
}

}  // namespace

void store_lists(NetworkNumbers& stored, NetworkLists received) {
  if (is_outdated(stored.local, received)) stored.local = {};
  if (is_outdated(stored.extended, received)) stored.extended = {};
  if (received.local) stored.local = {std::move(*received.local), received.country};
  if (received.extended) {
    stored.extended = {std::move(received.extended->numbers), received.country};
    if (received.extended->validity == Validity::plmn) stored.extended.only_in = received.plmn;
  }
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
