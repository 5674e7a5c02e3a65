#include "text/text.hpp"

#include "support/command.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

TEST_CASE("control characters and broken UTF-8 are shown as escapes, and other text as it is") {
  CHECK(printable("a\x1b[2J\n\x7f") == R"(a\x1b[2J\x0a\x7f)");
  CHECK(printable("\xc2\x9b") == R"(\xc2\x9b)");
  CHECK(printable("\xc0\xaf \xed\xa0\x80 \xe2\x82") == R"(\xc0\xaf \xed\xa0\x80 \xe2\x82)");
  CHECK(printable("\xe2\x80\xa8\xef\xbf\xbf") == R"(\xe2\x80\xa8\xef\xbf\xbf)");
  CHECK(printable("\u0661\u00e9\U0001F691") == "\u0661\u00e9\U0001F691");
}

TEST_CASE("text is wrapped at spaces, or else between characters") {
  using Lines = std::vector<std::string>;
  CHECK(wrapped("ab cd ef", 5) == Lines{"ab cd", "ef"});
  CHECK(wrapped("\u00e9\u00e9\u00e9", 2) == Lines{"\u00e9\u00e9", "\u00e9"});
  CHECK(wrapped("", 5) == Lines{""});
}
