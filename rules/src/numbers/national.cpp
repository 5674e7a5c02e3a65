#include "mayday/numbers/national.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <iterator>

#include "core/input.hpp"
#include "numbers/national_number.hpp"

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

struct ServiceRow {
  std::string_view country;
  std::string_view police, ambulance, fire, marine, any_service, routed_as_emergency;
};

constexpr ServiceRow service_rows[] = {
#include "national_services.inc"
};

using detail::NationalNumber;

constexpr std::size_t mcc_count = 1000;

constexpr unsigned key_of(std::string_view country) {
  return static_cast<unsigned>(country[0] - 'A') * 26 + static_cast<unsigned>(country[1] - 'A');
}

/// The position of each country in service_rows, counted from 1.
constexpr auto service_row_of = [] {
  std::array<std::size_t, key_of("ZZ") + 1> positions{};
  std::size_t position = 0;
  for (const ServiceRow& row : service_rows) positions[key_of(row.country)] = ++position;
  return positions;
}();

/// The numbers of an MCC are those from first[mcc] up to first[mcc + 1].
template <std::size_t Capacity>
struct NumberTable {
  std::uint16_t first[mcc_count + 1]{};
  std::uint64_t packed[Capacity]{};
  NationalNumber details[Capacity]{};
  std::uint16_t count = 0;

  constexpr NumberTable() {
    std::size_t next_mcc = 0;
    for (const Row& row : rows) {
      while (next_mcc <= row.mcc) first[next_mcc++] = count;
      add(row.mcc, row.numbers, {});
      if (const std::size_t position = service_row_of[key_of(row.country)]; position != 0) {
        add(row.mcc, service_rows[position - 1]);
      }
    }
    while (next_mcc <= mcc_count) first[next_mcc++] = count;
  }

  constexpr void add(unsigned mcc, const ServiceRow& row) {
    add(mcc, row.police, {Category::police});
    add(mcc, row.ambulance, {Category::ambulance});
    add(mcc, row.fire, {Category::fire});
    add(mcc, row.marine, {Category::marine});
    add(mcc, row.any_service, {});
    add(mcc, row.routed_as_emergency, {{}, true});
  }

  /// A number that the MCC has already gains what `more` says.
  constexpr void add(unsigned mcc, std::string_view numbers, NationalNumber more) {
    for (std::size_t begin = 0; begin < numbers.size();) {
      const std::size_t end = std::min(numbers.find(' ', begin), numbers.size());
      const std::uint64_t number =
          ShortNumber::from_digits(numbers.substr(begin, end - begin))->packed();
      std::size_t at = first[mcc];
      while (at < count && packed[at] != number) ++at;
      if (at == count) packed[count++] = number;
      details[at] = {details[at].categories | more.categories,
                     details[at].routed_as_emergency || more.routed_as_emergency};
      begin = end + 1;
    }
  }
};

static_assert(
    [] {
      for (std::size_t i = 1; i < std::size(rows); ++i) {
        if (rows[i].mcc < rows[i - 1].mcc) return false;
      }
      return true;
    }(),
    "the rows must be in the order of their MCCs");

// It is built once with room to spare, to learn its size.
constexpr std::size_t number_count = NumberTable<4096>().count;
constexpr NumberTable<number_count> number_table;

/// The table has only decimal digits, each of which is packed as one more than its value.
ShortNumber unpacked(std::uint64_t packed) {
  Text<ShortNumber::max_digits> spelt;
  for (std::size_t place = ShortNumber::max_digits; place-- > 0;) {
    if (const auto code = packed >> (4 * place) & 0xFU; code != 0) spelt.append(code - 1);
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
  if (stray != detail::npos) return input.unexpected(stray, "a letter");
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

const NationalNumber* detail::find_national_number(Mcc mcc, ShortNumber number) {
  const std::size_t end = number_table.first[mcc.value() + 1];
  for (std::size_t at = number_table.first[mcc.value()]; at < end; ++at) {
    if (number_table.packed[at] == number.packed()) return &number_table.details[at];
  }
  return nullptr;
}

bool is_national_emergency_number(Mcc mcc, ShortNumber number) {
  return detail::find_national_number(mcc, number) != nullptr;
}

std::vector<ShortNumber> national_emergency_numbers(Mcc mcc) {
  std::vector<ShortNumber> numbers;
  for (auto i = number_table.first[mcc.value()]; i < number_table.first[mcc.value() + 1]; ++i) {
    numbers.push_back(unpacked(number_table.packed[i]));
  }
  return numbers;
}

}  // namespace mayday
