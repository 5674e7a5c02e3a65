#include "support/command.hpp"

using namespace mayday;

TEST_CASE("with the default policy WLAN starts within 30 s, and after 5 s without a cell") {
  const test::Ran ran = test::command({"verify", "--disturbances", "0", "--json"});
  REQUIRE(ran.code == 0);
  CHECK(test::json_at(ran.out, {"worst_ms", "wlan"}) == "30000");
  CHECK(test::json_at(ran.out, {"worst_ms", "wlan_without_cell"}) == "5000");
  CHECK(test::json_at(ran.out, {"properties", "L2"}) == R"("holds")");
}

TEST_CASE("a policy that ends calls early is caught, and replay reproduces the violation") {
  const test::Scratch scratch;
  const std::string policy =
      scratch.write("policy.json", R"({"invite_remedies": {"403": ["end_call"]}})");
  const std::string found = scratch.folder() + "/found.json";

  const test::Ran verified = test::command({"verify", "--policy", policy, "--output", found});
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
