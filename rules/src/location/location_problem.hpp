#pragma once

#include "mayday/core/result.hpp"

namespace mayday::detail {

/// `location: ` and then the parts. No part may come from the report: a masked recording keeps
/// its warnings, and must not tell where the caller was.
template <class... Parts>
void add_location_problem(Problems& problems, const Parts&... parts) {
  problems.push_back(Problem::of("location: ", parts...));
}

}  // namespace mayday::detail
