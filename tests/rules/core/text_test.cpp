#include "mayday/core/result.hpp"
#include "support/catch.hpp"

using namespace mayday;

TEST_CASE("text joins its parts and cuts off what does not fit") {
  CHECK(Text<16>::of("slot ", 2, ':', -15).view() == "slot 2:-15");
  CHECK(Text<4>::of("abc", "def").view() == "abcd");
}

TEST_CASE("quoted input shows no control character and keeps its closing quote") {
  CHECK(quoted_input("a\r\n\x1b[2J").view() == R"("a\x0d\x0a\x1b[2J")");
  const auto long_input = quoted_input(std::string(500, '\n'));
  CHECK(long_input.view().substr(long_input.size() - 4) == "...\"");
}

TEST_CASE("a full inline vector refuses more and keeps what it has") {
  InlineVector<int, 2> numbers{1, 2};
  CHECK_FALSE(numbers.push_back(3));
  numbers.erase(numbers.begin());
  CHECK(numbers == InlineVector<int, 2>{2});
}
