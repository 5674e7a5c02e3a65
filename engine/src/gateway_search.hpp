#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "wlan/gateways.hpp"

namespace mayday::detail {

class Step;

inline std::uint32_t mark_of(const Host& gateway) {
  return static_cast<std::uint32_t>(std::hash<std::string_view>()(gateway));
}

/// Stands for the tunnel to an N3IWF that is in use. A new tunnel to the same name may still work.
inline constexpr std::uint32_t mark_of_n3iwf_in_use = 0;

/// The walk through a WLAN's gateways and their addresses.
struct GatewaySearch {
  /// Makes the first of those that are left the current one.
  void take_next(const GatewaySelection& selection);
  /// Takes what `step` carries as the outcome of a visited-country query, be it a failure. After
  /// the last query it lists the gateways.
  void list_country_gateways(const GatewaySelection& selection, Step& step);
  /// Takes the addresses that `step` carries, but for those that have failed or are `passed` over.
  void keep_addresses(Span<std::uint32_t> passed, Step& step);
  /// Lets a gateway of the other kind in the same network go before the current one's addresses.
  void yield_to_other_kind();

  Gateways left;
  std::optional<Gateway> current;
  std::optional<Host> name;
  InlineVector<Host, 8> addresses;  ///< Of the current gateway; the first is being tried.
  GatewayMarks failed;              ///< In this turn. Two names may share an address.
  CountryAnswers answers;
};

}  // namespace mayday::detail
