// The schemas are cut out of the RFCs that scripts/fetch-rfcs gets. Those of the shapes are in no
// RFC, so xmllint checks a shape only for its form and its place in the document.

#include <filesystem>
#include <fstream>
#include <iterator>

#include "peers/absent_peer.hpp"
#include "peers/shell.hpp"
#include "support/catch.hpp"
#include "support/places.hpp"

namespace mayday::test {
namespace {

struct RfcSchema {
  const char* rfc;
  int ordinal;  ///< Among the schemas of that RFC, from 1.
  const char* file;
  const char* target;  ///< After "urn:ietf:params:xml:ns:". Null if another schema includes it.
};

constexpr RfcSchema pidf_lo_schemas[] = {
    {"rfc3863.txt", 2, "pidf.xsd", "pidf"},
    {"rfc4119.txt", 2, "policy.xsd", "pidf:geopriv10:basicPolicy"},
    {"rfc4119.txt", 1, "geopriv.xsd", "pidf:geopriv10"},
    {"rfc4479.txt", 1, "common-schema.xsd", nullptr},
    {"rfc4479.txt", 2, "data-model.xsd", "pidf:data-model"},
    {"rfc5139.txt", 1, "civic.xsd", "pidf:geopriv10:civicAddr"},
    {"rfc7459.txt", 1, "confidence.xsd", "geopriv:conf"},
};

bool holds(const std::string& text, std::string_view part) {
  return text.find(part) != std::string::npos;
}

std::string with_replaced(std::string text, std::string_view from, std::string_view to) {
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string cut_out(const RfcSchema& schema) {
  std::ifstream rfc(std::filesystem::path(MAYDAY_RFCS) / schema.rfc);
  if (!rfc) leave_for_lack_of("the RFCs that scripts/fetch-rfcs gets");
  std::string text;
  int ordinal = 0;
  for (std::string line; !holds(text, "</xs:schema>") && std::getline(rfc, line);) {
    if (holds(line, "<xs:schema")) ++ordinal;
    const bool is_page_break = holds(line, "[Page ") || holds(line, "\f") || line.find("RFC ") == 0;
    if (ordinal == schema.ordinal && !is_page_break) text += line + '\n';
  }
  return with_replaced(text, "http://www.w3.org/2001/xml.xsd", "xml.xsd");
}

std::vector<std::string> schemas_for_xmllint() {
  if (output_of("command -v xmllint").empty()) leave_for_lack_of("the package libxml2-utils");
  std::vector<std::string> texts;
  for (const RfcSchema& schema : pidf_lo_schemas) texts.push_back(cut_out(schema));
  return texts;
}

class Xmllint {
 public:
  explicit Xmllint(const std::vector<std::string>& texts = schemas_for_xmllint()) {
    constexpr std::string_view start = R"(<schema xmlns="http://www.w3.org/2001/XMLSchema")";
    std::ofstream(folder_ / "xml.xsd")
        << start << R"( targetNamespace="http://www.w3.org/XML/1998/namespace">)"
        << R"(<attribute name="lang" type="language"/></schema>)";
    std::ofstream all(folder_ / "all.xsd");
    all << start << '>';
    for (std::size_t i = 0; i < texts.size(); ++i) {
      const RfcSchema& schema = pidf_lo_schemas[i];
      std::ofstream(folder_ / schema.file) << texts[i];
      if (schema.target == nullptr) continue;
      all << R"(<import namespace="urn:ietf:params:xml:ns:)" << schema.target
          << R"(" schemaLocation=")" << schema.file << R"("/>)";
    }
    all << "</schema>";
  }

  /// All that xmllint prints, so that a warning counts too.
  std::string verdict_on(const std::string& document) const {
    std::ofstream(folder_ / "document", std::ios::binary) << document;
    return output_of(R"(cd "$MAYDAY_SCHEMAS" && xmllint --nonet --noout --schema all.xsd )"
                     "document 2>&1");
  }

 private:
  ScratchFolder folder_{"MAYDAY_SCHEMAS"};
};

void check_valid(const Xmllint& xmllint, const std::string& lines) {
  const std::string document = pidf_lo_of(lines);
  INFO(document);
  CHECK(xmllint.verdict_on(document) == "document validates\n");
}

}  // namespace

TEST_CASE("xmllint finds a PIDF-LO of every shape valid") {
  const Xmllint xmllint;
  const std::string point = "latitude=-48.2082\nlongitude=16.3738\n";
  const std::string shapes[] = {
      "A3=Wien\n",
      point,
      point + "altitude_m=170\nconfidence=68\n",
      point + "radius_m=25.5\n",
      point + "radius_m=25.5\nconfidence=0.001\n",
      point + "radius_m=25.5\naltitude_m=170\naltitude_error_m=3\nconfidence=100\n",
  };
  for (const std::string& shape : shapes) {
    for (const char* address : {"", "FLR=3\nRD=Kärntner Straße\ncountry=at\n"}) {
      for (const char* device : {"", "device=urn:gsma:imei:90420156-025763-0\n"}) {
        for (const char* details :
             {"", "retransmission\nmethod=GPS\ntimestamp=2017-01-01 23:58:60.5+23:59"}) {
          check_valid(xmllint, std::string(shape).append(address).append(device).append(details));
        }
      }
    }
  }
}

TEST_CASE("xmllint finds a PIDF-LO valid whatever text it was made from") {
  const Xmllint xmllint;
  check_valid(xmllint, fullest_report('&'));
  for (int octet = 0; octet < 256; ++octet) {
    std::string lines = "A3=Wien";
    for (const char* start : {"\nRD=a", "\nmethod=a", "\ndevice=urn:a:"}) {
      lines.append(start).append(2, static_cast<char>(octet));
    }
    check_valid(xmllint, lines);
  }
  for (const auto& sample : std::filesystem::directory_iterator(MAYDAY_FIXTURES "/fuzz/pidf_lo")) {
    std::ifstream file(sample.path(), std::ios::binary);
    check_valid(xmllint, std::string(std::istreambuf_iterator<char>(file), {}));
  }
}

// A part in a namespace whose schema was not loaded would pass unread.
TEST_CASE("xmllint refuses a PIDF-LO that breaks any one of the schemas") {
  const Xmllint xmllint;
  const std::string sound = pidf_lo_of(
      "latitude=48.2\nlongitude=16.3\nradius_m=9\nconfidence=68\ncountry=AT\nA3=Wien\n"
      "device=urn:a:b\ntimestamp=2026-01-01T00:00:00Z");
  REQUIRE(xmllint.verdict_on(sound) == "document validates\n");
  const std::pair<const char*, const char*> faults[] = {
      {" entity=", " name="},          // RFC 3863
      {"gp:usage-rules", "gp:rules"},  // RFC 4119
      {">false<", ">no<"},             // RFC 4119, the basic policy
      {"00:00:00Z", "00:00:00z"},      // RFC 4479
      {">AT<", ">at<"},                // RFC 5139
      {">68<", ">100<"},               // RFC 7459
  };
  for (const auto& [from, to] : faults) {
    INFO(to);
    CHECK(holds(xmllint.verdict_on(with_replaced(sound, from, to)), "document fails to validate"));
  }
}

}  // namespace mayday::test
