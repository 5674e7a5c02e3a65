#pragma once

#include <algorithm>
#include <cstdlib>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "mayday/location/pidf_lo.hpp"

namespace mayday::test {

/// As the schema of RFC 5139 4 lists them.
inline constexpr std::string_view rfc_5139_names[] = {
    "country", "A1",  "A2",    "A3",   "A4",      "A5",  "A6",  "PRM",   "PRD",    "RD",  "STS",
    "POD",     "POM", "RDSEC", "RDBR", "RDSUBBR", "HNO", "HNS", "LMK",   "LOC",    "FLR", "NAM",
    "PC",      "BLD", "UNIT",  "ROOM", "SEAT",    "PLC", "PCN", "POBOX", "ADDCODE"};

/// What becomes of a report that is spelt as lines of `name=value`. A name is a member of
/// ReportedPlace, `device` or `retransmission`; any other names a civic part.
struct PlaceReading {
  explicit PlaceReading(std::string_view lines) {
    using Number = std::pair<std::string_view, std::optional<double>*>;
    ReportedPlace report;
    const Number numbers[] = {{"latitude", &report.latitude},
                              {"longitude", &report.longitude},
                              {"radius_m", &report.radius_m},
                              {"altitude_m", &report.altitude_m},
                              {"altitude_error_m", &report.altitude_error_m},
                              {"confidence", &report.confidence}};
    std::vector<CivicPart> civic;
    std::string_view device;
    bool retransmission = false;
    while (!lines.empty()) {
      const std::string_view line = lines.substr(0, lines.find('\n'));
      lines.remove_prefix(std::min(line.size() + 1, lines.size()));
      const std::string_view name = line.substr(0, line.find('='));
      const std::string_view value = line.substr(std::min(name.size() + 1, line.size()));
      const auto* number = std::find_if(std::begin(numbers), std::end(numbers),
                                        [name](const Number& n) { return n.first == name; });
      if (number != std::end(numbers)) {
        *number->second = std::strtod(std::string(value).c_str(), nullptr);
      } else if (name == "method") {
        report.method = value;
      } else if (name == "timestamp") {
        report.timestamp = value;
      } else if (name == "device") {
        device = value;
      } else if (name == "retransmission") {
        retransmission = true;
      } else {
        civic.push_back({name, value});
      }
    }
    report.civic = civic;
    if (const auto place = CallerPlace::read(report, problems)) {
      object = LocationObject{*place, Text<63>::of(device), retransmission};
    }
  }

  Problems problems;
  std::optional<LocationObject> object;
};

inline std::string pidf_lo_of(const LocationObject& object) {
  std::string document(max_pidf_lo + 1, '?');
  document.resize(write_pidf_lo(object, document.data(), document.size()));
  return document;
}

/// Empty if no place is left.
inline std::string pidf_lo_of(std::string_view lines) {
  const PlaceReading reading(lines);
  return reading.object ? pidf_lo_of(*reading.object) : "";
}

/// Every element, each number with all its digits, and all the room for text filled with `filler`.
inline std::string fullest_report(char filler) {
  std::string lines =
      "latitude=-89.9999999\nlongitude=-179.9999999\nradius_m=19999999.99\naltitude_m=-11999.99\n"
      "altitude_error_m=99999.99\ntimestamp=2026-01-01T00:00:00.123456789Z\ncountry=AT\n";
  lines += "method=" + std::string(CallerPlace::Method::capacity, filler);
  lines += "\ndevice=urn:a" + std::string(58, filler);
  for (const std::string_view name : Span<std::string_view>(rfc_5139_names).slice(1)) {
    const std::size_t size = name == "RD" ? CallerPlace::address_capacity - 2 - 29 : 1;
    lines += '\n' + std::string(name) + '=' + std::string(size, filler);
  }
  return lines;
}

}  // namespace mayday::test
