#pragma once

#include <string_view>

#include "mayday/policy/policy.hpp"

/// The timers that TS 24.229 gives a range. Operators ship values outside it, so those are accepted
/// with a warning.
namespace mayday::detail {

struct SpecifiedTimer {
  bool is_too_short(const Policy& policy) const { return policy.*member < least; }
  /// What a network that has shown life is given.
  Duration patient(const Policy& policy) const {
    return is_too_short(policy) ? usual : policy.*member;
  }

  std::string_view key;
  Duration Policy::*member;
  Duration least;
  Duration usual;
  Duration most;
};

inline constexpr SpecifiedTimer emerg_reg_timer{"emerg_reg_ms", &Policy::emerg_reg, Duration(8'000),
                                                Duration(10'000), Duration(20'000)};
inline constexpr SpecifiedTimer emerg_request_timer{"emerg_request_ms", &Policy::emerg_request,
                                                    Duration(5'000), Duration(10'000),
                                                    Duration(15'000)};
inline constexpr SpecifiedTimer emerg_non3gpp_timer{
    "emerg_non3gpp_ms", &Policy::emerg_non3gpp, Duration(5'000), Duration(5'000), Duration(20'000)};

/// Null for any other key.
inline const SpecifiedTimer* specified_timer(std::string_view key) {
  for (const SpecifiedTimer* timer :
       {&emerg_reg_timer, &emerg_request_timer, &emerg_non3gpp_timer}) {
    if (timer->key == key) return timer;
  }
  return nullptr;
}

}  // namespace mayday::detail
