#include "c_api/translation.hpp"
#include "mayday/detail/json_values.hpp"
#include "policy/keys.hpp"

namespace mayday::test {
namespace {

/// Visits each key, and sets it in a C policy.
class PolicyTranslator {
 public:
  explicit PolicyTranslator(mayday_policy* policy) : policy_(policy) {}

  template <class Member, class... Unused>
  void operator()(const detail::PolicyKey& key, const Member& member, const Unused&... /*rest*/) {
    set(key.name.data(), member);
  }

 private:
  void set(const char* key, bool value) { mayday_policy_set_bool(policy_, key, value); }
  void set(const char* key, Duration value) { mayday_policy_set_ms(policy_, key, value.count()); }

  template <class T>
  void set(const char* key, const T& value) {
    mayday_policy_set_text(policy_, key, text(value));
  }

  template <class T>
  void set(const char* key, const std::vector<T>& list) {
    mayday_policy_set_list(policy_, key, texts(list).data(), list.size());
  }

  void set(const char* /*key*/, const std::vector<NumberRule>& rules) {
    for (const NumberRule& rule : rules) {
      const mayday_number_rule twin{sizeof twin,     text(rule.number),  text(rule.country),
                                    text(rule.plmn), text(rule.routing), rule.categories.octet(),
                                    text(rule.urn)};
      mayday_policy_add_number(policy_, &twin);
    }
  }

  void set(const char* /*key*/, const std::vector<EpdgSelection>& list) {
    for (const auto& entry : list)
      mayday_policy_add_epdg(policy_, text(entry.plmn), text(entry.form));
  }

  void set(const char* key, const std::vector<RemedyRule>& rules) {
    for (const auto& [status, remedies] : rules) {
      mayday_policy_add_remedies(policy_, key, status.text().c_str(), texts(remedies).data(),
                                 remedies.size());
    }
  }

  template <class T>
  const char* text(const T& value) {
    if constexpr (std::is_same_v<T, Cause>) {
      return storage_.keep(std::to_string(static_cast<unsigned>(value))).c_str();
    } else if constexpr (std::is_enum_v<T>) {
      return name_of(value).data();
    } else if constexpr (detail::is_optional<T>) {
      return value ? text(*value) : "";
    } else if constexpr (detail::is_packed_text<T>) {
      return storage_.keep(value.text()).c_str();
    } else {
      return value.c_str();
    }
  }

  template <class T>
  std::vector<const char*> texts(const std::vector<T>& list) {
    std::vector<const char*> all;
    all.reserve(list.size());
    for (const T& entry : list) all.push_back(text(entry));
    return all;
  }

  mayday_policy* policy_;
  tools::Storage storage_;
};

}  // namespace

CPolicy to_c(const Policy& policy) {
  CPolicy twin = new_policy();
  detail::for_each_key(policy, PolicyTranslator(twin.get()));
  return twin;
}

CPolicy to_c(const OperatorPolicy& given) {
  CPolicy twin = new_policy();
  PolicyTranslator set(twin.get());
  const auto& named = given.named_keys;
  detail::for_each_key(given.policy,
                       [&](const detail::PolicyKey& key, const auto& member, const auto&...) {
                         if (std::count(named.begin(), named.end(), key.name) != 0)
                           set(key, member);
                       });
  return twin;
}

}  // namespace mayday::test
