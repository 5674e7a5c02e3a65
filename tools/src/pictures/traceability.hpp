#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "mayday/explain/rule.hpp"
#include "scenario/scenario.hpp"

/// Where each rule comes from, and what exercises it.
namespace mayday::tools {

enum class RuleSource : std::uint8_t { specification, policy, contract };
constexpr auto names_of(RuleSource) {
  return name_list("specification", "policy", "host contract");
}
RuleSource source_of(Basis basis);

/// A file, and the rules that it exercises.
struct Witness {
  std::string file;
  std::set<Rule> rules;
};

struct Witnesses {
  std::vector<Witness> scenarios;
  std::vector<Witness> tests;
};

std::vector<Rule> unexercised_rules(const Witnesses& witnesses);

/// The page docs/rules.md. Its links suit files that are named from the top of the project.
std::string rules_markdown(const Witnesses& witnesses);

}  // namespace mayday::tools
