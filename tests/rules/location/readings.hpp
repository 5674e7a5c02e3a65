#pragma once

#include <stdexcept>
#include <string>

#include "support/catch.hpp"
#include "support/places.hpp"

namespace mayday::test {

inline const std::string in_vienna = "latitude=48.2082\nlongitude=16.3738\n";

inline CallerPlace place_of(const std::string& lines) {
  const PlaceReading reading(lines);
  if (!reading.object) throw std::runtime_error("no place is left of " + lines);
  return reading.object->place;
}

/// One to a line.
inline std::string place_problems(const std::string& lines) {
  const PlaceReading reading(lines);
  std::string text;
  for (const Problem& problem : reading.problems) {
    text.append(text.empty() ? "" : "\n").append(problem.view());
  }
  return text;
}

inline bool mentions(const std::string& text, std::string_view part) {
  UNSCOPED_INFO('"' << part << "\" in: " << text);
  return text.find(part) != std::string::npos;
}

}  // namespace mayday::test
