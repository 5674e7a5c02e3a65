#include "mayday/numbers/list_decoders.hpp"
#include "support/catch.hpp"
#include "support/list_text.hpp"

using namespace mayday;
using namespace mayday::test;

namespace {

// The entries, then a line for each problem.
std::string with_problems(const NumberList& list, const Problems& problems) {
  return services_in(list) + (problems.empty() ? "" : "\n") + lines_of(problems);
}

std::string enl_reading(std::string_view hex) {
  Problems problems;
  return with_problems(decode_enl(octets_of(hex), problems), problems);
}

std::string eenl_reading(std::string_view hex) {
  Problems problems;
  return with_problems(decode_eenl(octets_of(hex), problems).numbers, problems);
}

std::string ef_ecc_reading(std::initializer_list<std::string_view> hex_records) {
  std::vector<Octets> owned;
  for (const std::string_view hex : hex_records) owned.push_back(octets_of(hex));
  const std::vector<Bytes> records(owned.begin(), owned.end());
  Problems problems;
  return with_problems(decode_ef_ecc(records, problems), problems);
}

std::string sim_ecc_reading(std::string_view hex) {
  Problems problems;
  return with_problems(decode_sim_ecc(octets_of(hex), problems), problems);
}

}  // namespace

TEST_CASE("the local lists of live networks give their services") {
  CHECK(enl_reading("3404031f19f1") == "911=sos");
  CHECK(enl_reading("34 08 03 1F 19 F1 03 1f 11 f2") == "911=sos 112=sos");
  CHECK(enl_reading("3410031f11f2030199f7030499f8030299f9") ==
        "112=sos 997=sos.police 998=sos.fire 999=sos.ambulance");
}

TEST_CASE("a local list gives category bits 1 to 5 only") {
  Problems problems;
  const NumberList list = decode_enl_entries(octets_of("030611F9 03E111F0 0300BA43"), problems);
  CHECK(category_in(list, "119") == 0x06);
  CHECK(category_in(list, "110") == 0x01);
  CHECK(category_in(list, "*#34") == 0);
  CHECK(problems.empty());
}

TEST_CASE("a local list that is cut off keeps its whole entries, and no part of a number") {
  CHECK(enl_reading("3408030111f0") ==
        "110=sos.police\nENL octet 2: the length is 8, but 4 octets follow");
  CHECK(enl_reading("3407 030111f0 030211") == "110=sos.police\nENL octet 7: the entry is cut off");
}

TEST_CASE("octets after a local list are not read as entries") {
  CHECK(enl_reading("3404 030111f0 030211f2") ==
        "110=sos.police\nENL octet 2: the length is 4, but 8 octets follow");
}

TEST_CASE("a bad entry of a local list costs no other entry") {
  const std::string bad = GENERATE("00", "0101", "0301f121", "0301ffff", "0a01111111111111111111");
  Problems problems;
  const NumberList list = decode_enl_entries(octets_of("030111f0" + bad + "030411f9"), problems);
  CHECK(services_in(list) == "110=sos.police 119=sos.fire");
  CHECK(mentions(problems, "ENL octet 5: the number"));
}

TEST_CASE("another element is not taken for a list") {
  CHECK(enl_reading("7a04030111f0") ==
        "\nENL octet 1: the element must start with 0x34 and its length");
  CHECK(eenl_reading("") == "\nEENL octet 1: the element must start with 0x7A and its length");
}

TEST_CASE("an extended list gives its packed sub-services") {
  CHECK(eenl_reading("7a001e0002214303e7f01c0211f50ef0373b3d2ebbda75777a9c8687d90299f900") ==
        "1234=sos.gas 115=sos.police.municipal 999=sos");
}

TEST_CASE("seven octets of sub-services hold eight characters, or seven and padding") {
  CHECK(eenl_reading("7a000c00 0211f7 07 ED77DD4D0FA7DD") == "117=sos.mountain");
  CHECK(eenl_reading("7a000c00 0211f7 07 7479D86C4E8F1B") == "117=sos.traffic");
  CHECK(eenl_reading("7a000c00 0211f7 07 7479D86C4E8F01") == "117=sos.traffic");
}

TEST_CASE("only bit 1 of an extended list's first octet gives its validity") {
  Problems problems;
  CHECK(decode_eenl(octets_of("7a0005 01 02414100"), problems).validity == Validity::plmn);
  CHECK(decode_eenl(octets_of("7a0005 fe 02414100"), problems).validity == Validity::country);
}

TEST_CASE("a number with broken sub-services stays, as plain sos") {
  CHECK(eenl_reading("7a000a00 0211f7 01 0a 02414100") ==
        "117=sos 1414=sos\n"
        R"(EENL octet 5: the sub-service "\x0a" must be letters, digits and inner hyphens)");
  CHECK(eenl_reading("7a000b00 02414100 0211f7 03e7f0") ==
        "1414=sos 117=sos\nEENL octet 9: the entry is cut off");
}

TEST_CASE("a USIM's records give a code and, in their last octet, a category") {
  CHECK(ef_ecc_reading({"19f3ff4c6f63616cffff02"}) == "913=sos.ambulance");
  CHECK(ef_ecc_reading({"19f1ff01", "214365ff"}) == "911=sos.police 123456=sos");
}

TEST_CASE("a blank card has no numbers and no problems") {
  CHECK(ef_ecc_reading({"ffffffff", "ffffffffffffffffffffffffffffff00"}).empty());
}

TEST_CASE("a short USIM record costs no other record") {
  CHECK(ef_ecc_reading({"11", "11f8ff", "11f0ff01"}) ==
        "118=sos 110=sos.police\nEF_ECC record 1: a code has 3 octets, not 1\n"
        "EF_ECC record 2: the category octet is missing");
}

TEST_CASE("a 2G card's file gives its used slots") {
  CHECK(sim_ecc_reading("00f0ff11f2ff88f8ffffffffffffff") == "000=sos 112=sos 888=sos");
  CHECK(sim_ecc_reading("11f2ff 99") == "112=sos\nEF_ECC octet 4: a code has 3 octets, not 1");
}
