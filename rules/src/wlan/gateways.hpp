#pragma once

#include <cstdint>
#include <optional>

#include "domain/history.hpp"
#include "facts/situation.hpp"
#include "mayday/core/span.hpp"
#include "mayday/explain/rule.hpp"
#include "mayday/identity/gateway_names.hpp"
#include "mayday/policy/policy.hpp"

/// Which gateway ends the emergency tunnel: an ePDG (TS 23.402 4.5.4a), or an I-WLAN's PDG.
namespace mayday::detail {

struct Gateway {
  enum class Kind : std::uint8_t {
    in_use,         ///< The ePDG of the ordinary tunnel.
    configured,     ///< Policy's emergency_epdg.
    by_operator,    ///< Named after its PLMN.
    by_area,        ///< Named after the tracking or location area.
    country_query,  ///< No gateway yet: DNS is asked for this country's.
    pdg
  };

  Kind kind;
  Rule rule;
  std::optional<Plmn> plmn{};
  EpdgPurpose purpose = EpdgPurpose::emergency;
};

/// Most preferred first.
using Gateways = InlineVector<Gateway, 24>;

/// What the selection depends on.
struct GatewaySelection {
  /// Without those that have refused this handset. Empty if it cannot name any.
  Gateways first_candidates() const;
  /// After the visited-country query; `listed` is nullopt if there was no answer.
  Gateways candidates_after_query(std::optional<Span<Plmn>> listed) const;
  /// After an answer that has records, none of which names a network.
  Gateways candidates_after_unreadable_answer() const;

  Host name_of(const Gateway& gateway) const;
  /// Where DNS is not needed.
  std::optional<Host> known_address(const Gateway& gateway) const;

  const Situation& facts;
  Slot slot;
  const Policy& policy;
  const History& history;
};

/// The network that a trusted WLAN or an I-WLAN leads to: the one selected, else the home one,
/// else the last one seen (TS 24.234 5.2.5.4).
std::optional<Plmn> selected_plmn(const Situation& facts, Slot slot);

}  // namespace mayday::detail
