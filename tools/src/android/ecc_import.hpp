#pragma once

#include "input/faults.hpp"
#include "mayday/policy/policy.hpp"

namespace mayday::tools {

struct EccImport {
  Policy policy;      ///< Valid: the defaults, with `numbers`.
  InputFaults notes;  ///< What could not be carried over.
};

/// Android's emergency number database, eccdata.txt. An entry that cannot be used is left out with
/// a note; bad syntax, or a file without any number, is refused.
Parsed<EccImport> import_ecc(const Document& document);

}  // namespace mayday::tools
