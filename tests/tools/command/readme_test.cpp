#include "support/command.hpp"

using namespace mayday;

TEST_CASE("the README shows the brief replay as the command prints it") {
  const std::string scenario = "network/wlan-380-cellular-fails.json";
  const test::Ran ran =
      test::command({"replay", "--format", "brief", MAYDAY_FIXTURES "/" + scenario});
  REQUIRE(ran.code == 0);
  const std::string timeline = ran.out.substr(0, ran.out.find("PASSED"));  // Then comes the path.
  CHECK(test::has(timeline, "TS 23.167 table H.1 row D"));
  CHECK_FALSE(test::has(timeline, "> done"));
  CHECK(test::has(test::project_file("README.md"), timeline));
}

TEST_CASE("the README shows the host that is compiled and run") {
  CHECK(
      test::has(test::project_file("README.md"), test::project_file("examples/minimal/main.cpp")));
}
