#include "support/command.hpp"

using namespace mayday;

TEST_CASE("with the default policy WLAN starts within 30 s, and after 5 s without a cell",
          "[exhaustive]") {
  const test::Ran ran = test::command({"verify", "--disturbances", "0", "--cells", "0", "--worlds",
                                       "0", "--time-limit", "3600", "--json"});
  REQUIRE(ran.code == 0);
  CHECK(test::json_at(ran.out, {"worst_ms", "wlan"}) == "30000");
  CHECK(test::json_at(ran.out, {"worst_ms", "wlan_without_cell"}) == "5000");
  CHECK(test::json_at(ran.out, {"properties", "L2"}) == R"("holds")");
  CHECK(test::json_at(ran.out, {"properties", "O1"}) == R"("undecided")");
  CHECK(test::json_at(ran.out, {"complete"}) == "true");
}

TEST_CASE("verify stops at its time limit, says what it has covered, and saves the worst world") {
  const test::Scratch scratch;
  const std::string policy = scratch.write("policy.json", R"({"attempt_limit_ms": 7000})");
  const std::string worst = scratch.folder() + "/worst.json";
  const test::Ran ran = test::command({"verify", "--policy", policy, "--disturbances", "4",
                                       "--worlds", "20", "--time-limit", "2", "--output", worst});
  CHECK(ran.code == 0);
  CHECK(test::has(ran.out, "S7  undecided"));
  CHECK(test::has(ran.out, "Stopped at the time limit"));
  CHECK(test::has(ran.out, "90th percentile"));
  CHECK(test::has(ran.out, "mayday replay " + worst));
  CHECK(test::command({"replay", worst}).code == 0);
}

TEST_CASE("a policy that loses callers is caught, and replay shows a lost call", "[exhaustive]") {
  const test::Scratch scratch;
  const std::string policy = scratch.write("policy.json", R"({"keep_trying_ms": 0})");
  const std::string lost = scratch.folder() + "/lost.json";
  const test::Ran ran =
      test::command({"verify", "--policy", policy, "--worlds", "100", "--disturbances", "0",
                     "--cells", "0", "--time-limit", "3600", "--output", lost, "--json"});
  CHECK(ran.code == 1);
  CHECK(test::json_at(ran.out, {"violation", "property"}) == R"("O1")");
  CHECK(test::json_at(ran.out, {"time_to_help_ms", "worst"}) == "null");
  CHECK(test::command({"replay", lost}).code == 1);
}

TEST_CASE("a policy that ends calls early is caught, and replay reproduces the violation",
          "[exhaustive]") {
  const test::Scratch scratch;
  const std::string policy =
      scratch.write("policy.json", R"({"invite_remedies": {"403": ["end_call"]}})");
  const std::string found = scratch.folder() + "/found.json";

  const test::Ran verified =
      test::command({"verify", "--policy", policy, "--worlds", "0", "--disturbances", "0",
                     "--cells", "0", "--time-limit", "3600", "--output", found});
  CHECK(verified.code == 1);
  CHECK(test::has(verified.out, "L4  violated"));
  CHECK(test::has(verified.out, "mayday replay " + found));

  const test::Ran replayed = test::command({"replay", found});
  CHECK(replayed.code == 1);
  CHECK(test::has(replayed.out, "L4: "));
}

TEST_CASE("verify refuses a bad policy and a bad bound") {
  const test::Scratch scratch;
  CHECK(test::command({"verify", "--policy", scratch.write("p.json", R"({"emerg_reg_ms": 10})")})
            .code == 2);
  CHECK(test::command({"verify", "--disturbances", "many"}).code == 2);
}
