#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "android/carrier_xml.hpp"
#include "mayday/identity/imsi.hpp"

/// Which SIM is meant, and which files and blocks are for it.
namespace mayday::tools {

/// What is known of the SIM.
struct CarrierSim {
  bool is_unknown() const { return !carrier_id && !plmn && !imsi && !gid1 && !gid2 && !spn; }

  std::optional<std::uint32_t> carrier_id{};
  std::optional<Plmn> plmn{};
  std::optional<Imsi> imsi{};
  std::optional<std::string> gid1{};
  std::optional<std::string> gid2{};
  std::optional<std::string> spn{};
};

/// What a name such as carrier_config_carrierid_7_Name.xml or carrier_config_mccmnc_00101.xml says.
CarrierSim sim_named_by(std::string_view path);

/// Whether a file with that name can be for this SIM.
bool is_file_for(const CarrierSim& named, const CarrierSim& sim);

/// From the best to the worst, so that a block's verdict is the greatest of its filters'.
enum class FilterVerdict : std::uint8_t { passes, unknown, unreadable, fails };

/// `unknown` if it asks for something that is not known of the SIM, or is about the device.
FilterVerdict judge_filter(const CarrierFilter& filter, const CarrierSim& sim);

}  // namespace mayday::tools
