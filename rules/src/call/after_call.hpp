#pragma once

#include <string_view>

#include "call/call.hpp"

/// The decisions that follow a call.
namespace mayday::detail {

/// How long the emergency connection of `route` stays up after a connected call.
Duration hold_time(const Route& route, const Policy& policy);

bool redials_when_dropped(const Intent& intent, const Policy& policy);

/// RFC 7090 5. `priority` is the header's value; `window_ends` is zero if no call has rung.
CallbackVerdict judge_incoming_call(std::string_view priority, Time window_ends, Time now);

// TS 24.229 R.2.2.6.1, "when the emergency session ends"

/// Item 2: WLAN is the preferred access, or there is no other.
bool wants_normal_service_over_wlan(const Situation& facts, Slot slot);
/// Item 2b
bool has_normal_bearer(const Situation& facts, Slot slot);
/// Item 2c
bool is_registered_over_wlan(const Subscription& subscription);

}  // namespace mayday::detail
