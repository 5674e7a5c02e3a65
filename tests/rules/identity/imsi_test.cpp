#include "mayday/identity/imsi.hpp"

#include "support/parsed.hpp"

namespace mayday::test {

TEST_CASE("the card's MNC length decides where the IMSI's home network ends") {
  CHECK(Imsi::parse("234150999999999", 2)->home().text() == "234-15");
  CHECK(Imsi::parse("234150999999999", 3)->home().text() == "234-150");
  CHECK(Imsi::parse("310260123456789", 2)->home().text() == "310-26");
}

TEST_CASE("without an MNC length an IMSI takes its country's usual one") {
  const std::string home =
      GENERATE("001-01", "234-15", "262-01", "302-720", "310-260", "316-010", "334-020", "338-050",
               "374-12", "374-130", "404-45", "405-52", "405-857", "722-310", "724-05", "732-101");
  const std::string imsi = home.substr(0, 3) + home.substr(4) + "123456789";
  CHECK(parsed<Imsi>(imsi).home().text() == home);
}

TEST_CASE("a malformed IMSI is refused with its fault") {
  CHECK(refusal<Imsi>("23415") == R"(IMSI "23415": has 5 digits, expected 6 to 15)");
  CHECK(refusal<Imsi>("2341509999999990") ==
        R"(IMSI "2341509999999990": has 16 digits, expected 6 to 15)");
  CHECK(refusal<Imsi>("234150\r\n") ==
        R"(IMSI "234150\x0d\x0a": character 7 is "\x0d", expected a digit)");
  CHECK(Imsi::parse("234150", 4).error() ==
        R"(IMSI "234150": its MNC length is given as 4, expected 2 or 3)");
}

}  // namespace mayday::test
