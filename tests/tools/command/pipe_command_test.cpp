#include "input/limits.hpp"
#include "support/command.hpp"
#include "text/text.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

namespace {

const char* const dial_line = R"({"event": "dial", "number": "112", "t": 100})";
const char* const tick_line = R"({"event": "tick"})";
const char* const idle_reply = R"({"actions": [], "deadline": null, "state": "Idle"})";

std::vector<std::string> replies_to(const std::vector<std::string>& lines,
                                    const std::vector<std::string>& words = {"pipe"}) {
  const Ran ran = command(words, joined(lines, "\n"));
  CHECK(ran.code == 0);
  std::vector<std::string> replies = lines_in(ran.out);
  REQUIRE(replies.size() == lines.size());
  return replies;
}

}  // namespace

TEST_CASE("pipe answers an event with its actions, the deadline and the state") {
  const auto replies =
      replies_to({R"({"format": 1, "policy": {"scan_timeout_ms": 7000}})", dial_line});
  CHECK(replies[0] == idle_reply);
  CHECK(json_at(replies[1], {"actions", "0", "state"}) == R"("recognised")");
  CHECK(json_at(replies[1], {"actions", "0", "rule"}) == R"("TS 22.101 10.1.1")");
  CHECK(json_at(replies[1], {"actions", "0", "id"}).empty());
  CHECK(json_at(replies[1], {"deadline"}) == "7100");
  CHECK(has(json_at(replies[1], {"state"}), "Emergency."));
}

TEST_CASE("a line that pipe refuses gets an error, and leaves the call as it was") {
  const std::string bad =
      GENERATE(as<std::string>(), "", "{", R"({"event": "hangup", "t": 9000000})", R"({"wait": 1})",
               R"({"format": 2})", R"({"format": 1, "policy": {"giba": true, "emerg_reg_ms": 1}})",
               std::string("a\0\xff", 3), std::string(limits::pipe_line_bytes + 1, '['));
  const auto replies = replies_to({dial_line, bad, tick_line});
  CHECK(has(json_at(replies[1], {"error"}), "<stdin>:2:"));
  CHECK(replies[2] == replies_to({dial_line, tick_line})[1]);
}

TEST_CASE("a header starts a fresh engine with a fresh clock") {
  const char* dial_at_zero = R"({"event": "dial", "number": "112"})";
  const auto replies = replies_to({dial_line, R"({"format": 1})", dial_at_zero});
  CHECK(replies[1] == idle_reply);
  CHECK(replies[2] == replies_to({dial_at_zero})[0]);
}

TEST_CASE("a header's malformed device is a warning") {
  const auto replies = replies_to({R"({"format": 1, "device": {"imei": "12"}})"});
  CHECK(json_at(replies[0], {"actions", "0", "action"}) == R"("warning")");
}

TEST_CASE("pipe's --policy holds for every engine that it starts") {
  const Scratch scratch;
  const auto replies =
      replies_to({dial_line, R"({"format": 1, "policy": {"giba": true}})", dial_line},
                 {"pipe", "--policy", scratch.write("p.json", R"({"scan_timeout_ms": 7000})")});
  CHECK(json_at(replies[0], {"deadline"}) == "7100");
  CHECK(json_at(replies[2], {"deadline"}) == "7100");
}

TEST_CASE("what pipe was fed replays as it is, with the same actions") {
  const std::vector<std::string> log{
      R"({"format": 1})", dial_line,
      R"({"event": "done", "cell": {"rat": "gsm", "service": "limited"}})"};
  const std::string timeline = command({"replay", "--json", "-"}, joined(log, "\n")).out;
  const std::string reply = replies_to(log)[2];
  CHECK(has(reply, R"("action": "cs_call")"));
  for (int index = 0; !json_at(reply, {"actions", concat(index)}).empty(); ++index) {
    CHECK(has(timeline, json_at(reply, {"actions", concat(index)}).substr(1)));
  }
}

namespace {

/// The reply to a location, and the PIDF-LO of the call that follows it.
std::pair<std::string, std::string> call_after_location(const std::string& members) {
  const auto replies = replies_to(
      {R"({"event": "cellular", "rat": "lte", "service": "limited", "emergency_bearers": true})",
       R"({"event": "location", "latitude": 1.5, "longitude": 2.5})",
       R"({"event": "location", )" + members + "}", dial_line,
       R"({"event": "done", "pcscf": "192.0.2.1"})"});
  return {replies[2], json_at(replies[4], {"actions", "0", "pidf_lo"})};
}

}  // namespace

TEST_CASE("in the pipe a bad detail of a location gives a warning, and costs no position") {
  const std::string detail =
      GENERATE(as<std::string>(), R"("timestamp": 1767225600)", R"("method": 5)",
               R"("confidence": "68%")", R"("radius_m": [])", R"("age_ms": "old")",
               R"("civic": "Ring 1")", R"("civic": {"RD": {"name": "Ring"}})");
  const auto [reply, document] =
      call_after_location(R"("latitude": 48, "longitude": 16, )" + detail);
  CHECK(json_at(reply, {"actions", "0", "action"}) == R"("warning")");
  CHECK(has(document, ">48 16<"));
}

TEST_CASE("in the pipe an age may have a fraction, or be negative or vast") {
  const auto [age, position] = GENERATE(table<std::string, std::string>(
      {{"12.5", ">48 16<"}, {"-5", ">48 16<"}, {"1767225600000", ">1.5 2.5<"}}));
  CHECK(has(call_after_location(R"("latitude": 48, "longitude": 16, "age_ms": )" + age).second,
            position));
}

TEST_CASE("in the pipe a location that cannot be read leaves the last one") {
  const std::string members =
      GENERATE(as<std::string>(), R"("latitude": "48,2", "longitude": "16,3")",
               R"("latitude": 999, "longitude": 16)", R"("civic": "Ring 1")");
  const auto [reply, document] = call_after_location(members);
  CHECK(json_at(reply, {"actions", "0", "action"}) == R"("warning")");
  CHECK(has(document, ">1.5 2.5<"));
}
