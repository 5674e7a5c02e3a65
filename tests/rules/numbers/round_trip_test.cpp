#include "mayday/numbers/dial_string.hpp"
#include "support/catch.hpp"
#include "support/random_lists.hpp"

using namespace mayday;
using namespace mayday::test;

TEST_CASE("any local list comes back from its element") {
  Dice dice(GENERATE(range(0U, 100U)));
  const ListedNumbers entries = random_local_list(dice, {20, ShortNumber::max_digits});
  Problems problems;
  CHECK(entries_of(decode_enl(encode_enl(entries), problems)) == entries);
  CHECK(lines_of(problems).empty());
}

TEST_CASE("any extended list comes back from its element") {
  Dice dice(GENERATE(range(0U, 50U)));
  const ListedNumbers entries = random_extended_list(dice, {400, ShortNumber::max_digits});
  const Validity validity = dice.heads() ? Validity::plmn : Validity::country;
  Problems problems;
  const ExtendedList list = decode_eenl(encode_eenl(validity, entries), problems);
  CHECK(entries_of(list.numbers) == entries);
  CHECK(list.validity == validity);
  CHECK(lines_of(problems).empty());
}

TEST_CASE("a local list cut at any octet gives the entries before the cut, and a problem") {
  Dice dice(GENERATE(range(0U, 20U)));
  ListedNumbers entries = random_local_list(dice, {8, 8});
  Octets element = encode_enl(entries);
  while (!element.empty()) {
    element.pop_back();
    if (!entries.empty() && encode_enl(entries).size() > element.size()) entries.pop_back();
    Problems problems;
    REQUIRE(entries_of(decode_enl(element, problems)) == entries);
    REQUIRE_FALSE(problems.empty());
  }
}

TEST_CASE("any card's numbers come back from its records") {
  Dice dice(GENERATE(range(0U, 50U)));
  const ListedNumbers entries = random_local_list(dice, {10, 6});
  std::vector<Octets> records;
  for (const ListedNumber& entry : entries) {
    records.push_back(encode_ecc_record(entry, dice.word("Help\xFF", 0, 12)));
  }
  Problems problems;
  const std::vector<Bytes> views(records.begin(), records.end());
  CHECK(entries_of(decode_ef_ecc(views, problems)) == entries);
  CHECK(lines_of(problems).empty());
}

TEST_CASE("any pair of lists comes back from its +CEN report") {
  Dice dice(GENERATE(range(0U, 50U)));
  const ListedNumbers local = random_local_list(dice, {10, ShortNumber::max_digits});
  const ListedNumbers extended = random_extended_list(dice, {20, ShortNumber::max_digits});
  Problems problems;
  const NetworkLists lists = decode_cen(encode_cen(local, extended), problems);
  CHECK(entries_of(lists.local.value_or(NumberList())) == local);
  CHECK(entries_of(lists.extended.value_or(ExtendedList()).numbers) == extended);
  CHECK(lines_of(problems).empty());
}

TEST_CASE("any short number is found again among separators and before a pause") {
  Dice dice(GENERATE(range(0U, 200U)));
  const std::string digits = dice.word("0123456789*#", 1, ShortNumber::max_digits);
  std::string dialled = dice.one_of({"", " ", "tel:", "\u200Etel:"});
  for (const char digit : digits) {
    dialled += digit + dice.one_of({"", "", " ", "-", ")", "\u00A0", "\u2013", "\u200F"});
  }
  dialled += dice.one_of({"", "\n", ",1", ";9#"});
  CAPTURE(dialled);
  CHECK(short_number_of(dialled) == number_of(digits));
  CHECK(DialString::parse(dialled)->number.view() == digits);
}
