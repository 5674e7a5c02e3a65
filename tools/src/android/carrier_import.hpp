#pragma once

#include <list>
#include <string>

#include "android/carrier_translation.hpp"

namespace mayday::tools {

struct CarrierRequest {
  CarrierSim sim{};
  FinalRefusals final_refusals = FinalRefusals::leave_out;
  ParentFinder find_parent = find_parent_beside;
};

struct CarrierImport {
  OperatorPolicy given;     ///< Valid, and without any of the device's keys.
  std::string description;  ///< It names the files that were used.
  InputFaults notes;        ///< What could not be carried over, or not as it was.
};

/// Android's carrier configuration. A later document lies over an earlier one. A setting that
/// cannot be used is left out with a note; bad XML, or a value of the wrong type, is refused.
Parsed<CarrierImport> import_carrier(std::list<Document> documents, const CarrierRequest& request);

}  // namespace mayday::tools
