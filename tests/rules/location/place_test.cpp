#include "mayday/location/place.hpp"

#include <type_traits>

#include "rules/location/readings.hpp"
#include "support/allocations.hpp"

namespace mayday::test {

TEST_CASE("an empty report is no place and no problem") {
  const PlaceReading reading(GENERATE("", "RD=", "RD= \t", "method=\ntimestamp="));
  CHECK_FALSE(reading.object);
  CHECK(reading.problems.empty());
}

TEST_CASE("a report that only describes a place is a problem") {
  const auto* lines = GENERATE("method=GPS", "timestamp=2026-01-01T00:00:00Z", "confidence=68");
  CHECK_FALSE(PlaceReading(lines).object);
  CHECK(mentions(place_problems(lines), "neither latitude and longitude nor civic"));
}

TEST_CASE("an impossible position is dropped, and the address beside it is kept") {
  const auto [lines, cause] = GENERATE(table<std::string, std::string>({
      {"latitude=nan\nlongitude=16", "latitude is not a number from -90 to 90"},
      {"latitude=inf\nlongitude=16", "latitude is not"},
      {"latitude=90.0000001\nlongitude=16", "latitude is not"},
      {"latitude=-90.0000001\nlongitude=16", "latitude is not"},
      {"latitude=48\nlongitude=-inf", "longitude is not a number from -180 to 180"},
      {"latitude=48\nlongitude=180.0000001", "longitude is not"},
      {"latitude=48\nlongitude=1e300", "longitude is not"},
      {"latitude=48", "longitude is missing"},
      {"longitude=16", "latitude is missing"},
      {"radius_m=10", "latitude and longitude are missing"},
      {"latitude=0\nlongitude=-0\nradius_m=10", "no fix"},
      {"latitude=1e-9\nlongitude=0", "no fix"},
  }));
  CHECK_FALSE(PlaceReading(lines).object);
  CHECK(mentions(place_problems(lines), cause));
  CHECK(place_of(lines + "\nA3=Wien") == place_of("A3=Wien"));
  CHECK(place_problems(lines + "\nA3=Wien") == place_problems(lines));
}

TEST_CASE("the poles, the date line, the equator and the prime meridian are places") {
  const auto position = [](const std::string& lines) { return place_of(lines).position(); };
  CHECK(position("latitude=90\nlongitude=180") == GeoPosition{900'000'000, 1'800'000'000});
  CHECK(position("latitude=-90\nlongitude=-180") == GeoPosition{-900'000'000, -1'800'000'000});
  CHECK(position("latitude=0\nlongitude=32.5") == GeoPosition{0, 325'000'000});
  CHECK(position("latitude=51.4779\nlongitude=0") == GeoPosition{514'779'000, 0});
}

TEST_CASE("a bad detail of a place drops only itself") {
  const std::string circle = in_vienna + "radius_m=10\n";
  const auto [sound, member, value] = GENERATE_COPY(table<std::string, std::string, std::string>({
      {in_vienna, "radius_m", "0"},
      {in_vienna, "radius_m", "-1"},
      {in_vienna, "radius_m", "nan"},
      {in_vienna + "altitude_m=170\n", "radius_m", "20000001"},
      {in_vienna, "altitude_m", "inf"},
      {circle + "altitude_error_m=3\n", "altitude_m", "-12001"},
      {in_vienna + "altitude_m=170\n", "altitude_error_m", "-1"},
      {circle, "confidence", "0"},
      {circle, "confidence", "100.1"},
      {circle, "confidence", "nan"},
      {circle, "method", "G\x01PS"},
      {circle, "method", "GP\xD3"},
      {circle, "method", std::string(32, 'G')},
      {circle, "timestamp", "yesterday"},
  }));
  const std::string lines = sound + member + '=' + value;
  CHECK(place_of(lines) == place_of(sound));
  CHECK(PlaceReading(lines).problems.size() == 1);
  CHECK(mentions(place_problems(lines), "location: " + member + " is not"));
}

TEST_CASE("an altitude without its error gives way to the radius") {
  const std::string circle = in_vienna + "radius_m=10\n";
  CHECK(place_of(circle + "altitude_m=170") == place_of(circle));
  CHECK(mentions(place_problems(circle + "altitude_m=170"), "needs a sound altitude_error_m"));
}

TEST_CASE("a timestamp is restated in UTC, as xs:dateTime wants it") {
  const auto [given, restated] = GENERATE(table<std::string, std::string>({
      // The examples of RFC 3339 5.8.
      {"1985-04-12T23:20:50.52Z", "1985-04-12T23:20:50.52Z"},
      {"1996-12-19T16:39:57-08:00", "1996-12-20T00:39:57Z"},
      {"1990-12-31T23:59:60Z", "1990-12-31T23:59:59Z"},
      {"1990-12-31T15:59:60-08:00", "1990-12-31T23:59:59Z"},
      {"1937-01-01T12:00:27.87+00:20", "1937-01-01T11:40:27.87Z"},

      {"2026-03-04t05:06:07z", "2026-03-04T05:06:07Z"},
      {" 2026-03-04 05:06:07-00:00\r", "2026-03-04T05:06:07Z"},
      {"2026-01-01T00:30:00+01:00", "2025-12-31T23:30:00Z"},
      {"2025-12-31T23:30:00-23:59", "2026-01-01T23:29:00Z"},
      {"2024-03-01T00:00:00+05:45", "2024-02-29T18:15:00Z"},
      {"2100-02-28T23:00:00-01:00", "2100-03-01T00:00:00Z"},
      {"2000-02-29T00:00:00.1234567891234Z", "2000-02-29T00:00:00.123456789Z"},
  }));
  const std::string lines = in_vienna + "timestamp=" + given;
  CHECK(std::string(place_of(lines).timestamp()) == restated);
  CHECK(place_problems(lines).empty());
}

TEST_CASE("what is not a date and time of RFC 3339 is no timestamp") {
  const std::string lines =
      in_vienna + "timestamp=" +
      GENERATE("2026-01-01", "2026-01-01T00:00:00", "2026-01-01T00:00Z", "20260101T000000Z",
               "1767225600", "2026-02-29T00:00:00Z", "2026-04-31T00:00:00Z", "2026-13-01T00:00:00Z",
               "2026-00-01T00:00:00Z", "2026-01-00T00:00:00Z", "2026-01-01T24:00:00Z",
               "2026-01-01T00:60:00Z", "2026-01-01T12:00:60Z", "2026-01-01T23:59:61Z",
               "2026-01-01T00:00:00.Z", "2026-01-01T00:00:00,5Z", "2026-01-01T00:00:00+0100",
               "2026-01-01T00:00:00+24:00", "2026-01-01T00:00:00ZZ", "0000-01-01T00:00:00Z",
               "9999-12-31T23:00:00-01:00");
  CHECK(place_of(lines).timestamp().empty());
  CHECK(mentions(place_problems(lines), "timestamp is not a date and time of RFC 3339"));
}

TEST_CASE("a problem tells nothing of where the caller is") {
  // The two reports have the same faults and no value in common.
  const auto [one, other] = GENERATE(table<std::string, std::string>({
      {"latitude=148.2\nlongitude=216.3", "latitude=-91\nlongitude=-181"},
      {"latitude=48.2", "latitude=-33.8"},
      {in_vienna + "altitude_m=170000", "latitude=1\nlongitude=2\naltitude_m=-20000"},
      {"Graben=RD\ncountry=Austria", "Briggate=A3\ncountry=England"},
      {"RD=Stra\xDF\nRD=Graben", "RD=Caf\xE9 Lane\nRD=Briggate"},
      {"RD=" + std::string(300, 'a'), "RD=" + std::string(400, 'b')},
      {"A3=Wien\ntimestamp=Wien\nmethod=Wien\x01", "A3=York\ntimestamp=York\nmethod=\x02York"},
  }));
  CHECK_FALSE(place_problems(one).empty());
  CHECK(place_problems(one) == place_problems(other));
}

TEST_CASE("a restated place reads as itself, with no problem") {
  const CallerPlace place = place_of(
      GENERATE(as<std::string>{}, in_vienna, in_vienna + "altitude_m=-0.07",
               in_vienna + "radius_m=0.001\nconfidence=100",
               std::string("RD=Stra\xDF\t 1\ncountry=at\ntimestamp=1990-12-31t15:59:60-08:00"),
               "RD=" + std::string(254, 'a') + " b", fullest_report('&')));
  CivicParts storage{{"A1", "left over"}};
  Problems problems;
  CHECK(CallerPlace::read(place.reported(storage), problems) == place);
  CHECK(problems.empty());
}

TEST_CASE("places that differ in any member are unequal") {
  const std::string ellipsoid = in_vienna + "radius_m=9\naltitude_m=9\naltitude_error_m=9\n";
  const auto* change = GENERATE("latitude=48.2082001", "longitude=1", "radius_m=1", "altitude_m=1",
                                "RD=a", "altitude_error_m=1", "confidence=1", "method=GPS",
                                "timestamp=2026-01-01T00:00:00Z");
  CHECK(place_of(ellipsoid + change) != place_of(ellipsoid));
  CHECK(place_of("HNO=1\nFLR=23") != place_of("HNO=12\nFLR=3"));
  CHECK(place_of("HNO=1") != place_of("HNO=2"));
}

TEST_CASE("a place is small, and is read and written without the heap") {
  STATIC_REQUIRE(std::is_trivially_copyable_v<CallerPlace>);
  STATIC_REQUIRE(sizeof(CallerPlace) <= 400);
  const CallerPlace fullest = place_of(fullest_report('&'));
  std::size_t length = 0;
  CHECK(allocations_of([&] {
          CivicParts storage;
          ReportedPlace report = fullest.reported(storage);
          report.confidence = -1;
          Problems problems;
          char buffer[max_pidf_lo + 1];
          if (const auto place = CallerPlace::read(report, problems)) {
            length = write_pidf_lo({*place}, buffer, sizeof buffer);
          }
        }) == 0);
  CHECK(length > 0);
}

}  // namespace mayday::test
