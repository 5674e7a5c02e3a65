#include "pictures/traceability.hpp"

#include <algorithm>
#include <filesystem>

#include "core/digits.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

constexpr std::string_view rules_introduction = R"(# Rules

Every action of the engine, and every decision of the simulated network, names one of these rules.
`scripts/regenerate` writes this page from [the table of rules](../rules/include/mayday/explain).

| Basis | Meaning | Rules |
|---|---|---|
)";

/// In the order of Basis.
constexpr auto basis_meanings =
    name_list("Read in the specification, or in a change request to it",
              "Seen in another implementation; the specification's text was not read",
              "Neither read nor seen. No conformance is claimed from it",
              "A choice of the operator. The clause is a [policy key](policy.md)",
              "A promise of the engine to its host, or of the simulated network to a scenario");
static_assert(basis_meanings.size() == all_names<Basis>.size());

constexpr std::string_view rules_legend = R"(
A scenario exercises a rule when it expects that rule by its id, and a test file when it names the
rule inside an assertion. The last column counts both, and links to the one of each that asserts the
fewest other rules. The tests fail if a rule has neither.
)";

/// In the order of RuleSource.
constexpr auto source_headings =
    name_list("From specifications", "From policy", "From the host contract");

/// The most specific first.
std::vector<const Witness*> witnesses_of(Rule rule, const std::vector<Witness>& all) {
  std::vector<const Witness*> found;
  for (const Witness& witness : all) {
    if (witness.rules.count(rule) != 0) found.push_back(&witness);
  }
  std::stable_sort(found.begin(), found.end(), [](const Witness* a, const Witness* b) {
    return a->rules.size() < b->rules.size();
  });
  return found;
}

/// As the target of a link in docs/, percent-encoded (RFC 3986 2.1).
std::string link_target(const std::string& file) {
  constexpr std::string_view plain = "/._-";
  std::string target;
  for (const char c : (std::filesystem::path("..") / file).lexically_normal().generic_string()) {
    const bool is_plain = ascii::is_alphanumeric(c) || plain.find(c) != std::string_view::npos;
    target += is_plain ? concat(c) : concat('%', detail::hex_of(c, detail::upper_hex));
  }
  return target;
}

std::string evidence_for(Rule rule, const Witnesses& witnesses) {
  std::vector<std::string> links;
  const auto add_link = [&](const std::vector<Witness>& all, std::string_view noun) {
    const std::vector<const Witness*> found = witnesses_of(rule, all);
    if (found.empty()) return;
    links.push_back(concat('[', found.size(), ' ', noun, found.size() == 1 ? "" : "s", "](",
                           link_target(found.front()->file), ')'));
  };
  add_link(witnesses.scenarios, "scenario");
  add_link(witnesses.tests, "test file");
  return links.empty() ? "**nothing**" : joined(links, ", ");
}

std::string basis_rows() {
  std::string rows;
  const Span<RuleText> rules = all_rules();
  for (std::size_t i = 0; i < basis_meanings.size(); ++i) {
    const auto count = std::count_if(rules.begin(), rules.end(), [&](const RuleText& rule) {
      return rule.basis == static_cast<Basis>(i);
    });
    rows += concat("| ", all_names<Basis>[i], " | ", basis_meanings[i], " | ", count, " |\n");
  }
  return rows;
}

std::string rule_rows(RuleSource source, const Witnesses& witnesses) {
  std::string rows = "| Rule | Clause | Basis | Reason | Exercised by |\n|---|---|---|---|---|\n";
  for (const RuleText& rule : all_rules()) {
    if (source_of(rule.basis) != source) continue;
    const std::string_view quote = source == RuleSource::policy ? "`" : "";
    rows += concat("| `", rule.id, "` | ", quote, rule.clause, quote, " | ", name_of(rule.basis),
                   " | ", rule.why, " | ", evidence_for(rule.rule, witnesses), " |\n");
  }
  return rows;
}

}  // namespace

RuleSource source_of(Basis basis) {
  if (basis == Basis::policy) return RuleSource::policy;
  return basis == Basis::contract ? RuleSource::contract : RuleSource::specification;
}

std::vector<Rule> unexercised_rules(const Witnesses& witnesses) {
  std::vector<Rule> rules;
  for (const RuleText& text : all_rules()) {
    if (witnesses_of(text.rule, witnesses.scenarios).empty() &&
        witnesses_of(text.rule, witnesses.tests).empty()) {
      rules.push_back(text.rule);
    }
  }
  return rules;
}

std::string rules_markdown(const Witnesses& witnesses) {
  std::string page = concat(rules_introduction, basis_rows(), rules_legend);
  for (std::size_t i = 0; i < source_headings.size(); ++i) {
    page += concat("\n## ", source_headings[i], "\n\n",
                   rule_rows(static_cast<RuleSource>(i), witnesses));
  }
  return page;
}

}  // namespace mayday::tools
