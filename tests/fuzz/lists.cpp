// The lists that come as octets. Every decoder reads the same input.

#include "fuzz/list_properties.hpp"
#include "support/list_encoders.hpp"

using namespace mayday;
using namespace mayday::test;

namespace {

void expect_local_round_trip(const NumberList& list) {
  expect_usable(list);
  Problems problems;
  const ListedNumbers entries = entries_of(list);
  EXPECT(entries_of(decode_enl_entries(encode_enl_entries(entries), problems)) == entries);
  EXPECT(problems.empty());
}

void expect_extended_round_trip(const ExtendedList& list) {
  expect_usable(list.numbers);
  Problems problems;
  const ListedNumbers entries = entries_of(list.numbers);
  const ExtendedList again = decode_eenl(encode_eenl(list.validity, entries), problems);
  EXPECT(again.validity == list.validity && entries_of(again.numbers) == entries);
  EXPECT(problems.empty());
}

// Losing the end of an element must not turn a number into a shorter one.
void expect_no_new_number(const NumberList& cut_off, const NumberList& whole) {
  for (const NumberList::Entry& entry : cut_off) EXPECT(whole.find(entry.number));
}

// The first octet gives the length of a record.
std::vector<Bytes> records_in(Bytes input) {
  const std::size_t length = input.empty() ? 1 : std::max<std::size_t>(input[0], 1);
  std::vector<Bytes> records;
  for (std::size_t at = 1; at < input.size(); at += length)
    records.push_back(input.slice(at, length));
  return records;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const Bytes input(data, size);
  const Bytes half = input.slice(0, size / 2);

  const NumberList local = decoded(decode_enl, input);
  expect_local_round_trip(local);
  expect_no_new_number(decoded(decode_enl, half), local);

  const ExtendedList extended = decoded(decode_eenl, input);
  expect_extended_round_trip(extended);
  expect_no_new_number(decoded(decode_eenl, half).numbers, extended.numbers);

  expect_local_round_trip(decoded(decode_enl_entries, input));
  expect_usable(decoded(decode_ikev2_entries, input));
  expect_usable(decoded(decode_sim_ecc, input));
  expect_usable(decoded(decode_ef_ecc, Span<Bytes>(records_in(input))));
  return 0;
}
