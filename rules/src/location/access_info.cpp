#include "mayday/location/access_info.hpp"

#include "core/digits.hpp"
#include "mayday/core/ascii.hpp"

namespace mayday {
namespace {

/// How many hex digits the area code and the cell's id take.
struct IdWidths {
  unsigned area;
  unsigned cell;
};

IdWidths widths_on(const Cell& cell) {
  if (cell.rat == Rat::gsm) return {4, 4};
  if (cell.rat == Rat::nr) return {6, 9};
  // An LTE cell of the 5G core has that core's longer area code.
  return {cell.rat == Rat::lte && cell.area > 0xFFFFU ? 6U : 4U, 7};
}

void append_hex(AccessInfo& text, std::uint64_t value, unsigned width) {
  while (width-- > 0) text.append(detail::lower_hex[value >> (4 * width) & 0xFU]);
}

AccessInfo access_type(const Cell& cell) {
  const std::string_view duplex = cell.duplex == Duplex::tdd ? "-TDD" : "-FDD";
  switch (cell.rat) {
    case Rat::gsm:
      return AccessInfo::of("3GPP-GERAN");
    case Rat::umts:
      return AccessInfo::of("3GPP-UTRAN", duplex);
    case Rat::lte:
      return AccessInfo::of("3GPP-E-UTRAN", duplex);
    case Rat::nr:  // TS 23.167 H.2: satellite access must show.
      return AccessInfo::of("3GPP-NR", cell.orbit ? "-SAT" : duplex);
    case Rat::none:
      break;
  }
  return {};
}

bool can_be_named(const Cell& cell) {
  return cell.cell_id && cell.area && cell.plmn && cell.rat != Rat::none && has_valid_ids(cell);
}

}  // namespace

bool has_valid_ids(const Cell& cell) {
  const IdWidths widths = widths_on(cell);
  return cell.area.value_or(0) >> (4 * widths.area) == 0 &&
         cell.cell_id.value_or(0) >> (4 * widths.cell) == 0;
}

AccessInfo access_network_info(const Cell& cell) {
  AccessInfo info = access_type(cell);
  if (!can_be_named(cell)) return info;
  info.append(cell.rat == Rat::gsm ? ";cgi-3gpp=" : ";utran-cell-id-3gpp=");
  const Text<7> plmn = cell.plmn->text();
  for (const char each : plmn.view()) {
    if (ascii::is_digit(each)) info.append(each);
  }
  const IdWidths widths = widths_on(cell);
  append_hex(info, *cell.area, widths.area);
  append_hex(info, *cell.cell_id, widths.cell);
  return info;
}

AccessInfo wlan_access_network_info(const std::optional<MacAddress>& bssid) {
  auto info = AccessInfo::of("IEEE-802.11");
  // Android gives the second to a program that may not know where it is.
  if (!bssid || bssid->view() == "000000000000" || bssid->view() == "020000000000") return info;
  info.append(";i-wlan-node-id=");
  for (const char digit : bssid->view()) info.append(ascii::to_lower(digit));
  return info;
}

AccessInfo cellular_network_info(const Cell& cell, std::chrono::seconds age) {
  if (!can_be_named(cell)) return {};
  return AccessInfo::of(access_network_info(cell), ";cell-info-age=", age.count());
}

}  // namespace mayday
