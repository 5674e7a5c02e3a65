#include <clocale>
#include <locale>

#include "peers/absent_peer.hpp"
#include "peers/shell.hpp"
#include "support/catch.hpp"
#include "support/places.hpp"

namespace mayday::test {
namespace {

struct DecimalComma : std::numpunct<char> {
  char do_decimal_point() const override { return ','; }
};

}  // namespace

TEST_CASE("a host's locale with a decimal comma does not change the PIDF-LO") {
  if (output_of("command -v localedef && ls /usr/share/i18n/locales/de_DE").find("de_DE") ==
      std::string::npos) {
    leave_for_lack_of("the package locales");
  }
  const ScratchFolder locales("LOCPATH");
  INFO(output_of(R"(localedef -i de_DE -f ISO-8859-1 "$LOCPATH/with_comma" 2>&1)"));

  const std::locale before = std::locale::global({std::locale::classic(), new DecimalComma});
  std::setlocale(LC_NUMERIC, "with_comma");
  const std::string from_the_c_library = std::to_string(0.5);
  Problems problems;
  const auto place = CallerPlace::read({48.2082, 16.3738, 1025.5, 170.25, 3.5, 68.27}, problems);
  const std::string document = place ? pidf_lo_of(LocationObject{*place}) : "";
  std::locale::global(before);

  REQUIRE(from_the_c_library == "0,500000");
  for (const char* numbers : {">48.2082 16.3738 170.25<", ">1025.5<", ">3.5<", ">68.27<"}) {
    CHECK(document.find(numbers) != std::string::npos);
  }
}

}  // namespace mayday::test
