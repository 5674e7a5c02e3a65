#include "policy/policies.hpp"

#include <algorithm>

#include "core/contains.hpp"
#include "policy/keys.hpp"

namespace mayday::detail {
namespace {

/// What the handset and its host can do, which no operator changes.
constexpr std::string_view device_keys[] = {
    "supported_rats",   "supported_wlan",       "host_features",    "giba",
    "ip_identity",      "network_without_card", "radio_timeout_ms", "hold_call_timeout_ms",
    "no_route_after_ms"};

bool is_faulty(std::string_view key, const PolicyFaults& faults) {
  return std::any_of(faults.begin(), faults.end(), [key](const PolicyFault& fault) {
    return std::string_view(fault.key).substr(0, fault.key.find_first_of("[.")) == key;
  });
}

}  // namespace

Policy overlaid(const Policy& base, const OperatorPolicy& overlay, PolicyFaults& faults) {
  faults = validate(overlay.policy);
  Policy merged = base;
  for_each_key(
      merged, [&](const PolicyKey& key, auto& member, const auto& preset, auto... /*range*/) {
        const auto& given = same_member(overlay.policy, merged, member);
        if (given == member || (given == preset && !contains(overlay.named_keys, key.name))) return;
        if (contains(device_keys, key.name)) {
          faults.push_back({std::string(key.name), "is the device's key, and no SIM changes it"});
        } else if (!is_faulty(key.name, faults)) {
          member = given;
        }
      });
  return merged;
}

OperatorPolicy without_faulty_keys(OperatorPolicy overlay, const PolicyFaults& faults) {
  auto& named = overlay.named_keys;
  for_each_key(overlay.policy,
               [&](const PolicyKey& key, auto& member, const auto& preset, auto... /*range*/) {
                 if (!is_faulty(key.name, faults)) return;
                 member = preset;
                 named.erase(std::remove(named.begin(), named.end(), key.name), named.end());
               });
  return overlay;
}

}  // namespace mayday::detail
