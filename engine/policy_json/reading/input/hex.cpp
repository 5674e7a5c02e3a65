#include "input/hex.hpp"

#include <algorithm>
#include <string>

#include "input/limits.hpp"
#include "mayday/core/ascii.hpp"

namespace mayday::tools {
namespace {

constexpr std::string_view hex_separators = " \t\r\n:,-";

/// Whether the text goes on in another line.
bool wraps_at(std::string_view text, std::size_t at) {
  return at < text.size() && (text[at] == '\r' || text[at] == '\n') &&
         text.find_first_not_of(hex_separators, at) != std::string_view::npos;
}

Octets octets_of(std::string_view digits) {
  Octets octets;
  for (; digits.size() >= 2; digits.remove_prefix(2)) {
    const int value = ascii::hex_value(digits[0]) * 16 + ascii::hex_value(digits[1]);
    octets.push_back(static_cast<std::uint8_t>(value));
  }
  return octets;
}

}  // namespace

Result<Octets> parse_hex(std::string_view text) {
  std::string digits;
  for (std::size_t at = text.find_first_not_of(hex_separators); at < text.size();
       at = text.find_first_not_of(hex_separators, at)) {
    const std::size_t start = at;
    const std::size_t end = std::min(text.find_first_of(hex_separators, at), text.size());
    if (end - start > 2 && ascii::starts_ignoring_case(text.substr(at), "0x")) {
      at += 2;
      if (end - at == 1) digits += '0';
    }
    for (; at < end; ++at) {
      if (ascii::hex_value(text[at]) < 0) {
        return Problem::of(quoted_input(text.substr(at, 1)), " at character ", at + 1,
                           " is not a hex digit");
      }
      digits += text[at];
    }
    if (digits.size() % 2 != 0 && !wraps_at(text, end)) {
      return Problem::of(quoted_input(text.substr(start, end - start)), " at character ", start + 1,
                         " has an odd number of hex digits");
    }
  }
  return octets_of(digits);
}

Result<std::vector<Octets>> parse_hex_records(std::string_view text) {
  std::vector<Octets> records;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(";\r\n"), text.size());
    const Result<Octets> record = parse_hex(text.substr(0, end));
    if (!record) return Problem::of("record ", records.size() + 1, ": ", record.error());
    if (!record->empty()) records.push_back(*record);
    if (records.size() > limits::list_entries) {
      return Problem::of("more records than the limit of ", limits::list_entries);
    }
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return records;
}

}  // namespace mayday::tools
