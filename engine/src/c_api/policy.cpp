#include "c_api/policy.hpp"

#include <algorithm>
#include <optional>
#include <type_traits>

#include "c_api/members.hpp"
#include "cellular/cause_text.hpp"
#include "mayday/detail/vocabulary.hpp"
#include "policy/keys.hpp"

namespace mayday::detail {
namespace {

using Names = Span<const char*>;

struct Remedies {
  std::string_view status;
  Names names;
};

struct Epdg {
  const char* plmn;
  const char* form;
};

/// The argument of any setter.
using Setting =
    std::variant<bool, Duration, std::string_view, Names, mayday_number_rule, Epdg, Remedies>;

/// Whether a fault is about `key` or one of its entries.
bool is_about(const PolicyFault& fault, std::string_view key) {
  return std::string_view(fault.key).substr(0, fault.key.find_first_of("[.")) == key;
}

/// Visits each key, and puts the setting into the one that it is for.
class Setter {
 public:
  Setter(std::string_view key, const Setting& setting, PolicyFaults& faults)
      : key_(key), setting_(setting), faults_(faults) {}

  template <class Member, class... Unused>
  void operator()(const PolicyKey& key, Member& member, const Unused&... /*preset and range*/) {
    if (key.name != key_) return;
    found_ = true;
    set(member);
  }

  bool found() const { return found_; }

 private:
  void set(bool& member) {
    if (const auto* value = given<bool>("set_bool")) member = *value;
  }

  void set(Duration& member) {
    if (const auto* value = given<Duration>("set_ms")) member = *value;
  }

  template <class Enum>
  void set(Enum& member) {
    if (const auto index = given_choice(all_names<Enum>)) member = static_cast<Enum>(*index);
  }

  void set(std::optional<Host>& member) {
    if (const auto* text = given<std::string_view>("set_text")) member = parse_if_any<Host>(*text);
  }

  template <class Entry>
  void set(std::vector<Entry>& member) {
    if (const auto* names = given<Names>("set_list")) member = parse_all<Entry>(*names);
  }

  void set(std::vector<NumberRule>& member) {
    const auto* rule = given<mayday_number_rule>("add_number");
    if (rule == nullptr) return;
    const auto number = parse<ShortNumber>(text_of(rule->number));
    const auto country = parse_if_any<Country>(text_of(rule->country));
    const auto plmn = parse_if_any<Plmn>(text_of(rule->plmn));
    const auto routing = parse_if_any<Routing>(text_of(rule->routing));
    const auto categories = Categories::from_octet(rule->categories);
    const auto urn = parse_if_any<ServiceUrn>(text_of(rule->urn));
    if (number) member.push_back({*number, country, plmn, routing, categories, urn});
  }

  void set(std::vector<EpdgSelection>& member) {
    const auto* epdg = given<Epdg>("add_epdg");
    if (epdg == nullptr) return;
    EpdgSelection& entry = member.emplace_back();
    entry.plmn = parse_if_any<Plmn>(text_of(epdg->plmn));
    entry.form = parse_if_any<EpdgNameForm>(text_of(epdg->form)).value_or(entry.form);
  }

  void set(std::vector<RemedyRule>& member) {
    const auto* rule = given<Remedies>("add_remedies");
    if (rule == nullptr) return;
    const auto status = parse<StatusPattern>(rule->status);
    const auto remedies = parse_all<Remedy>(rule->names);
    if (status) member.push_back({*status, remedies});
  }

  template <class T>
  const T* given(std::string_view setter) {
    const T* value = std::get_if<T>(&setting_);
    if (value == nullptr) refuse(Problem::of("is set with mayday_policy_", setter, "()"));
    return value;
  }

  template <class T>
  std::optional<T> parse(std::string_view text) {
    if constexpr (std::is_same_v<T, Cause>) {
      return cause_from(text);  // validate() refuses what is none.
    } else if constexpr (std::is_enum_v<T>) {
      if (const auto index = choice(text, all_names<T>)) return static_cast<T>(*index);
    } else {
      const Result<T> value = T::parse(text);
      if (value) return *value;
      refuse(value.error());
    }
    return std::nullopt;
  }

  std::optional<std::size_t> given_choice(Span<std::string_view> names) {
    const auto* text = given<std::string_view>("set_text");
    return text != nullptr ? choice(*text, names) : std::nullopt;
  }

  /// Not from_name(), of which each of the many enumerations would get a copy.
  std::optional<std::size_t> choice(std::string_view text, Span<std::string_view> names) {
    auto problem = Problem::of(quoted_input(text), " is not one of:");
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (ascii::equal_ignoring_case(text, names[i])) return i;
      problem.append(Problem::of(' ', names[i]));
    }
    refuse(problem);
    return std::nullopt;
  }

  template <class T>
  std::optional<T> parse_if_any(std::string_view text) {
    return text.empty() ? std::nullopt : parse<T>(text);
  }

  template <class T>
  std::vector<T> parse_all(Names names) {
    std::vector<T> values;
    for (const char* name : names) {
      if (const auto value = parse<T>(text_of(name))) values.push_back(*value);
    }
    return values;
  }

  void refuse(std::string_view problem) {
    faults_.push_back({std::string(key_), std::string(problem)});
  }

  std::string_view key_;
  const Setting& setting_;
  PolicyFaults& faults_;
  bool found_ = false;
};

mayday_result refuse(mayday_policy* handle, mayday_result result, const char* key,
                     const char* problem) {
  if (handle == nullptr) return MAYDAY_ERROR_NULL;
  handle->refused.push_back({std::string(text_of(key)), problem});
  return result;
}

mayday_result apply(mayday_policy* handle, const char* key, const Setting& setting) {
  if (handle == nullptr || key == nullptr) {
    return refuse(handle, MAYDAY_ERROR_NULL, key, "the key is null");
  }
  const std::size_t earlier_faults = handle->refused.size();
  Setter setter(key, setting, handle->refused);
  for_each_key(handle->policy, setter);
  if (!setter.found()) return refuse(handle, MAYDAY_ERROR_POLICY, key, "is not a policy key");
  if (handle->refused.size() != earlier_faults) return MAYDAY_ERROR_POLICY;
  auto& named = handle->named_keys;
  if (std::find(named.begin(), named.end(), key) == named.end()) named.emplace_back(key);
  return MAYDAY_OK;
}

/// A key that is set whole can be mended by setting it again, and is checked at once.
mayday_result replace(mayday_policy* handle, const char* key, const Setting& setting) {
  const auto about_key = [key](const PolicyFault& fault) { return is_about(fault, text_of(key)); };
  if (handle == nullptr) return MAYDAY_ERROR_NULL;
  PolicyFaults& refused = handle->refused;
  refused.erase(std::remove_if(refused.begin(), refused.end(), about_key), refused.end());
  if (const mayday_result result = apply(handle, key, setting); result != MAYDAY_OK) return result;
  const PolicyFaults faults = validate(handle->policy);
  return std::any_of(faults.begin(), faults.end(), about_key) ? MAYDAY_ERROR_POLICY : MAYDAY_OK;
}

const mayday_fault* linked(mayday_policy& handle, PolicyFaults found) {
  const PolicyFaults& faults = handle.listed_text = std::move(found);
  handle.listed.resize(faults.size());
  const mayday_fault* rest = nullptr;
  for (std::size_t i = faults.size(); i-- > 0;) {
    handle.listed[i] = {rest, faults[i].key.c_str(), faults[i].problem.c_str()};
    rest = &handle.listed[i];
  }
  return rest;
}

}  // namespace
}  // namespace mayday::detail

namespace detail = mayday::detail;

mayday_result mayday_policy_new(mayday_policy** policy) {
  if (policy == nullptr) return MAYDAY_ERROR_NULL;
  *policy = new mayday_policy;
  return MAYDAY_OK;
}

void mayday_policy_free(mayday_policy* policy) { delete policy; }

mayday_result mayday_policy_set_bool(mayday_policy* policy, const char* key, bool value) {
  return detail::replace(policy, key, value);
}

mayday_result mayday_policy_set_ms(mayday_policy* policy, const char* key, int64_t milliseconds) {
  return detail::replace(policy, key, mayday::Duration(milliseconds));
}

mayday_result mayday_policy_set_text(mayday_policy* policy, const char* key, const char* value) {
  if (value == nullptr) return detail::refuse(policy, MAYDAY_ERROR_NULL, key, "the value is null");
  return detail::replace(policy, key, std::string_view(value));
}

mayday_result mayday_policy_set_list(mayday_policy* policy, const char* key,
                                     const char* const* values, size_t count) {
  if (values == nullptr && count != 0) {
    return detail::refuse(policy, MAYDAY_ERROR_NULL, key, "the list is null");
  }
  return detail::replace(policy, key, detail::Names(values, count));
}

mayday_result mayday_policy_add_number(mayday_policy* policy, const mayday_number_rule* rule) {
  const char* key = "numbers";
  if (rule == nullptr) return detail::refuse(policy, MAYDAY_ERROR_NULL, key, "the rule is null");
  if (rule->size < sizeof rule->size) {
    return detail::refuse(policy, MAYDAY_ERROR_SIZE, key, "size is not sizeof(mayday_number_rule)");
  }
  // Only the names and types of the C++ twin's members are used.
  mayday::NumberRule twin{*mayday::ShortNumber::parse("112")};
  return detail::apply(policy, key, detail::widened<mayday_number_rule>(rule, rule->size, twin));
}

mayday_result mayday_policy_add_epdg(mayday_policy* policy, const char* plmn, const char* form) {
  return detail::apply(policy, "epdg_selection", detail::Epdg{plmn, form});
}

mayday_result mayday_policy_add_remedies(mayday_policy* policy, const char* key, const char* status,
                                         const char* const* remedies, size_t count) {
  if (remedies == nullptr && count != 0) {
    return detail::refuse(policy, MAYDAY_ERROR_NULL, key, "the list is null");
  }
  return detail::apply(policy, key, detail::Remedies{detail::text_of(status), {remedies, count}});
}

const mayday_fault* mayday_policy_faults(mayday_policy* policy) {
  if (policy == nullptr) return nullptr;
  mayday::PolicyFaults faults = mayday::validate(policy->policy);
  faults.insert(faults.begin(), policy->refused.begin(), policy->refused.end());
  return detail::linked(*policy, std::move(faults));
}

const mayday_fault* mayday_policy_warnings(mayday_policy* policy) {
  if (policy == nullptr) return nullptr;
  return detail::linked(*policy, mayday::policy_warnings(policy->policy));
}
