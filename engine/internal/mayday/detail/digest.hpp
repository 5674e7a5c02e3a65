#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <type_traits>

#include "mayday/access/cell.hpp"
#include "mayday/core/time.hpp"

namespace mayday::detail {

/// A 64-bit hash of values, by which the verifier knows a state that it has seen.
class Digest {
 public:
  template <class... Values>
  Digest& add(const Values&... values) {
    (mix(values), ...);
    return *this;
  }
  std::uint64_t value() const { return hash_; }

 private:
  template <class Small,
            class = std::enable_if_t<std::is_integral_v<Small> || std::is_enum_v<Small>>>
  void mix(Small small) {
    hash_ = (hash_ ^ static_cast<std::uint64_t>(small)) * 0x9E3779B97F4A7C15U;
    hash_ ^= hash_ >> 29U;
  }
  void mix(std::string_view text) { mix(std::hash<std::string_view>()(text)); }
  void mix(Duration time) { mix(time.count()); }
  void mix(Mcc mcc) { mix(mcc.value()); }
  void mix(Plmn plmn) { mix(plmn.mcc().value() << 16U | plmn.mnc() << 2U | plmn.mnc_length()); }
  void mix(const CellId& cell) { add(cell.rat, cell.plmn); }
  void mix(const Cell& cell) {
    const auto& [rat, plmn, service, cs, ps, voice, bearers, fallback, barred, ecall, guti, area,
                 roaming, by_modem, duplex, orbit, cell_id] = cell;
    unsigned flags = 0;
    for (const bool flag : {cs, ps, voice, bearers, fallback, barred, ecall, guti, by_modem}) {
      flags = flags << 1U | (flag ? 1U : 0U);
    }
    add(rat, plmn, service, flags, area, roaming, orbit);
  }
  template <class Value>
  void mix(const std::optional<Value>& value) {
    mix(value.has_value());
    if (value) mix(*value);
  }

  std::uint64_t hash_ = 0x2545F4914F6CDD1DU;
};

}  // namespace mayday::detail
