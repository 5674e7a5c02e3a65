#include "gateway_search.hpp"

#include <algorithm>
#include <utility>

#include "core/contains.hpp"
#include "step.hpp"

namespace mayday::detail {

void GatewaySearch::take_next(const GatewaySelection& selection) {
  current = left.front();
  left.erase(left.begin());
  name = selection.name_of(*current);
}

void GatewaySearch::list_country_gateways(const GatewaySelection& selection, Step& step) {
  using Outcome = CountryAnswers::Outcome;
  if (const event::Done* done = step.answer().done) {
    answers.outcome = std::max(answers.outcome, Outcome::empty);
    for (const std::string_view record : done->records) {
      const auto plmn = plmn_of_name(current->node, record);
      answers.outcome = std::max(answers.outcome, plmn ? Outcome::listed : Outcome::unreadable);
      if (plmn) {
        answers.listed.push_back({*plmn, current->node});
      } else {
        step.warn(Problem::of("records: ", quoted_input(record), " is not the name of an ",
                              current->node == GatewayNode::n3iwf ? "N3IWF" : "ePDG"));
      }
    }
  }
  if (!left.empty() && left.front().kind == Gateway::Kind::country_query) return;
  left = selection.candidates_after(std::exchange(answers, {}));
}

void GatewaySearch::keep_addresses(Span<std::uint32_t> passed, Step& step) {
  for (const std::string_view record : step.answer().done->records) {
    const auto address = Host::parse(record);
    if (!address) {
      step.warn(Problem::of("records: ", address.error()));
      continue;
    }
    const std::uint32_t mark = mark_of(*address);
    const bool is_passed = contains(passed, mark);
    if (!is_passed && !failed.contains(mark) && !addresses.contains(*address)) {
      addresses.push_back(*address);
    }
  }
}

void GatewaySearch::yield_to_other_kind() {
  if (addresses.empty() || left.empty()) return;
  const Gateway next = left.front();
  const bool is_other_kind = next.node != current->node && next.plmn == current->plmn &&
                             next.kind != Gateway::Kind::country_query;
  if (!is_other_kind || !left.push_back(*current)) return;
  std::rotate(left.begin() + 1, &left.back(), left.end());
  addresses.clear();
}

}  // namespace mayday::detail
