#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "mayday/core/ascii.hpp"
#include "mayday/numbers/number_list.hpp"

/// Short spellings of the decoders' inputs and results.
namespace mayday::test {

using Octets = std::vector<std::uint8_t>;

/// "34 04 031f19f1"
inline Octets octets_of(std::string_view hex) {
  Octets octets;
  for (std::size_t at = hex.find_first_not_of(' '); at < hex.size();
       at = hex.find_first_not_of(' ', at + 2)) {
    const int value = ascii::hex_value(hex.at(at)) * 16 + ascii::hex_value(hex.at(at + 1));
    octets.push_back(static_cast<std::uint8_t>(value));
  }
  return octets;
}

inline ShortNumber number_of(std::string_view digits) { return *ShortNumber::parse(digits); }

/// "110=sos.police 112=sos"
inline std::string services_in(const NumberList& list) {
  constexpr std::string_view scheme = "urn:service:";
  std::string text;
  for (const NumberList::Entry& entry : list) {
    if (!text.empty()) text += ' ';
    text.append(entry.number.text()).append("=");
    text.append(list.urn(entry).view().substr(scheme.size()));
  }
  return text;
}

/// The category octet of a number, or -1 if it is not listed.
inline int category_in(const NumberList& list, std::string_view digits) {
  const NumberList::Entry* entry = list.find(number_of(digits));
  return entry == nullptr ? -1 : entry->categories.octet();
}

/// One problem a line.
inline std::string lines_of(const Problems& problems) {
  std::string text;
  for (const Problem& problem : problems) text.append(text.empty() ? "" : "\n").append(problem);
  return text;
}

inline bool mentions(const Problems& problems, std::string_view part) {
  return lines_of(problems).find(part) != std::string::npos;
}

}  // namespace mayday::test
