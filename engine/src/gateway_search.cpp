#include "gateway_search.hpp"

#include <algorithm>

#include "step.hpp"

namespace mayday::detail {

void GatewaySearch::take_next(const GatewaySelection& selection) {
  current = left.front();
  left.erase(left.begin());
  name = selection.name_of(*current);
}

void GatewaySearch::list_country_gateways(const GatewaySelection& selection, Step& step) {
  const Span<std::string_view> records = step.answer().done->records;
  InlineVector<Plmn, 12> listed;
  for (const std::string_view record : records) {
    if (const auto plmn = plmn_of_epdg_name(record)) {
      listed.push_back(*plmn);
    } else {
      step.warn(Problem::of("records: ", quoted_input(record), " is not the name of an ePDG"));
    }
  }
  left = listed.empty() && !records.empty() ? selection.candidates_after_unreadable_answer()
                                            : selection.candidates_after_query(Span<Plmn>(listed));
}

void GatewaySearch::keep_addresses(Span<std::uint32_t> passed, Step& step) {
  for (const std::string_view record : step.answer().done->records) {
    const auto address = Host::parse(record);
    if (!address) {
      step.warn(Problem::of("records: ", address.error()));
      continue;
    }
    const std::uint32_t mark = mark_of(*address);
    const bool is_passed = std::find(passed.begin(), passed.end(), mark) != passed.end();
    if (!is_passed && !failed.contains(mark) && !addresses.contains(*address)) {
      addresses.push_back(*address);
    }
  }
}

}  // namespace mayday::detail
