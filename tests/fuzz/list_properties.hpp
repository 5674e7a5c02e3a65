#pragma once

#include "fuzz/properties.hpp"
#include "mayday/numbers/dial_string.hpp"
#include "mayday/numbers/number_list.hpp"

namespace mayday::test {

/// Dialling any entry finds that entry, and gives a well-formed URN.
inline void expect_usable(const NumberList& list) {
  EXPECT(list.size() <= NumberList::max_entries);
  for (const NumberList::Entry& entry : list) {
    const auto dialled = short_number_of(entry.number.text());
    EXPECT(dialled && list.find(*dialled) == &entry);
    const auto urn = ServiceUrn::parse(list.urn(entry));
    EXPECT(urn && *urn == list.urn(entry));
    EXPECT(entry.has_urn || (entry.categories | listed_categories) == listed_categories);
  }
}

/// The decoder's result, once its problems have proved readable.
template <class List, class Input>
List decoded(List (*decode)(Input, Problems&), Input input) {
  Problems problems;
  List list = decode(input, problems);
  expect_readable(problems);
  return list;
}

}  // namespace mayday::test
