#include "input/hex.hpp"

#include "support/command.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

TEST_CASE("hex reads the same however a trace viewer spells it") {
  const std::string spelling =
      GENERATE(as<std::string>(), "34041f", "34 04 1F", "34:04:1f", "34-04-1F", "0x34041f",
               "0x34, 0x4, 0X1F", " 3404\r\n1f\n", "340\n41f");
  const Result<Octets> octets = parse_hex(spelling);
  REQUIRE(octets);
  CHECK(*octets == Octets{0x34, 0x04, 0x1F});
}

TEST_CASE("bad hex is refused with its position") {
  CHECK(parse_hex("34 0g").error() == R"("g" at character 5 is not a hex digit)");
  CHECK(parse_hex("34 4 1").error() == R"("4" at character 4 has an odd number of hex digits)");
  CHECK(parse_hex("341\n").error() == R"("341" at character 1 has an odd number of hex digits)");
  CHECK_FALSE(parse_hex("0x"));
}

TEST_CASE("records are separated by lines or semicolons") {
  CHECK(*parse_hex_records("11 f2\r\n\r\n19f1;00\n") ==
        std::vector<Octets>{{0x11, 0xF2}, {0x19, 0xF1}, {0}});
  CHECK(has(parse_hex_records("11\nzz").error(), "record 2: "));
}

TEST_CASE("records are read up to the limit of 4096 and refused past it") {
  std::string records;
  for (int i = 0; i < 4096; ++i) records += "11\n";
  CHECK(parse_hex_records(records)->size() == 4096);
  CHECK(parse_hex_records(records + "11").error() == "more records than the limit of 4096");
  CHECK(parse_hex_records(records + "\r\n"));
}
