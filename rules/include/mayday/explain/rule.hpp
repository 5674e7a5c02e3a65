#pragma once

#include <cstdint>
#include <string_view>

#include "mayday/core/names.hpp"
#include "mayday/core/span.hpp"

namespace mayday {

/// Every reason that Mayday gives for a decision. The names are stable; the numbers are not.
enum class Rule : std::uint16_t {
#define MAYDAY_RULE(id, basis, clause, why) id,
#include "mayday/explain/handset_rules.inc"
#include "mayday/explain/network_rules.inc"
#undef MAYDAY_RULE
};

/// Where a rule comes from, and for a specification how far its text has been confirmed.
enum class Basis : std::uint8_t {
  confirmed,    ///< Read in the specification, or in a change request to it.
  implemented,  ///< Seen in another implementation, not in the text.
  recalled,     ///< Neither. No conformance is claimed from it.
  policy,       ///< A choice of the operator. The clause is the policy key.
  contract      ///< A promise of the engine to its host.
};
constexpr auto names_of(Basis) {
  return name_list("confirmed", "implemented", "recalled", "policy", "contract");
}

/// All three texts are NUL-terminated, and live as long as the program.
struct RuleText {
  Rule rule;
  Basis basis;
  std::string_view id;
  std::string_view clause;
  std::string_view why;
};

const RuleText& explain(Rule rule);
Span<RuleText> all_rules();

}  // namespace mayday
