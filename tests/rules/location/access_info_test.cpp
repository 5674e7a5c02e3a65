#include "mayday/location/access_info.hpp"

#include <string>

#include "support/catch.hpp"

using namespace mayday;

namespace {

Cell named_cell(Rat rat, std::uint32_t area, std::uint64_t id, std::string_view plmn = "234-15") {
  Cell cell{rat, *Plmn::parse(plmn), Service::normal};
  cell.area = area;
  cell.cell_id = id;
  return cell;
}

std::string header_on(const Cell& cell) { return std::string(access_network_info(cell).view()); }

std::string header_at(std::string_view bssid) {
  return std::string(wlan_access_network_info(*MacAddress::parse(bssid)).view());
}

}  // namespace

TEST_CASE("each RAT has its access type, and its widths for the area and the cell") {
  CHECK(header_on(named_cell(Rat::gsm, 0x0B21, 0x1A2B)) == "3GPP-GERAN;cgi-3gpp=234150b211a2b");
  CHECK(header_on(named_cell(Rat::umts, 0x0B21, 0x1A2B)) ==
        "3GPP-UTRAN-FDD;utran-cell-id-3gpp=234150b210001a2b");
  CHECK(header_on(named_cell(Rat::lte, 0x0B21, 0x1A2B)) ==
        "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=234150b210001a2b");
  CHECK(header_on(named_cell(Rat::nr, 0x0B1A21, 0x1A2B)) ==
        "3GPP-NR-FDD;utran-cell-id-3gpp=234150b1a21000001a2b");
}

TEST_CASE("an MNC keeps its own length, and an LTE area of the 5G core takes six digits") {
  CHECK(header_on(named_cell(Rat::lte, 1, 2, "310-026")) ==
        "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=31002600010000002");
  CHECK(header_on(named_cell(Rat::lte, 0x10000, 2)) ==
        "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=234150100000000002");
}

TEST_CASE("a cell that cannot be named still gives its access type") {
  Cell cell = named_cell(Rat::nr, 1, 2);
  cell.duplex = Duplex::tdd;
  cell.area.reset();
  CHECK(header_on(cell) == "3GPP-NR-TDD");
  CHECK(cellular_network_info(cell, {}).empty());
  CHECK(header_on(Cell()).empty());
}

TEST_CASE("an id is valid up to the bits that its RAT has") {
  const auto [rat, bits] = GENERATE(
      table<Rat, unsigned>({{Rat::gsm, 16}, {Rat::umts, 28}, {Rat::lte, 28}, {Rat::nr, 36}}));
  const std::uint64_t too_large = std::uint64_t{1} << bits;
  CHECK(has_valid_ids(named_cell(rat, 0xFFFF, too_large - 1)));
  CHECK_FALSE(has_valid_ids(named_cell(rat, 1, too_large)));
  CHECK_FALSE(has_valid_ids(named_cell(rat, 0x1000000, 1)));
  CHECK(header_on(named_cell(rat, 1, too_large)).find(';') == std::string::npos);
}

TEST_CASE("a WLAN is named by its access point, unless that is a placeholder") {
  CHECK(header_at("44-45-53-54-00-AB") == "IEEE-802.11;i-wlan-node-id=4445535400ab");
  CHECK(header_at("02:00:00:00:00:00") == "IEEE-802.11");
  CHECK(wlan_access_network_info(std::nullopt).view() == "IEEE-802.11");
}

TEST_CASE("the longest Cellular-Network-Info is written whole") {
  const Cell cell = named_cell(Rat::lte, 0xFFFFFF, 0xFFFFFFF, "310-260");
  CHECK(cellular_network_info(cell, std::chrono::hours(2)).view() ==
        "3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=310260fffffffffffff;cell-info-age=7200");
}
