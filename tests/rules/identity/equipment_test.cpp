#include "mayday/identity/equipment.hpp"

#include "support/parsed.hpp"

namespace mayday::test {

TEST_CASE("the IMEI's check digit follows TS 23.003 annex B") {
  CHECK(parsed<Imei>("26053179311383").check_digit() == '7');
  CHECK(parsed<Imei>("90420156025763").check_digit() == '7');
  CHECK(parsed<Imei>("21955128888888").check_digit() == '5');
  CHECK(parsed<Imei>("00000000000000").check_digit() == '0');
}

TEST_CASE("an IMEI is kept as given, whatever its check digit") {
  const std::string imei = "21955128888888" + std::to_string(GENERATE(range(0, 10)));
  CHECK(parsed<Imei>(imei).view() == imei);
}

TEST_CASE("14 digits and an IMEISV get the spare digit") {
  const auto* text = GENERATE("90420156025763", "9042015602576342", "90420156-025763 0");
  CHECK(parsed<Imei>(text).view() == "904201560257630");
}

TEST_CASE("a malformed IMEI is refused with its fault") {
  CHECK(refusal<Imei>("1") == R"(IMEI "1": has 1 digit, expected 15 (or 14, or an IMEISV's 16))");
  CHECK(refusal<Imei>("2195a") == R"(IMEI "2195a": character 5 is "a", expected a digit)");
  CHECK_FALSE(Imei::parse(GENERATE("", "2195512888888", "21955128888888888")));
}

TEST_CASE("every spelling of a MAC address gives twelve upper-case digits") {
  const auto* text =
      GENERATE("44-45-53-54-00-AB", "44:45:53:54:00:ab", "4445.5354.00aB", "4445535400ab");
  CHECK(parsed<MacAddress>(text).view() == "4445535400AB");
}

TEST_CASE("a malformed MAC address is refused with its fault") {
  CHECK(refusal<MacAddress>("44-45") == R"(MAC address "44-45": has 4 hex digits, expected 12)");
  CHECK(refusal<MacAddress>("4g") ==
        R"(MAC address "4g": character 2 is "g", expected a hex digit)");
  CHECK_FALSE(MacAddress::parse("44-45-53-54-00-AB-01"));
}

TEST_CASE("an IPv4 address is held as plain dotted decimal") {
  const auto address = parsed<IpAddress>(GENERATE("129.144.52.38", "129.144.052.038"));
  CHECK(address.view() == "129.144.52.38");
  CHECK_FALSE(address.is_v6());
}

TEST_CASE("every IPv6 spelling of RFC 4291 2.2 gives all eight groups") {
  const auto [text, groups] = GENERATE(table<const char*, const char*>({
      {"2001:DB8:0:0:8:800:200C:417A", "2001:0DB8:0000:0000:0008:0800:200C:417A"},
      {"2001:db8::8:800:200c:417a", "2001:0DB8:0000:0000:0008:0800:200C:417A"},
      {"FF01::101", "FF01:0000:0000:0000:0000:0000:0000:0101"},
      {"::1", "0000:0000:0000:0000:0000:0000:0000:0001"},
      {"::", "0000:0000:0000:0000:0000:0000:0000:0000"},
      {"1:2:3:4:5:6:7::", "0001:0002:0003:0004:0005:0006:0007:0000"},
      {"0:0:0:0:0:0:13.1.68.3", "0000:0000:0000:0000:0000:0000:0D01:4403"},
      {"::FFFF:129.144.52.38", "0000:0000:0000:0000:0000:FFFF:8190:3426"},
      {"fe80::1%wlan0", "FE80:0000:0000:0000:0000:0000:0000:0001"},
      {"[fe80::1%wlan0]", "FE80:0000:0000:0000:0000:0000:0000:0001"},
  }));
  CHECK(parsed<IpAddress>(text).view() == groups);
  CHECK(parsed<IpAddress>(text).is_v6());
}

TEST_CASE("a malformed IP address is refused with its fault") {
  const auto [text, fault] = GENERATE(table<std::string, std::string>({
      {"", "is empty"},
      {"1.2.3", "has 3 octets, expected 4"},
      {"1.2.3.4.5", "has 5 octets, expected 4"},
      {"1..3.4", "an octet is missing at character 3"},
      {"1.256.3.4", "the octet at character 3 is not 0 to 255"},
      {"1.2.3.4294967297", "the octet at character 7 is not 0 to 255"},
      {"1.2.x.4", R"(character 5 is "x", expected a digit or a dot)"},
      {"1:2:3", R"(has 3 groups, expected 8, or "::")"},
      {"1:2:3:4:5:6:7:8:9", "has more than 8 groups"},
      {"1:2:3:4:5:6:7:1.2.3.4", "has more than 8 groups"},
      {"1:2:3:4::5:6:7:8", R"(has 8 groups, expected at most 7 beside "::")"},
      {"1::2::3", R"(has a second "::" at character 5)"},
      {":::", R"(has a second "::" at character 2)"},
      {"::1:", "a group is missing at character 5"},
      {"::12345", "the group at character 3 has more than 4 hex digits"},
      {"1.2.3.4::", R"(character 2 is ".", expected a hex digit or a colon)"},
      {"[::1", R"(does not end with "]")"},
      {"[]", R"(has 0 groups, expected 8, or "::")"},
  }));
  CHECK(refusal<IpAddress>(text) == "IP address \"" + text + "\": " + fault);
}

TEST_CASE("a UUID is held in lower case, and refused when out of shape") {
  CHECK(parsed<Uuid>("F81D4FAE-7DEC-11D0-A765-00A0C91E6BF6").view() ==
        "f81d4fae-7dec-11d0-a765-00a0c91e6bf6");
  CHECK(refusal<Uuid>("f81d") == R"(UUID "f81d": has 4 characters, expected 36)");
  CHECK_FALSE(Uuid::parse("f81d4fae07dec-11d0-a765-00a0c91e6bf6"));
  CHECK_FALSE(Uuid::parse("f81d4fae-7dec-11d0-a765-00a0c91e6bf>"));
}

}  // namespace mayday::test
