#include "mayday/location/pidf_lo.hpp"

#include "rules/location/readings.hpp"

// The shapes are laid out as in the figures of RFC 5491 5.2.
namespace mayday::test {
namespace {

std::string inside(const std::string& element, const std::string& lines) {
  const std::string document = pidf_lo_of(lines);
  const std::size_t tag = document.find('<' + element + '>');
  if (tag == std::string::npos) return "absent";
  const std::size_t start = tag + element.size() + 2;
  return document.substr(start, document.find("</" + element + '>') - start);
}

}  // namespace

TEST_CASE("a position without a radius is a point, which has no confidence") {
  const std::string lines = "latitude=-34.407\nlongitude=150.883\nconfidence=68\n";
  CHECK(inside("gp:location-info", lines) == R"(<gml:Point srsName="urn:ogc:def:crs:EPSG::4326">)"
                                             "<gml:pos>-34.407 150.883</gml:pos></gml:Point>");
  CHECK(inside("gp:location-info", lines + "altitude_m=24.8\naltitude_error_m=3") ==
        R"(<gml:Point srsName="urn:ogc:def:crs:EPSG::4979">)"
        "<gml:pos>-34.407 150.883 24.8</gml:pos></gml:Point>");
}

TEST_CASE("a position with a radius is a circle, followed by its confidence and the address") {
  CHECK(inside("gp:location-info",
               "FLR=2\nlatitude=42.5463\nlongitude=-73.2512\nradius_m=850.24\nconfidence=68") ==
        R"(<gs:Circle srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>42.5463 -73.2512</gml:pos>)"
        R"(<gs:radius uom="urn:ogc:def:uom:EPSG::9001">850.24</gs:radius></gs:Circle>)"
        "<con:confidence>68</con:confidence>"
        "<cl:civicAddress><cl:FLR>2</cl:FLR></cl:civicAddress>");
}

TEST_CASE("a position with a radius, an altitude and its error is an ellipsoid") {
  CHECK(inside("gp:location-info",
               "latitude=42.5463\nlongitude=-73.2512\nradius_m=3.31\n"
               "altitude_m=26.3\naltitude_error_m=28.7") ==
        R"(<gs:Ellipsoid srsName="urn:ogc:def:crs:EPSG::4979">)"
        "<gml:pos>42.5463 -73.2512 26.3</gml:pos>"
        R"(<gs:semiMajorAxis uom="urn:ogc:def:uom:EPSG::9001">3.31</gs:semiMajorAxis>)"
        R"(<gs:semiMinorAxis uom="urn:ogc:def:uom:EPSG::9001">3.31</gs:semiMinorAxis>)"
        R"(<gs:verticalAxis uom="urn:ogc:def:uom:EPSG::9001">28.7</gs:verticalAxis>)"
        R"(<gs:orientation uom="urn:ogc:def:uom:EPSG::9102">0</gs:orientation></gs:Ellipsoid>)"
        "<con:confidence>unknown</con:confidence>");
}

TEST_CASE("coordinates are rounded to seven decimals, and keep their sign and their zeros") {
  CHECK(inside("gml:pos", "latitude=-0.5\nlongitude=-0.0000001") == "-0.5 -0.0000001");
  CHECK(inside("gml:pos", "latitude=1.00000006\nlongitude=-1.00000006") == "1.0000001 -1.0000001");
  CHECK(inside("gml:pos", "latitude=89.99999999\nlongitude=-0.00000001") == "90 0");
  CHECK(inside("gml:pos", "latitude=10.01\nlongitude=-180\naltitude_m=0") == "10.01 -180 0");
}

TEST_CASE("rounding gives no radius of 0, and no confidence of 0 or 100") {
  const std::string circle = in_vienna + "radius_m=0.001\n";
  CHECK(mentions(pidf_lo_of(circle), ">0.01</gs:radius>"));
  CHECK(inside("con:confidence", circle + "confidence=0.001") == "0.01");
  CHECK(inside("con:confidence", circle + "confidence=99.999") == "99.99");
  CHECK(inside("con:confidence", circle + "confidence=100") == "99.99");
}

TEST_CASE("markup in a place stays text") {
  CHECK(inside("cl:NAM", "NAM=</cl:NAM>B&B &lt; ]]>") == "&lt;/cl:NAM&gt;B&amp;B &amp;lt; ]]&gt;");
  CHECK(inside("gp:method", in_vienna + "method=<!--") == "&lt;!--");
  CHECK(inside("dm:deviceID", in_vienna + "device=urn:x:a&b") == "urn:x:a&amp;b");
}

TEST_CASE("a known device holds the place, with its id and then the time") {
  CHECK(mentions(pidf_lo_of(in_vienna + "device=urn:gsma:imei:90420156-025763-0\nmethod=A-GPS\n"
                                        "timestamp=2026-01-01T00:00:00Z"),
                 "<gp:method>A-GPS</gp:method></gp:geopriv>"
                 "<dm:deviceID>urn:gsma:imei:90420156-025763-0</dm:deviceID>"
                 "<dm:timestamp>2026-01-01T00:00:00Z</dm:timestamp></dm:device></presence>"));
}

TEST_CASE("without a URN for the device a tuple holds the place") {
  const std::string document =
      pidf_lo_of(in_vienna + "timestamp=2026-01-01T00:00:00Z\ndevice=" +
                 GENERATE("", "urn:", "904201560257630", "urn:x:%2", "urn:x:<", "urn:x:\xFF"));
  CHECK(mentions(document,
                 "</gp:usage-rules></gp:geopriv></status>"
                 "<timestamp>2026-01-01T00:00:00Z</timestamp></tuple></presence>"));
  CHECK_FALSE(mentions(document, "dm:"));
}

TEST_CASE("leave to pass the place on is stated either way") {
  CHECK(inside("gbp:retransmission-allowed", in_vienna) == "false");
  CHECK(inside("gbp:retransmission-allowed", in_vienna + "retransmission") == "true");
}

TEST_CASE("a buffer gets the whole document or nothing, and is never overrun") {
  const LocationObject object{place_of(in_vienna + "NAM=B&B")};
  const std::string document = pidf_lo_of(object);
  CHECK(write_pidf_lo(object, nullptr, 0) == document.size());
  for (std::size_t size = 1; size <= document.size() + 1; ++size) {
    std::string buffer(document.size() + 9, '?');
    REQUIRE(write_pidf_lo(object, buffer.data(), size) == document.size());
    REQUIRE(buffer.substr(0, buffer.find('\0')) == (size > document.size() ? document : ""));
    REQUIRE(buffer.find_first_not_of('?', size) == std::string::npos);
  }
}

TEST_CASE("the longest document is within max_pidf_lo") {
  REQUIRE(place_problems(fullest_report('&')).empty());
  REQUIRE(place_of(fullest_report('&')).civic().full());
  CHECK(pidf_lo_of(fullest_report('&')).size() <= max_pidf_lo);
  // What the writer's static_assert takes for all but the address, the method and the device.
  CHECK(pidf_lo_of(fullest_report('x')).size() - (255 + 31 + 63) <= 2200);
}

}  // namespace mayday::test
