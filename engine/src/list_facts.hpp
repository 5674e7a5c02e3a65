#pragma once

#include "step.hpp"

/// The facts that bring lists of numbers.
namespace mayday::detail {

void add_decoded(NumberList& list, Span<ListedNumber> entries, Step& step);
void add_all(NumberList& list, const NumberList& more);

}  // namespace mayday::detail
