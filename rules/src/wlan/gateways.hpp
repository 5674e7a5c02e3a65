#pragma once

#include <cstdint>
#include <optional>

#include "domain/history.hpp"
#include "facts/situation.hpp"
#include "mayday/core/span.hpp"
#include "mayday/explain/rule.hpp"
#include "mayday/identity/gateway_names.hpp"
#include "mayday/policy/policy.hpp"

/// Which gateway ends the emergency tunnel: an ePDG (TS 23.402 4.5.4a), an N3IWF (TS 23.501
/// 6.3.6.4), or an I-WLAN's PDG.
namespace mayday::detail {

struct Gateway {
  enum class Kind : std::uint8_t {
    in_use,        ///< That of the ordinary tunnel.
    configured,    ///< Policy's emergency_epdg or home_n3iwf.
    by_operator,   ///< Named after its PLMN.
    by_area,       ///< Named after the tracking or location area.
    country_query  ///< No gateway yet: DNS is asked for this country's.
  };

  bool is_n3iwf_in_use() const { return node == GatewayNode::n3iwf && kind == Kind::in_use; }

  Kind kind;
  Rule rule;
  std::optional<Plmn> plmn{};
  EpdgPurpose purpose = EpdgPurpose::emergency;
  GatewayNode node = GatewayNode::epdg;
};

/// Most preferred first.
using Gateways = InlineVector<Gateway, 24>;

/// What the visited-country queries have brought, one for each kind of gateway.
struct CountryAnswers {
  /// From the least telling to the most.
  enum class Outcome : std::uint8_t { none, empty, unreadable, listed };
  struct Listed {
    Plmn plmn;
    GatewayNode node;
  };

  Outcome outcome = Outcome::none;
  InlineVector<Listed, 12> listed{};
};

/// Whether the device can open a tunnel to this kind of gateway.
bool supports(const Policy& policy, GatewayNode node);

inline std::optional<Plmn> plmn_of_name(GatewayNode node, std::string_view name) {
  return node == GatewayNode::n3iwf ? plmn_of_n3iwf_name(name) : plmn_of_epdg_name(name);
}

/// What the selection depends on.
struct GatewaySelection {
  /// Without those that have refused this handset. Empty if it cannot name any.
  Gateways first_candidates() const;
  Gateways candidates_after(const CountryAnswers& answers) const;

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
