#include "mayday/numbers/number_list.hpp"

#include "support/catch.hpp"
#include "support/list_text.hpp"

using namespace mayday;
using namespace mayday::test;

TEST_CASE("a short number keeps its leading zeros and every BCD digit") {
  CHECK(number_of("000") != number_of("00"));
  CHECK(number_of("0123456789*#abc0").text().view() == "0123456789*#abc0");
  CHECK(ShortNumber::parse("1 2").error().view() ==
        R"(the number "1 2" must be 1 to 16 of 0-9 * # a b c)");
  CHECK_FALSE(ShortNumber::parse(""));
}

TEST_CASE("an empty list finds nothing") { CHECK(NumberList().find(number_of("112")) == nullptr); }

TEST_CASE("a number listed twice keeps its first URN and gets both categories") {
  NumberList list;
  list.add(number_of("117"), *ServiceUrn::parse("sos.gas"));
  list.add(number_of("112"), ServiceUrn());
  list.add(number_of("110"), Category::fire);
  list.add(number_of("117"), *ServiceUrn::parse("sos.fire"));
  list.add(number_of("112"), Category::police);
  list.add(number_of("110"), Category::ambulance);
  CHECK(services_in(list) == "117=sos.gas 112=sos 110=sos");
  CHECK(category_in(list, "117") == 0x04);
  CHECK(category_in(list, "110") == 0x06);
  CHECK(list.urn(*list.find(number_of("110")), SeveralCategories::lowest).sub_services() ==
        "ambulance");
}

TEST_CASE("a full list refuses a new number, and its copy still finds exactly the others") {
  NumberList list;
  for (std::size_t i = 0; i < NumberList::max_entries; ++i) {
    const std::string digits = std::to_string(2 * i);
    REQUIRE(list.add(number_of(digits), *ServiceUrn::from_sub_services("n" + digits)));
  }
  CHECK_FALSE(list.add(number_of("1"), Categories()));
  CHECK(list.add(number_of("2"), Category::police));
  const NumberList copy = list;
  list = NumberList();
  for (std::size_t i = 0; i < NumberList::max_entries; ++i) {
    const std::string digits = std::to_string(2 * i);
    const NumberList::Entry* entry = copy.find(number_of(digits));
    REQUIRE(entry != nullptr);
    REQUIRE(copy.urn(*entry).sub_services() == "n" + digits);
    REQUIRE(copy.find(number_of(std::to_string(2 * i + 1))) == nullptr);
  }
}
