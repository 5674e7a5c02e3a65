#pragma once

#include <optional>
#include <vector>

#include "facts/situation.hpp"
#include "mayday/numbers/classification.hpp"
#include "mayday/numbers/emergency_number.hpp"
#include "mayday/policy/policy.hpp"
#include "numbers/cen_report.hpp"

namespace mayday::detail {

/// Looks `number` up in every source of both slots. Where the slots disagree, `slot` counts.
Classification classify(std::optional<ShortNumber> number, const Situation& facts, Slot slot,
                        const Policy& policy);

/// Whether it is a number behind one of the policy's `withhold_prefixes`. That need not be an
/// emergency number, since later facts or the network may yet make it one.
bool has_withhold_prefix(std::optional<ShortNumber> number, const Situation& facts, Slot slot,
                         const Policy& policy);

/// The numbers of every source that classify() takes for emergency numbers, shortest first.
std::vector<EmergencyNumber> emergency_numbers(const Situation& facts, Slot slot,
                                               const Policy& policy);

/// A call to `urn`, which the caller or the network has named.
Classification classify(const ServiceUrn& urn, Source source, Rule rule);

/// Replaces, keeps or deletes the stored lists after an accept message (TS 24.301 5.3.7).
void store_lists(NetworkNumbers& stored, NetworkLists received);

/// The same after an accept message that came by an N3IWF (TS 24.501 5.3.12A). False if it has
/// brought a list that must be ignored.
bool store_non_3gpp_lists(Situation& facts, Slot slot, NetworkLists received);

/// The same for a +CEN report, or for more lines of the last one, which add to its lists.
void store_cen_lines(NetworkNumbers& stored, CenLines lines);

/// TS 23.167 J.2: numbers learnt over WLAN are deleted when the handset leaves their country.
void drop_foreign_wlan_numbers(Situation& facts, std::optional<Mcc> country_before);

/// TS 24.301 5.3.7: the lists go with the card.
bool card_was_removed(const Card& before, const Card& after);

}  // namespace mayday::detail
