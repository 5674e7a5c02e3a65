#pragma once

#include <chrono>
#include <optional>

#include "mayday/access/cell.hpp"
#include "mayday/core/text.hpp"
#include "mayday/identity/equipment.hpp"

/// The values of the SIP headers that say through which cell or access point a request comes.
namespace mayday {

using AccessInfo = Text<79>;

/// Whether the cell's id and area code fit the fields that its RAT has for them (TS 23.003 4.3.1,
/// 19.6, 19.6A). What is unknown fits.
bool has_valid_ids(const Cell& cell);

/// P-Access-Network-Info (RFC 7315 4.4). It names the cell only if its PLMN, area and id are known.
AccessInfo access_network_info(const Cell& cell);
AccessInfo wlan_access_network_info(const std::optional<MacAddress>& bssid);

/// Cellular-Network-Info, for a request over WLAN. Empty if it cannot name the cell.
AccessInfo cellular_network_info(const Cell& cell, std::chrono::seconds age);

}  // namespace mayday
