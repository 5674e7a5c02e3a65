#include "mayday/numbers/national.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <iterator>

#include "identity/spelling.hpp"

namespace mayday {
namespace {

struct Row {
  std::uint16_t mcc;
  std::string_view country;
  std::string_view numbers;  // Separated by spaces.
};

// Only the compiler reads these rows. The program holds the tables below, which have no pointers.
constexpr Row rows[] = {
#include "national_table.inc"
};

constexpr std::size_t mcc_count = 1000;

/// Eight digits fit in the 32 bits that the table keeps of a ShortNumber.
constexpr std::size_t longest_number = 8;

template <class Visitor>
constexpr void for_each_number(Visitor visit) {
  for (const Row& row : rows) {
    for (std::size_t begin = 0; begin < row.numbers.size();) {
      const std::size_t end = std::min(row.numbers.find(' ', begin), row.numbers.size());
      visit(row.mcc, row.numbers.substr(begin, end - begin));
      begin = end + 1;
    }
  }
}

struct Census {
  std::size_t count = 0;
  std::size_t longest = 0;
  unsigned last_mcc = 0;
  bool in_mcc_order = true;
};

constexpr Census census = [] {
  Census all;
  for_each_number([&all](unsigned mcc, std::string_view digits) {
    ++all.count;
    all.longest = std::max(all.longest, digits.size());
    all.in_mcc_order = all.in_mcc_order && mcc >= all.last_mcc;
    all.last_mcc = mcc;
  });
  return all;
}();
static_assert(census.in_mcc_order && census.longest <= longest_number);

/// The numbers of an MCC are those from first[mcc] up to first[mcc + 1].
struct NumberTable {
  std::uint16_t first[mcc_count + 1]{};
  std::uint32_t packed[census.count]{};
};

constexpr NumberTable number_table = [] {
  NumberTable table;
  std::uint16_t count = 0;
  std::size_t next_mcc = 0;
  for_each_number([&](unsigned mcc, std::string_view digits) {
    while (next_mcc <= mcc) table.first[next_mcc++] = count;
    table.packed[count++] = static_cast<std::uint32_t>(ShortNumber::from_digits(digits)->packed());
  });
  while (next_mcc <= mcc_count) table.first[next_mcc++] = count;
  return table;
}();

/// The table has only decimal digits, each of which is packed as one more than its value.
ShortNumber unpacked(std::uint32_t packed) {
  Text<longest_number> spelt;
  for (std::size_t place = longest_number; place-- > 0;) {
    if (const unsigned code = packed >> (4 * place) & 0xFU; code != 0) spelt.append(code - 1);
  }
  return *ShortNumber::from_digits(spelt);
}

struct Assignment {
  std::uint16_t mcc;
  char letters[2];

  bool is_to(const Country& country) const {
    return country.view() == std::string_view(letters, 2);
  }
};

constexpr auto assignments = [] {
  std::array<Assignment, std::size(rows)> all{};
  for (std::size_t i = 0; i < all.size(); ++i) {
    all[i] = {rows[i].mcc, {rows[i].country[0], rows[i].country[1]}};
  }
  return all;
}();

}  // namespace

Result<Country> Country::parse(std::string_view text) {
  const detail::Input input{"country", text};
  const std::size_t stray = detail::first_not(ascii::is_letter, text);
  if (stray != detail::nowhere) return input.unexpected(stray, "a letter");
  if (text.size() != capacity) return input.wrong_count(text.size(), "letter", "2, as in BR");
  const auto upper = [](char c) { return static_cast<char>(ascii::to_lower(c) - 'a' + 'A'); };
  return Country(upper(text[0]), upper(text[1]));
}

bool uses_mcc(const Country& country, Mcc mcc) {
  const auto precedes = [](const Assignment& entry, unsigned value) { return entry.mcc < value; };
  auto entry = std::lower_bound(assignments.begin(), assignments.end(), mcc.value(), precedes);
  for (; entry != assignments.end() && entry->mcc == mcc.value(); ++entry) {
    if (entry->is_to(country)) return true;
  }
  return false;
}

std::vector<Mcc> mccs_of(const Country& country) {
  std::vector<Mcc> mccs;
  for (const Assignment& entry : assignments) {
    if (entry.is_to(country)) mccs.push_back(*Mcc::parse(detail::padded<3>(entry.mcc)));
  }
  return mccs;
}

bool is_national_emergency_number(Mcc mcc, ShortNumber number) {
  const std::uint32_t* begin = number_table.packed + number_table.first[mcc.value()];
  const std::uint32_t* end = number_table.packed + number_table.first[mcc.value() + 1];
  return std::find(begin, end, number.packed()) != end;
}

std::vector<ShortNumber> national_emergency_numbers(Mcc mcc) {
  std::vector<ShortNumber> numbers;
  for (auto i = number_table.first[mcc.value()]; i < number_table.first[mcc.value() + 1]; ++i) {
    numbers.push_back(unpacked(number_table.packed[i]));
  }
  return numbers;
}

}  // namespace mayday
