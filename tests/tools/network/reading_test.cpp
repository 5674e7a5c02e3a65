#include "scenarios.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

namespace {

void check_sole_fault(const Parsed<Scenario>& parsed, const std::string& path,
                      const std::string& words) {
  REQUIRE_FALSE(parsed);
  REQUIRE(parsed.error().size() == 1);
  const InputFault& fault = parsed.error().front();
  INFO(fault.problem);
  CHECK(fault.path == path);
  CHECK(fault.problem.find(words) != std::string::npos);
}

}  // namespace

TEST_CASE("a slip in a network is refused with its path") {
  const auto [network, path, words] = GENERATE(table<std::string, std::string, std::string>(
      {{"[]", "network", "an object"},
       {R"({"pcscf": []})", "network.pcscf", R"(did you mean "pcscfs")"},
       {R"({"mmes": [{}, {"behaviour": "all"}]})", "network.mmes[1].behaviour", "all_ues"},
       {R"({"cs": {"delay_ms": -1}})", "network.cs.delay_ms", "milliseconds"},
       {R"({"cs": {"fault": "refuses", "status": 503}})", "network.cs.status", "unknown key"},
       {R"({"cs": {"fault": "refuses", "cause": "congestoin"}})", "network.cs.cause",
        R"(did you mean "congestion")"},
       {R"({"cs": {"fault": "refuses", "cause": 70000}})", "network.cs.cause", "65535"},
       {R"({"cs": {"fault": "silent", "cause": 22}})", "network.cs.cause", "no effect"},
       {R"({"epdgs": [{"times": 2}]})", "network.epdgs[0].times", "no effect"},
       {R"({"n3iwfs": [{"behaviour": "all_ues"}]})", "network.n3iwfs[0].behaviour", "no effect"},
       {R"({"psap": {"fault": "refuses", "status": 200}})", "network.psap.status", "300 to 699"},
       {R"({"cells": [{"plmn": "234-15"}]})", "network.cells[0]", R"(needs "rat")"},
       {R"({"pcscfs": {"numbers": [{}]}})", "network.pcscfs.numbers[0]", R"(needs "number")"},
       {R"({"pcscfs": {"address": "a\r\nVia: b"}})", "network.pcscfs.address", "\\x0"}}));
  check_sole_fault(with_network(network, R"({"event": "tick"})"), path, words);
}

TEST_CASE("a step that makes no sense with a network is refused") {
  const auto [step, path, words] = GENERATE(table<std::string, std::string, std::string>(
      {{R"({"event": "done"})", "steps[0].event", "is a result"},
       {R"({"wait": 1, "expect_network": ["element_gon"]})", "steps[0].expect_network[0]",
        R"(did you mean "element_gone")"},
       {R"({"wait": 1, "expect_network": {"network": "HLR"}})", "steps[0].expect_network.network",
        "MME"},
       {R"({"wait": 1, "expect_outcome": {}})", "steps[0].expect_outcome", "needs"},
       {R"({"wait": 1, "expect_outcome": {"connected": false, "within_ms": 5}})",
        "steps[0].expect_outcome.within_ms", "could never hold"}}));
  check_sole_fault(with_network("{}", step), path, words);
}

TEST_CASE("without a network, what only a network knows cannot be expected") {
  check_sole_fault(with_network("null", R"({"wait": 1, "expect_network": "element_gone"})"),
                   "steps[0].expect_network", "needs a");
  check_sole_fault(with_network("null", R"({"wait": 1, "expect_outcome": {"left_open": []}})"),
                   "steps[0].expect_outcome.left_open", "needs a");
}
