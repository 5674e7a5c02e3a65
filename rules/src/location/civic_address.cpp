#include "location/civic_address.hpp"

#include <algorithm>
#include <limits>

#include "location/legible_text.hpp"
#include "location/location_problem.hpp"
#include "mayday/core/ascii.hpp"

namespace mayday::detail {
namespace {

static_assert(CallerPlace::address_capacity <= std::numeric_limits<std::uint8_t>::max());

/// Both are in the order of `civic_names`.
using CivicValues = std::array<std::string_view, max_civic_parts>;
using CivicSizes = std::array<std::size_t, max_civic_parts>;

/// `max_civic_parts` for a name that RFC 5139 lacks. Letter case does not matter.
constexpr std::size_t civic_index(std::string_view name) {
  std::size_t index = 0;
  while (index < max_civic_parts && !ascii::equal_ignoring_case(civic_names[index], name)) ++index;
  return index;
}

template <class... Names>
constexpr std::array<std::uint8_t, sizeof...(Names)> civic_indices(const Names&... names) {
  return {static_cast<std::uint8_t>(civic_index(names))...};
}

constexpr std::size_t country_index = civic_index("country");

/// Never left out: the country, town, road, number and floor.
constexpr auto vital_parts = civic_indices("country", "A3", "RD", "HNO", "FLR");

/// The most useful first: what finds the door, what tells like-named roads and towns apart, what
/// describes the place, and last what only the post needs.
constexpr auto further_parts =
    civic_indices("HNS", "UNIT", "ROOM", "BLD", "STS", "PRD", "POD", "PRM", "POM", "PC", "A1", "A4",
                  "A2", "RDSEC", "RDBR", "RDSUBBR", "A5", "A6", "NAM", "LOC", "LMK", "SEAT", "PLC",
                  "PCN", "ADDCODE", "POBOX");
static_assert(vital_parts.size() + further_parts.size() == max_civic_parts);

bool is_country_code(std::string_view value) {
  return value.size() == 2 && ascii::is_letter(value[0]) && ascii::is_letter(value[1]);
}

char capital_of(char letter) { return static_cast<char>(ascii::to_lower(letter) - 'a' + 'A'); }

CivicValues sound_civic_values(Span<CivicPart> parts, Problems& problems) {
  CivicValues values{};
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const std::string_view value = ascii::trimmed(parts[i].value);
    if (value.empty()) continue;
    const std::size_t index = civic_index(parts[i].name);
    if (index == max_civic_parts) {
      // Not even the name is quoted: a host may have swapped it with the value.
      add_location_problem(problems, "civic part ", i + 1, " has no name of RFC 5139, such as ",
                           "A3, RD or HNO, so it is left out");
    } else if (!values[index].empty()) {
      add_location_problem(problems, "civic ", civic_names[index],
                           " is repeated, so only the first is kept");
    } else if (index == country_index && !is_country_code(value)) {
      add_location_problem(problems, "civic country is not two letters, so it is left out");
    } else {
      values[index] = value;
      if (is_legible(value)) continue;
      // A road with one wrong letter can still be found.
      add_location_problem(problems, "civic ", civic_names[index], " has control characters or ",
                           "is not UTF-8, so U+FFFD stands for what cannot be shown");
    }
  }
  return values;
}

/// The octets that each part may take. Vital parts that are too long by themselves share the room:
/// each grows by an octet in turn, so only the longest are cut.
CivicSizes share_address_room(const CivicSizes& wanted) {
  CivicSizes granted{};
  std::size_t room = CallerPlace::address_capacity;
  for (std::size_t before = 0; before != room;) {
    before = room;
    for (const std::size_t index : vital_parts) {
      if (room == 0 || granted[index] == wanted[index]) continue;
      ++granted[index];
      --room;
    }
  }
  for (const std::size_t index : further_parts) {
    if (wanted[index] > room) continue;
    granted[index] = wanted[index];
    room -= wanted[index];
  }
  return granted;
}

void report_address_overflow(const CivicSizes& wanted, const CivicSizes& granted,
                             Problems& problems) {
  Text<Problem::capacity> names;
  for (std::size_t index = 0; index < max_civic_parts; ++index) {
    if (granted[index] < wanted[index]) names.append(Text<8>::of(' ', civic_names[index]));
  }
  if (names.empty()) return;
  add_location_problem(problems, "civic has over ", CallerPlace::address_capacity,
                       " octets, so these are cut or left out:", names);
}

}  // namespace

PackedAddress read_address(Span<CivicPart> parts, Problems& problems) {
  const CivicValues values = sound_civic_values(parts, problems);
  CivicSizes wanted{};
  std::transform(values.begin(), values.end(), wanted.begin(), legible_size);
  const CivicSizes granted = share_address_room(wanted);
  report_address_overflow(wanted, granted, problems);

  PackedAddress address;
  for (std::size_t index = 0; index < max_civic_parts; ++index) {
    if (granted[index] == 0) continue;
    auto value = legible_start<CallerPlace::address_capacity>(values[index], granted[index]);
    if (index == country_index) {
      value = decltype(value)::of(capital_of(values[index][0]), capital_of(values[index][1]));
    }
    address.sizes[index] = static_cast<std::uint8_t>(value.size());
    address.values.append(value);
  }
  return address;
}

}  // namespace mayday::detail
