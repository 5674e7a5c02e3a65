#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "input/faults.hpp"

/// The syntax of Android's carrier configuration files.
namespace mayday::tools {

/// A named value, or an item of a list.
struct CarrierSetting {
  enum class Kind : std::uint8_t { flag, number, text, numbers, texts, bundle, other };

  InputFault note(std::string problem) const { return {*file, position, name, std::move(problem)}; }

  const std::string* file;
  Position position;
  std::string name;  ///< An item has that of its list.
  Kind kind = Kind::other;
  long long number = 0;  ///< 1 or 0 for a flag.
  std::string text{};
  std::vector<CarrierSetting> items{};
};

/// An attribute of <carrier_config>, such as gid1="20FF".
struct CarrierFilter {
  friend bool operator==(const CarrierFilter& a, const CarrierFilter& b) {
    return a.name == b.name && a.value == b.value;
  }

  std::string name;
  std::string value;
};

/// One <carrier_config>, which applies to a SIM that passes all its filters.
struct CarrierBlock {
  Position position;
  std::vector<CarrierFilter> filters{};
  std::vector<CarrierSetting> settings{};
};

/// The settings point to the document's name.
Parsed<std::vector<CarrierBlock>> parse_carrier_xml(const Document& document);

}  // namespace mayday::tools
