#include "mayday/c/types.h"
#include "mayday/recorder.hpp"
#include "support/command.hpp"

namespace mayday::test {

TEST_CASE("a field log replays without the lines that the pipe refused, and names them") {
  const std::string log = R"({"format": 1}
{"event": "dial", "number": 999}
{"event": "sim", "sta
{"event": "dial", "number": "112"}
{"format": 1, "policy": {"giba": 3}}
{"event": "hang_up"}
{"event": "di)";
  const std::vector<std::string> answers = lines_in(command({"pipe"}, log).out);
  const Ran ran = command({"replay", "-"}, log);
  CHECK(ran.code == 0);
  CHECK(has(ran.out, "scan"));
  CHECK(has(ran.out, "cancelled"));  // The refused header has started no fresh engine.
  CHECK(lines_in(ran.err).size() == 4);
  for (const std::size_t line : {2U, 3U, 5U, 7U}) {
    CHECK(has(answers.at(line - 1), R"({"error")"));
    CHECK(has(ran.err, "warning: <stdin>:" + std::to_string(line) + ':'));
  }
}

TEST_CASE("a bad line still makes a file unusable if it has an author, or nothing else") {
  const std::string text = GENERATE(
      as<std::string>(), "{\"event\": \"tick\"}\n{\"event\": \"tock\", \"expect\": []}",
      "{\"event\": \"tick\"}\n{\"event\": \"tock\"}\n{\"wait\": 1}",
      "{\"stpes\": [\n{\"event\": \"tick\"}\n]}", "{\"format\": 1}\n{\"event\": \"tock\"}");
  INFO(text);
  CHECK(command({"replay", "-"}, text).code == 2);
}

TEST_CASE("replay says once that a recording is of another release, and nothing of its own") {
  const std::string tick = "\n{\"event\": \"tick\"}\n";
  const std::string own = Recorder(Masking::none).header(Engine());
  CHECK(json_at(own, {"release"}) == '"' + std::string(mayday_version()) + '"');
  CHECK(command({"replay", "-"}, own + tick).err.empty());

  const std::string other = R"({"format": 1, "release": "1.99.0"})" + tick;
  const Ran ran = command({"replay", "-"}, other + other);
  CHECK(ran.code == 0);
  CHECK(lines_in(ran.err).size() == 1);
  CHECK(has(ran.err, "recorded by Mayday 1.99.0 and replayed by " + std::string(mayday_version())));
}

TEST_CASE("the pipe numbers its requests on from a header's last_id") {
  const Ran ran = command({"pipe"}, R"({"format": 1, "last_id": 41}
{"event": "dial", "number": "5550123"})");
  CHECK(json_at(lines_in(ran.out).at(1), {"actions", "0", "id"}) == "42");
}

}  // namespace mayday::test
