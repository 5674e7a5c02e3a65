// The lists that come as text: +CEN, ANQP, and DNS with a record on each line.

#include "fuzz/list_properties.hpp"
#include "support/list_encoders.hpp"

using namespace mayday;
using namespace mayday::test;

namespace {

std::string lists_as_cen(const NetworkLists& lists) {
  return encode_cen(entries_of(lists.local.value_or(NumberList())),
                    entries_of(lists.extended.value_or(ExtendedList()).numbers));
}

void check_cen(std::string_view text) {
  const NetworkLists lists = decoded(decode_cen, text);
  if (lists.local) expect_usable(*lists.local);
  if (lists.extended) expect_usable(lists.extended->numbers);
  EXPECT(!lists.plmn || lists.country == lists.plmn->mcc());

  // A bad line costs no other.
  const std::string with_bad_line = std::string(text) + "\n+CEN2: ?\n";
  EXPECT(lists_as_cen(decoded(decode_cen, std::string_view(with_bad_line))) == lists_as_cen(lists));

  Problems problems;
  EXPECT(lists_as_cen(decode_cen(lists_as_cen(lists), problems)) == lists_as_cen(lists));
  EXPECT(problems.empty());
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text = as_text(data, size);
  check_cen(text);
  expect_usable(decoded(decode_anqp, text).numbers);

  const CountryList from_dns =
      decoded(decode_dns_numbers, Span<std::string_view>(split_lines(text)));
  expect_usable(from_dns.numbers);
  EXPECT(from_dns.numbers.empty() != from_dns.country.has_value());
  return 0;
}
