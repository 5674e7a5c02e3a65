#include "mayday/identity/plmn.hpp"

#include "support/parsed.hpp"

namespace mayday::test {

TEST_CASE("an MCC keeps its leading zeros") {
  CHECK(parsed<Mcc>("001").value() == 1);
  CHECK(parsed<Mcc>("001").text() == "001");
}

TEST_CASE("a malformed MCC is refused with its fault") {
  CHECK(refusal<Mcc>("23") == R"(MCC "23": has 2 digits, expected 3)");
  CHECK(refusal<Mcc>("2x4") == R"(MCC "2x4": character 2 is "x", expected a digit)");
}

TEST_CASE("every spelling of a PLMN gives the same network") {
  const auto plmn = parsed<Plmn>(GENERATE("234-15", "234 15", "234/15", "23415"));
  CHECK(plmn.mcc().value() == 234);
  CHECK(plmn.mnc() == 15);
  CHECK(plmn.text() == "234-15");
}

TEST_CASE("MNCs 15 and 015 are different networks with the same domain labels") {
  const auto shorter = parsed<Plmn>("234-15");
  const auto longer = parsed<Plmn>("234-015");
  CHECK(shorter != longer);
  CHECK(longer.text() == "234-015");
  CHECK(shorter.domain_labels() == "mnc015.mcc234");
  CHECK(longer.domain_labels() == "mnc015.mcc234");
}

TEST_CASE("a malformed PLMN is refused with its fault") {
  CHECK(refusal<Plmn>("234-1") ==
        R"(PLMN "234-1": has 4 digits, expected 3 for the MCC and 2 or 3 for the MNC)");
  CHECK(refusal<Plmn>("23-415") ==
        R"(PLMN "23-415": character 3 is "-", expected a digit, as in 234-15)");
  CHECK_FALSE(Plmn::parse(GENERATE("", "234", "234-", "234--15", "234-1500", "234-1f")));
}

TEST_CASE("only the five countries with a range of MCCs join different codes") {
  const auto same = [](auto a, auto b) { return same_country(parsed<Mcc>(a), parsed<Mcc>(b)); };
  CHECK(same("262", "262"));
  CHECK(same("234", "235"));
  CHECK(same("316", "310"));
  CHECK(same("405", "406"));
  CHECK(same("440", "441"));
  CHECK(same("460", "461"));
  CHECK_FALSE(same("316", "317"));
  CHECK_FALSE(same("302", "310"));
  CHECK_FALSE(same("441", "460"));
}

TEST_CASE("a two-digit broadcast MNC matches the first two digits of the card's") {
  const auto home = [](auto card, auto seen) {
    return is_home_plmn(parsed<Plmn>(card), parsed<Plmn>(seen));
  };
  CHECK(home("234-15", "234-15"));
  CHECK(home("310-260", "310-26"));
  CHECK(home("405-854", "405-85"));
  CHECK_FALSE(home("310-261", "310-26"));
  CHECK_FALSE(home("310-260", "311-26"));
  CHECK_FALSE(home("310-260", "310-261"));
  CHECK_FALSE(home("234-015", "234-15"));
  CHECK_FALSE(home("234-15", "234-015"));
}

}  // namespace mayday::test
