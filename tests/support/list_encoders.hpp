#pragma once

#include <algorithm>
#include <ostream>
#include <string>
#include <vector>

#include "mayday/numbers/list_decoders.hpp"
#include "support/list_text.hpp"

/// What a network, a card or a modem does to send a list. The library itself only decodes.
namespace mayday::test {

/// An entry of any list. Each encoding leaves out what it cannot carry.
struct ListedNumber {
  std::string digits;
  unsigned category = 0;
  std::string sub_services;

  friend bool operator==(const ListedNumber& a, const ListedNumber& b) {
    return a.digits == b.digits && a.category == b.category && a.sub_services == b.sub_services;
  }
  friend std::ostream& operator<<(std::ostream& out, const ListedNumber& entry) {
    return out << entry.digits << '/' << entry.category << '/' << entry.sub_services;
  }
};
using ListedNumbers = std::vector<ListedNumber>;

/// An entry with a URN shows its sub-services, and any other its category.
inline ListedNumbers entries_of(const NumberList& list) {
  ListedNumbers entries;
  for (const NumberList::Entry& entry : list) {
    ListedNumber& listed = entries.emplace_back();
    listed.digits = entry.number.text().view();
    if (entry.has_urn) {
      listed.sub_services = list.urn(entry).sub_services();
    } else {
      listed.category = entry.categories.octet();
    }
  }
  return entries;
}

inline std::uint8_t low_octet(std::size_t value) { return static_cast<std::uint8_t>(value); }

inline void append(Octets& octets, const Octets& more) {
  for (const std::uint8_t octet : more) octets.push_back(octet);
}

inline void append_with_length(Octets& octets, const Octets& field) {
  octets.push_back(low_octet(field.size()));
  append(octets, field);
}

/// TS 24.008 table 10.5.118, with fillers up to `least_octets`.
inline Octets encode_bcd(std::string digits, std::size_t least_octets = 0) {
  constexpr std::string_view nibbles = "0123456789*#abcF";
  digits.resize(std::max(digits.size() + digits.size() % 2, 2 * least_octets), 'F');
  Octets octets;
  for (std::size_t i = 0; i < digits.size(); i += 2) {
    octets.push_back(low_octet(nibbles.find(digits[i]) + 16 * nibbles.find(digits[i + 1])));
  }
  return octets;
}

/// TS 23.038 6.1.2.3.1, bit by bit.
inline Octets encode_septets(std::string text) {
  if (text.size() % 8 == 7) text += '\r';
  Octets octets((7 * text.size() + 7) / 8);
  for (std::size_t bit = 0; bit < 7 * text.size(); ++bit) {
    if ((text[bit / 7] >> bit % 7 & 1) != 0) octets[bit / 8] |= low_octet(1U << bit % 8);
  }
  return octets;
}

inline Octets encode_enl_entries(const ListedNumbers& entries) {
  Octets octets;
  for (const ListedNumber& entry : entries) {
    Octets field{low_octet(entry.category)};
    append(field, encode_bcd(entry.digits));
    append_with_length(octets, field);
  }
  return octets;
}

inline Octets encode_enl(const ListedNumbers& entries) {
  Octets element{0x34};
  append_with_length(element, encode_enl_entries(entries));
  return element;
}

inline Octets encode_eenl(Validity validity, const ListedNumbers& entries) {
  Octets contents{low_octet(validity == Validity::plmn ? 1 : 0)};
  for (const ListedNumber& entry : entries) {
    append_with_length(contents, encode_bcd(entry.digits));
    append_with_length(contents, encode_septets(entry.sub_services));
  }
  Octets element{0x7A, low_octet(contents.size() / 256), low_octet(contents.size())};
  append(element, contents);
  return element;
}

inline Octets encode_ecc_record(const ListedNumber& entry, std::string_view display_text) {
  Octets record = encode_bcd(entry.digits, 3);
  append(record, Octets(display_text.begin(), display_text.end()));
  record.push_back(low_octet(entry.category));
  return record;
}

/// The +CEN2 and +CEN4 lines.
inline std::string encode_cen(const ListedNumbers& local, const ListedNumbers& extended) {
  std::string text;
  for (const ListedNumber& entry : local) {
    text += "+CEN2: " + std::to_string(entry.category) + ",\"" + entry.digits + "\"\r\n";
  }
  for (const ListedNumber& entry : extended) {
    text += "+CEN4: \"" + entry.digits + "\",\"" + entry.sub_services + "\"\r\n";
  }
  return text;
}

}  // namespace mayday::test
