#include "mayday/explain/rule.hpp"

namespace mayday {
namespace {

constexpr RuleText rule_table[] = {
#define MAYDAY_RULE(id, basis, clause, why) {Rule::id, Basis::basis, #id, clause, why},
#include "mayday/explain/handset_rules.inc"
#include "mayday/explain/network_rules.inc"
#undef MAYDAY_RULE
};

}  // namespace

const RuleText& explain(Rule rule) { return rule_table[static_cast<std::size_t>(rule)]; }

Span<RuleText> all_rules() { return rule_table; }

}  // namespace mayday
