#pragma once

#include <string_view>

#include "mayday/numbers/list_decoders.hpp"

namespace mayday::detail {

/// Some lines of a +CEN report. A modem may give each as a result of its own.
struct CenLines {
  NetworkLists lists;
  bool starts_report = false;  ///< One of them is +CEN1.
  bool has_validity = false;   ///< One of them is +CEN3.
};

CenLines read_cen_lines(std::string_view text, Problems& problems);

}  // namespace mayday::detail
