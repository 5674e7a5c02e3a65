#include "mayday/policy/policy.hpp"

#include <algorithm>
#include <type_traits>

#include "policy/keys.hpp"
#include "policy/specified_timers.hpp"

namespace mayday {
namespace {

using detail::PolicyKey;

/// Visits each key, and notes what is wrong with its value.
class Validator {
 public:
  explicit Validator(PolicyFaults& faults) : faults_(faults) {}

  void operator()(const PolicyKey& key, Duration value, Duration /*preset*/, detail::Range range) {
    if (value.count() >= range.least && value.count() <= range.most) return;
    const bool looks_like_seconds = value.count() > 0 && value.count() <= range.most / 1000;
    fault(key.name, value.count(), " is outside ", range.least, " to ", range.most, " ms",
          looks_like_seconds ? "; the unit is milliseconds, not seconds" : "");
  }

  template <class Value>
  void operator()(const PolicyKey& key, const Value& value, const Value& /*preset*/) {
    check(key.name, value);
  }

 private:
  template <class... Parts>
  void fault(std::string_view key, const Parts&... parts) {
    faults_.push_back({std::string(key), std::string(Problem::of(parts...).view())});
  }

  template <class Value>
  void check(std::string_view key, const Value& value) {
    if constexpr (std::is_enum_v<Value>) {
      if (name_of(value).empty()) fault(key, static_cast<int>(value), " is not one of its values");
    }
    if constexpr (std::is_same_v<Value, Rat>) {
      if (value == Rat::none) fault(key, "none is not a RAT; use gsm, umts, lte or nr");
    }
  }

  template <class Entry>
  void check(std::string_view key, const std::vector<Entry>& list) {
    if (list.size() > detail::max_policy_list) {
      return fault(key, "has ", list.size(), " entries; the limit is ", detail::max_policy_list);
    }
    for (auto entry = list.begin(); entry != list.end(); ++entry) {
      const auto path = Problem::of(key, '[', entry - list.begin(), ']');
      check(path, *entry);
      const auto twin = std::find_if(list.begin(), entry,
                                     [&](const Entry& earlier) { return clash(earlier, *entry); });
      if (twin != entry) fault(path, "repeats entry ", twin - list.begin());
    }
  }

  void check(std::string_view key, const NumberRule& rule) {
    if (rule.country && rule.plmn) fault(key, "has both a country and a PLMN; give one");
    if (rule.routing) check(key, *rule.routing);
  }

  void check(std::string_view key, const RemedyRule& rule) {
    const auto path = Problem::of(key, ".remedies");
    if (rule.remedies.empty()) fault(path, "is empty; name at least one remedy");
    check(path, rule.remedies);
  }

  /// The cause of EMM, 5GMM, ESM and 5GSM is one octet.
  void check(std::string_view key, Cause cause) {
    if (cause != Cause::unspecified && static_cast<unsigned>(cause) <= UINT8_MAX) return;
    fault(key, "is not a NAS cause; give a number from 1 to 255, or a name such as illegal_ue");
  }

  void check(std::string_view key, const EpdgSelection& entry) { check(key, entry.form); }

  template <class Entry>
  static bool clash(const Entry& a, const Entry& b) {
    return a == b;
  }
  static bool clash(const NumberRule& a, const NumberRule& b) {
    return a.number == b.number && a.country == b.country && a.plmn == b.plmn;
  }
  static bool clash(const RemedyRule& a, const RemedyRule& b) { return a.status == b.status; }
  static bool clash(const EpdgSelection& a, const EpdgSelection& b) { return a.plmn == b.plmn; }

  PolicyFaults& faults_;
};

/// Visits each key, and notes a valid timer that the specification would not allow.
class WarningFinder {
 public:
  explicit WarningFinder(PolicyFaults& warnings) : warnings_(warnings) {}

  void operator()(const PolicyKey& key, Duration value, Duration /*preset*/, detail::Range range) {
    const detail::SpecifiedTimer* timer = detail::specified_timer(key.name);
    if (timer == nullptr || (value >= timer->least && value <= timer->most)) return;
    if (value.count() < range.least || value.count() > range.most) return;  // That is a fault.
    const auto problem = Problem::of(value.count(), " is outside the ", timer->least.count(),
                                     " to ", timer->most.count(), " ms of ", key.source);
    warnings_.push_back({std::string(key.name), std::string(problem.view())});
  }

  template <class Value>
  void operator()(const PolicyKey& /*key*/, const Value& /*value*/, const Value& /*preset*/) {}

 private:
  PolicyFaults& warnings_;
};

}  // namespace

Policy::Policy() {
  detail::for_each_key(*this, [](const PolicyKey& /*key*/, auto& member, const auto& preset,
                                 auto... /*range*/) { member = preset; });
}

PolicyFaults validate(const Policy& policy) {
  PolicyFaults faults;
  detail::for_each_key(policy, Validator(faults));
  if (policy.supported_rats.empty() && policy.supported_wlan.empty()) {
    faults.push_back({"supported_rats", "is empty, as is supported_wlan: no call could be made"});
  }
  return faults;
}

PolicyFaults policy_warnings(const Policy& policy) {
  PolicyFaults warnings;
  detail::for_each_key(policy, WarningFinder(warnings));
  return warnings;
}

}  // namespace mayday
