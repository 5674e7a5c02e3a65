#include "call/after_call.hpp"

namespace mayday::detail {

Duration hold_time(const Route& route, const Policy& policy) {
  if (route.connection == Connection::ordinary) return {};
  if (route.kind == RouteKind::packet) return policy.hold_cellular;
  if (route.kind != RouteKind::wlan) return {};
  return route.wlan == WlanAccess::iwlan ? policy.hold_iwlan : policy.hold_wlan;
}

bool redials_when_dropped(const Intent& intent, const Policy& policy) {
  return policy.redial_dropped == RedialDropped::always ||
         (policy.redial_dropped == RedialDropped::automatic_ecall &&
          intent.target.categories.has(Category::automatic_ecall));
}

CallbackVerdict judge_incoming_call(std::string_view priority, Time window_ends, Time now) {
  if (now >= window_ends) return CallbackVerdict::ordinary;
  return ascii::equal_ignoring_case(ascii::trimmed(priority), "psap-callback")
             ? CallbackVerdict::psap_callback
             : CallbackVerdict::possible;
}

bool wants_normal_service_over_wlan(const Situation& facts, Slot slot) {
  const Subscription& subscription = facts[slot];
  const bool has_3gpp = has_cell(subscription.cell) && subscription.cell.service == Service::normal;
  return facts.wlan.connected && has_credentials(subscription.card) &&
         (facts.wlan.preferred || !has_3gpp);
}

bool has_normal_bearer(const Situation& facts, Slot slot) {
  if (facts.wlan.access == WlanAccess::untrusted) return facts[slot].epdg.connected;
  return is_registered_over_wlan(facts[slot]);
}

bool is_registered_over_wlan(const Subscription& subscription) {
  return subscription.ims.access == Access::wlan;
}

}  // namespace mayday::detail
