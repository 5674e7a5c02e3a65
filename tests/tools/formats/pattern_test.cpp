#include "support/command.hpp"

using namespace mayday;

namespace {

/// That of a scenario that ends with `steps`, and then expects an action with this `why`.
int exit_code_with_why(const std::string& steps, const std::string& why) {
  const test::Scratch scratch;
  const std::string scenario = R"({"steps": [
    {"event": "sim", "state": "ready", "imsi": "234150999999999"},
    {"event": "cellular", "rat": "lte", "plmn": "234-15", "cs_attached": true, "ps_attached": true,
     "ims_voice": true, "emergency_bearers": true},)" +
                               steps + R"(, "expect": [{"why": ")" + why + R"("}]}]})";
  return test::command({"replay", scratch.write("s.json", scenario)}).code;
}

}  // namespace

TEST_CASE("a scenario may quote a rule in the words of release 1.0") {
  const std::string row_e = "Attached to both: the domain of a normal call, then the other.";
  const std::string redirect =
      "The 380 names no service that CS knows, so the digits go as a normal call.";
  const std::string dial = R"({"event": "dial", "number": "112")";
  const std::string redirected = R"({"event": "dial", "number": "5555"},
    {"event": "sip_response", "status": 380, "contact": "<urn:service:sos.gas>")";
  const std::string extended = R"(
    {"event": "number_lists", "extended_numbers": [{"number": "5555", "sub_services": "gas"}]},
    {"event": "dial", "number": "5555")";
  const std::string round = dial + R"(}, {"event": "failed"}, {"event": "failed"},
    {"event": "failed")";

  CHECK(exit_code_with_why(dial, row_e) == 0);
  CHECK(exit_code_with_why(redirected, redirect) == 0);
  CHECK(exit_code_with_why(
            extended, "CS ignores the extended list, so the digits go as a normal call.") == 0);
  CHECK(exit_code_with_why(round, "Every route has failed; all are tried again after a pause.") ==
        0);
  CHECK(exit_code_with_why(dial, redirect) == 1);  // It still stands for one rule only.
  CHECK(exit_code_with_why(dial, "No rule has ever said this of a normal call.") == 2);
}
