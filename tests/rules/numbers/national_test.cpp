#include "mayday/numbers/national.hpp"

#include "support/parsed.hpp"

namespace mayday::test {

namespace {

bool is_national(std::string_view mcc, std::string_view digits) {
  const auto number = ShortNumber::from_digits(digits);
  return number && is_national_emergency_number(parsed<Mcc>(mcc), *number);
}

}  // namespace

TEST_CASE("a national number is an emergency number in its own country only") {
  CHECK(is_national("724", "192"));
  CHECK(is_national("505", "000"));
  CHECK(is_national("655", "10111"));
  CHECK_FALSE(is_national("262", "192"));
}

TEST_CASE("only the whole national number matches") {
  CHECK_FALSE(is_national("724", GENERATE("19", "1920", "0192", "192#", "1000000000000192")));
  CHECK_FALSE(is_national("505", GENERATE("00", "0000")));
}

TEST_CASE("an MCC of no country has no national numbers") {
  CHECK_FALSE(is_national(GENERATE("000", "001", "901", "999"), "112"));
}

TEST_CASE("every MCC of a country has its numbers") {
  const std::vector<Mcc> india = mccs_of(parsed<Country>("IN"));
  CHECK(india == std::vector<Mcc>{parsed<Mcc>("404"), parsed<Mcc>("405"), parsed<Mcc>("406")});
  for (const Mcc mcc : india) CHECK(is_national(mcc.text(), "108"));
  CHECK(mccs_of(parsed<Country>("ZZ")).empty());
}

TEST_CASE("an MCC that territories share has the numbers of each") {
  const auto antilles = parsed<Mcc>("362");
  CHECK(uses_mcc(parsed<Country>(GENERATE("BQ", "CW", "SX")), antilles));
  CHECK_FALSE(uses_mcc(parsed<Country>("AW"), antilles));
  CHECK(is_national("362", "911"));  // Curacao and Bonaire
  CHECK(is_national("362", "919"));  // Sint Maarten
}

TEST_CASE("a country code is held in upper case, and refused when malformed") {
  CHECK(parsed<Country>("bR").view() == "BR");
  CHECK(refusal<Country>("BRA") == R"(country "BRA": has 3 letters, expected 2, as in BR)");
  CHECK(refusal<Country>("B1") == R"(country "B1": character 2 is "1", expected a letter)");
}

}  // namespace mayday::test
