#include "rules/location/readings.hpp"

namespace mayday::test {
namespace {

const std::string replacement = "\xEF\xBF\xBD";

std::string address_of(const CallerPlace& place) {
  std::string text;
  for (const CivicPart& part : place.civic()) {
    text.append(text.empty() ? "" : "|").append(part.name).append("=").append(part.value);
  }
  return text;
}

std::string address_of(const std::string& lines) { return address_of(place_of(lines)); }

std::string copies_of(const std::string& text, std::size_t count) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

}  // namespace

TEST_CASE("every civic name of RFC 5139 is kept, and put in its order") {
  std::string backwards;
  std::string expected;
  for (const std::string_view name : rfc_5139_names) {
    const std::string part = std::string(name) + '=' + std::string(name == "country" ? "AT" : name);
    backwards.insert(0, part + '\n');
    expected += (expected.empty() ? "" : "|") + part;
  }
  CHECK(address_of(backwards) == expected);
  CHECK(place_problems(backwards).empty());
}

TEST_CASE("letter case and spare white space in an address are no problem") {
  const CivicPart parts[] = {{"rd", " Am \t\r\n Hof\n"}, {"COUNTRY", " at"}, {"HNO", ""}};
  ReportedPlace report;
  report.civic = parts;
  Problems problems;
  CHECK(CallerPlace::read(report, problems) == place_of("country=AT\nRD=Am Hof"));
  CHECK(problems.empty());
}

TEST_CASE("a bad civic part drops only itself") {
  const auto [part, cause] = GENERATE(table<std::string, std::string>({
      {"Street=Graben", "civic part 2 has no name of RFC 5139"},
      {"=Graben", "civic part 2 has no name"},
      {"a3=Graz", "civic A3 is repeated"},
      {"country=AUT", "country is not two letters"},
      {"country=43", "country is not two letters"},
      {"country=\xC3\x96", "country is not two letters"},
  }));
  const std::string lines = "A3=Wien\n" + part + "\nHNO=1";
  CHECK(address_of(lines) == "A3=Wien|HNO=1");
  CHECK(mentions(place_problems(lines), cause));
}

TEST_CASE("what XML forbids in an address is replaced, and the rest is kept") {
  const auto [bad, count] = GENERATE(table<std::string, std::size_t>({
      {std::string(1, '\0'), 1},
      {"\x1B", 1},
      {"\xC2\x9B", 1},          // C1, which XML allows and a terminal obeys
      {"\xDF", 1},              // Latin-1
      {"\xC0\xBC", 2},          // An overlong "<"
      {"\xED\xA0\x80", 3},      // A surrogate
      {"\xEF\xBF\xBE", 1},      // U+FFFE
      {"\xEF\xBF\xBF", 1},      // U+FFFF
      {"\xF4\x90\x80\x80", 4},  // Beyond U+10FFFF
  }));
  CHECK(address_of("RD=Stra" + bad + "e") == "RD=Stra" + copies_of(replacement, count) + "e");
  CHECK(mentions(place_problems("RD=Stra" + bad + "e"), "civic RD has control characters"));
}

TEST_CASE("an address in any script is kept as it is") {
  const std::string road = GENERATE("Kärntner Straße", "銀座通り", "شارع النيل", "𠮷田");
  CHECK(address_of("RD=" + road) == "RD=" + road);
  CHECK(place_problems("RD=" + road).empty());
}

TEST_CASE("an address that does not fit loses its least useful parts") {
  const std::string rest = "country=AT\nA3=Wien\nRD=Graben\nHNO=1\nFLR=2\nROOM=7\nPOBOX=9\n";
  const std::string landmark(255 - 16, 'x');
  const std::string start = "country=AT|A3=Wien|RD=Graben|HNO=1|";
  CHECK(address_of(rest + "LMK=" + landmark) ==
        start + "LMK=" + landmark + "|FLR=2|ROOM=7|POBOX=9");
  CHECK(place_problems(rest + "LMK=" + landmark).empty());

  CHECK(address_of(rest + "LMK=x" + landmark) == start + "LMK=x" + landmark + "|FLR=2|ROOM=7");
  CHECK(mentions(place_problems(rest + "LMK=x" + landmark), "left out: POBOX"));

  CHECK(address_of(rest + "LMK=xx" + landmark) == start + "FLR=2|ROOM=7|POBOX=9");
  CHECK(mentions(place_problems(rest + "LMK=xx" + landmark), "left out: LMK"));
}

TEST_CASE("a town and a road that are too long share the room, cut between characters") {
  const std::string lines =
      "country=JP\nHNO=123\nFLR=45\nA3=" + copies_of("町", 100) + "\nRD=" + copies_of("道", 100);
  // 255 - 7 octets leave 124 for each, which hold 41 characters of three octets.
  CHECK(address_of(lines) ==
        "country=JP|A3=" + copies_of("町", 41) + "|RD=" + copies_of("道", 41) + "|HNO=123|FLR=45");
  CHECK(mentions(place_problems(lines), "cut or left out: A3 RD"));
}

}  // namespace mayday::test
