#pragma once

#include <cstddef>
#include <string_view>
#include <type_traits>

#include "mayday/policy/policy.hpp"

namespace mayday::detail {

struct PolicyKey {
  std::string_view name;
  std::string_view source;  ///< The clause that leaves the choice or sets the range, if any.
  std::string_view meaning;
};

/// The range of a duration, in milliseconds.
struct Range {
  long long least;
  long long most;
};

/// The most entries of any list in a policy.
inline constexpr std::size_t max_policy_list = 4096;

/// Walks keys.inc, the one table from which defaults, validation, JSON, the C API and the docs
/// come. It calls visit(key, member, default), and for a duration visit(key, member, default,
/// range).
template <class SomePolicy, class Visit>
void for_each_key(SomePolicy& policy, Visit&& visit) {
  const auto key = [&](std::string_view name, auto& member,
                       const std::decay_t<decltype(member)>& preset, std::string_view source,
                       std::string_view meaning) {
    visit(PolicyKey{name, source, meaning}, member, preset);
  };
  const auto timer = [&](std::string_view name, auto& member, long long preset, Range range,
                         std::string_view source, std::string_view meaning) {
    visit(PolicyKey{name, source, meaning}, member, Duration(preset), range);
  };
#define BRACED(...) {__VA_ARGS__}
// The rows are one expression. A lambda for each keeps all their temporaries from the stack at
// once.
#define KEY(member, preset, source, meaning) \
  [&] { key(#member, policy.member, BRACED preset, source, meaning); }()
#define TIMER(member, preset, least, most, source, meaning) \
  [&] { timer(#member "_ms", policy.member, preset, {least, most}, source, meaning); }()
#include "policy/keys.inc"
  ;
#undef BRACED
#undef KEY
#undef TIMER
}

/// The member of `other` that `member` is of `policy`.
template <class Member>
const Member& same_member(const Policy& other, const Policy& policy, const Member& member) {
  const auto offset =
      reinterpret_cast<const char*>(&member) - reinterpret_cast<const char*>(&policy);
  return *reinterpret_cast<const Member*>(reinterpret_cast<const char*>(&other) + offset);
}

inline void has_a_row_for_each_member(const Policy& policy) {
#define KEY(member, ...) member
#define TIMER KEY
  [[maybe_unused]] const auto& [
#include "policy/keys.inc"
  ] = policy;
#undef KEY
#undef TIMER
}

}  // namespace mayday::detail
