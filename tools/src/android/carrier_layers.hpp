#pragma once

#include <functional>
#include <list>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "android/carrier_filters.hpp"

/// Lays files, their blocks and their parents over each other, as a phone does.
namespace mayday::tools {

/// The file of a parent that `child` names, or nullopt if there is none.
using ParentFinder = std::function<std::optional<Parsed<Document>>(const std::string& child,
                                                                   std::uint32_t carrier_id)>;

/// Looks in the child's folder.
std::optional<Parsed<Document>> find_parent_beside(const std::string& child,
                                                   std::uint32_t carrier_id);

/// The last value of each name.
using CarrierSettings = std::map<std::string, CarrierSetting, std::less<>>;

struct CarrierLayers {
  CarrierSettings settings;
  std::vector<std::string> files;  ///< Those that were used, the lowest first.
  InputFaults notes;
};

/// The settings point into `documents`, to which the parents that were found are added.
Parsed<CarrierLayers> lay_carrier_files(std::list<Document>& documents, const CarrierSim& sim,
                                        const ParentFinder& find_parent);

}  // namespace mayday::tools
