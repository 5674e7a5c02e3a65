#pragma once

#include "mayday/access/cell.hpp"
#include "mayday/core/result.hpp"
#include "mayday/core/span.hpp"

namespace mayday::detail {

/// The cell that a host's report means: with the service that it implies, without a placeholder for
/// its PLMN, and with the flags of its network feature support IE, if it has one that can be read.
Cell reported_cell(const Cell& given, Bytes feature_support, Problems& problems);

}  // namespace mayday::detail
