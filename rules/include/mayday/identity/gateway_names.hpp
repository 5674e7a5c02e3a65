#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "mayday/identity/addresses.hpp"
#include "mayday/identity/plmn.hpp"

/// The DNS names of the gateways behind a WLAN (TS 23.003 14.7, 19.4.2.9, 19.4.2.9A, 28.3.2.2).
namespace mayday {

enum class EpdgPurpose : std::uint8_t { emergency, ordinary };

/// A location area, or a tracking area of EPS or 5GS.
struct Area {
  enum class Kind : std::uint8_t { location, eps_tracking, nr_tracking };
  Kind kind;
  std::uint32_t code;  ///< 16 bits, or 24 for 5GS. Higher bits are ignored.
};

Host epdg_name(EpdgPurpose purpose, Plmn plmn);               // 19.4.2.9A.2
Host epdg_name(EpdgPurpose purpose, Plmn plmn, Area area);    // 19.4.2.9A.3
Host visited_country_name(EpdgPurpose purpose, Mcc country);  // 19.4.2.9A.4
Host emergency_numbers_name(Mcc country);                     // 19.4.2.9A.6

/// The network that an ePDG name of either purpose stands for (19.4.2.9A.5). A name cannot show
/// the MNC's length, so a leading 0 is read as padding. A name may also have lost its padding.
std::optional<Plmn> plmn_of_epdg_name(std::string_view name);

// An N3IWF has no emergency name of its own (TS 23.501 6.3.6.4.2).
Host n3iwf_name(Plmn plmn);  // 28.3.2.2.2
/// 28.3.2.2.3. A location area names no N3IWF, so it gives the name of the PLMN.
Host n3iwf_name(Plmn plmn, Area area);
Host visited_country_n3iwf_name(Mcc country);  // 28.3.2.2.4, for emergency services
/// As plmn_of_epdg_name().
std::optional<Plmn> plmn_of_n3iwf_name(std::string_view name);

Host wapn_operator_id(Plmn plmn);  // 14.7.2
Host emergency_wapn(Plmn plmn);    // 14.7.1
/// The alternative operator identifier (14.7.3). It fails for a realm that no W-APN can hold.
Result<Host> wapn_operator_id(const Host& realm);

/// The IDr that marks a tunnel to an ePDG as an emergency one (TS 24.302 7.2.5).
Host emergency_idr();

}  // namespace mayday
