// Whatever is reported, the document is well-formed, is within its bound, and says what was kept.

#include <cmath>
#include <pugixml.hpp>
#include <sstream>

#include "fuzz/properties.hpp"
#include "support/places.hpp"

using namespace mayday;
using namespace mayday::test;

namespace {

/// The octets that may start a character, and those that may come second (RFC 3629 4).
struct Utf8Form {
  unsigned char least_first, most_first, least_second, most_second;
  std::size_t size;
};

constexpr Utf8Form utf8_forms[] = {{0xC2, 0xDF, 0x80, 0xBF, 2}, {0xE0, 0xE0, 0xA0, 0xBF, 3},
                                   {0xE1, 0xEC, 0x80, 0xBF, 3}, {0xED, 0xED, 0x80, 0x9F, 3},
                                   {0xEE, 0xEF, 0x80, 0xBF, 3}, {0xF0, 0xF0, 0x90, 0xBF, 4},
                                   {0xF1, 0xF3, 0x80, 0xBF, 4}, {0xF4, 0xF4, 0x80, 0x8F, 4}};

/// The size of the first character, or 0 unless it is a Char of XML 1.0 2.2. It shares no code with
/// the library's reader of UTF-8.
std::size_t xml_character_size(std::string_view text) {
  const auto within = [text](std::size_t i, unsigned least, unsigned most) {
    if (i >= text.size()) return false;
    const unsigned octet = static_cast<unsigned char>(text[i]);
    return octet >= least && octet <= most;
  };
  if (within(0, 0x20, 0x7F) || text[0] == '\r' || text[0] == '\n') return 1;
  if (text.substr(0, 2) == "\xEF\xBF" && within(2, 0xBE, 0xBF)) return 0;
  for (const Utf8Form& form : utf8_forms) {
    bool fits = within(0, form.least_first, form.most_first) &&
                within(1, form.least_second, form.most_second);
    for (std::size_t i = 2; i < form.size; ++i) fits = fits && within(i, 0x80, 0xBF);
    if (fits) return form.size;
  }
  return 0;
}

/// What pugixml lets pass.
void expect_strict_text(std::string_view text) {
  EXPECT(text.find("]]>") == std::string_view::npos);
  while (!text.empty()) {
    const std::string_view entity = text.substr(0, text.substr(0, 5).find(';'));
    EXPECT(text[0] != '&' || entity == "&amp" || entity == "&lt" || entity == "&gt");
    const std::size_t size = xml_character_size(text);
    EXPECT(size != 0);
    text.remove_prefix(size);
  }
}

pugi::xml_node element(const pugi::xml_document& xml, std::string_view name) {
  return xml.find_node([name](pugi::xml_node node) { return node.name() == name; });
}

void expect_numbers(pugi::xml_node node, std::initializer_list<std::optional<double>> numbers) {
  std::istringstream text(node.child_value());
  for (const auto& expected : numbers) {
    double written = 0;
    if (expected) EXPECT(text >> written && std::abs(written - *expected) < 1e-8);
  }
  EXPECT(text.peek() == EOF);
}

void expect_same_position(const pugi::xml_document& xml, const ReportedPlace& kept) {
  expect_numbers(element(xml, "gml:pos"), {kept.latitude, kept.longitude, kept.altitude_m});
  expect_numbers(element(xml, kept.altitude_error_m ? "gs:semiMajorAxis" : "gs:radius"),
                 {kept.radius_m});
  expect_numbers(element(xml, "gs:verticalAxis"), {kept.altitude_error_m});
  const pugi::xml_node confidence = element(xml, "con:confidence");
  if (kept.radius_m && !kept.confidence) {
    EXPECT(confidence.child_value() == std::string_view("unknown"));
  } else {
    expect_numbers(confidence, {kept.confidence});
  }
}

void expect_same_text(const pugi::xml_document& xml, const ReportedPlace& kept,
                      std::string_view device_id) {
  pugi::xml_node written = element(xml, "cl:civicAddress").first_child();
  for (const CivicPart& part : kept.civic) {
    EXPECT(written.name() == "cl:" + std::string(part.name) && written.child_value() == part.value);
    written = written.next_sibling();
  }
  EXPECT(written.empty());
  EXPECT(element(xml, "gp:method").child_value() == kept.method);
  const pugi::xml_node id = element(xml, "dm:deviceID");
  EXPECT(id.empty() || id.child_value() == device_id);
  EXPECT(element(xml, id.empty() ? "timestamp" : "dm:timestamp").child_value() == kept.timestamp);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const PlaceReading reading(as_text(data, size));
  expect_readable(reading.problems);
  if (!reading.object) return 0;
  const LocationObject& object = *reading.object;

  CivicParts storage;
  const ReportedPlace kept = object.place.reported(storage);
  Problems problems;
  EXPECT(CallerPlace::read(kept, problems) == object.place && problems.empty());

  const std::string document = pidf_lo_of(object);
  EXPECT(document.size() <= max_pidf_lo);
  expect_strict_text(document);
  pugi::xml_document xml;
  EXPECT(xml.load_buffer(document.data(), document.size()));
  expect_same_position(xml, kept);
  expect_same_text(xml, kept, object.device_id);
  return 0;
}
