#include <map>
#include <string_view>

#include "policy/keys.hpp"
#include "support/parsed.hpp"

namespace mayday::test {
namespace {

/// In seconds. A host that sets no timer relies on these, so none may change by accident.
const std::map<std::string_view, long long> promised{
    // TS 24.229 table 7.8.1 and W.2.2.6.1 give ranges, and the defaults lie within them.
    {"emerg_reg_ms", 10},
    {"emerg_request_ms", 10},
    {"emerg_non3gpp_ms", 5},
    {"attach_timeout_ms", 15},               // T3410 of TS 24.301 table 10.2.1
    {"callback_window_ms", 1800},            // RFC 7090 5.3
    {"ecall_reachable_ms", 12 * 3600},       // T3444 of the same table
    {"ecall_test_reachable_ms", 12 * 3600},  // T3445
    // The project's own choices.
    {"wlan_after_ms", 30},
    {"other_sim_after_ms", 120},
    {"attempt_limit_ms", 0},
    {"emerg_reg_retry_ms", 0},
    {"ordinary_setup_timeout_ms", 15},
    {"scan_timeout_ms", 20},
    {"cs_setup_timeout_ms", 15},
    {"fallback_timeout_ms", 5},
    {"dns_timeout_ms", 4},
    {"authentication_timeout_ms", 10},
    {"tunnel_timeout_ms", 8},
    {"discovery_timeout_ms", 4},
    {"retry_after_limit_ms", 5},
    {"ringing_timeout_ms", 180},
    {"round_pause_ms", 3},
    {"keep_trying_ms", 300},
    {"quick_redial_ms", 10},
    {"release_timeout_ms", 2},
    {"restore_timeout_ms", 30},
    {"hold_cellular_ms", 0},
    {"hold_wlan_ms", 0},
    {"hold_iwlan_ms", 300},
    {"radio_timeout_ms", 3},
    {"hold_call_timeout_ms", 2},
    {"normal_attach_timeout_ms", 5},
    {"cs_proceeding_timeout_ms", 12},
    {"location_wait_ms", 5},
    {"location_max_age_ms", 600},
    {"sms_timeout_ms", 20},
    {"no_route_after_ms", 30}};

}  // namespace

TEST_CASE("every timer has the default that hosts rely on") {
  std::map<std::string_view, long long> milliseconds;
  const Policy policy;
  detail::for_each_key(policy,
                       [&](const detail::PolicyKey& key, const auto& member, const auto&...) {
                         if constexpr (std::is_same_v<decltype(member), const Duration&>) {
                           milliseconds[key.name] = member.count();
                         }
                       });
  CHECK(milliseconds.size() == promised.size());
  for (const auto& [name, seconds] : promised) {
    INFO(name);
    CHECK(milliseconds[name] == seconds * 1000);
  }
}

}  // namespace mayday::test
