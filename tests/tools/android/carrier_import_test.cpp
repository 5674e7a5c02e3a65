#include "support/command.hpp"
#include "text/text.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

namespace {

std::string carrier_number(std::string_view name, long long value) {
  return concat("<int name=\"imsemergency.", name, "\" value=\"", value, "\"/>\n");
}

std::string carrier_list(std::string_view name, const std::vector<std::string>& items) {
  const std::string element = has(name, "_int_array") ? "int-array" : "string-array";
  std::string xml = concat('<', element, " name=\"", name, "\">");
  for (const std::string& item : items) xml += concat("<item value=\"", item, "\"/>");
  return concat(xml, "</", element, ">\n");
}

/// The settings begin on line 2.
std::string carrier_block(std::string_view settings, std::string_view filters = {}) {
  return concat("<carrier_config ", filters, ">\n", settings, "</carrier_config>\n");
}

std::string carrier_parents(const std::vector<std::string>& ids) {
  return carrier_list("ims.parent_carrier_ids_int_array", ids);
}

Ran import_xml(const std::string& xml, std::vector<std::string> options = {}) {
  options.insert(options.begin(), {"import-carrier", "-"});
  return command(options, xml);
}

std::string imported(const Ran& ran, const std::string& key) {
  INFO(ran.err);
  REQUIRE(ran.code == 0);
  return json_at(ran.out, {key});
}

}  // namespace

TEST_CASE("an operator's settings become a policy, and the rest is named with its line") {
  const Ran ran = import_xml(project_file("fixtures/fuzz/carrier/one_operator"));
  CHECK(imported(ran, "domain_order") == R"(["ps", "wlan", "cs"])");
  CHECK(imported(ran, "domain_order_roaming") == R"(["ps", "cs", "wlan"])");
  CHECK(imported(ran, "operator_rats") == R"(["nr", "lte"])");
  CHECK(imported(ran, "operator_rats_roaming") == R"(["lte", "nr", "umts", "gsm"])");
  CHECK(imported(ran, "supported_rats").empty());
  CHECK(imported(ran, "emerg_non3gpp_ms") == "50000");
  CHECK(imported(ran, "emerg_request_ms") == "3000");
  CHECK(imported(ran, "invite_urn") == R"("plain_sos")");
  CHECK(imported(ran, "other_sim_attach_causes") == R"(["illegal_ue", 111])");
  CHECK(imported(ran, "invite_remedies") ==
        R"({"no_response": ["next_pcscf"], "503": ["retry_after", "next_pcscf", "other_sim"]})");
  CHECK(imported(ran, "numbers") ==
        R"([{"number": "986", "country": "PL", "routing": "ordinary_first"}])");
  CHECK(imported(ran, "dial_prefixes") == R"(["*82"])");
  CHECK(has(ran.err,
            "<stdin>:13:3: imsemergency.emergency_scan_timer_sec_int: emerg_non3gpp_ms 50000 is "
            "outside the 5000 to 20000 ms"));
  CHECK(has(ran.err, "<stdin>:33:3: imsemergency.ereg_on_random_pcscf_bool: not carried over"));
  CHECK(has(ran.err, "not carried over (1 in all): the settings that are not about"));
  CHECK(command({"policy", "-"}, ran.out).code == 0);
}

TEST_CASE("an imported key at its default still lies over the engine's, as a SIM's policy") {
  const Ran ran =
      import_xml(carrier_block(carrier_number("emergency_registration_timer_millis_int", 10'000)));
  const Ran replayed =
      command({"replay", "-"}, concat(R"({"policy": {"emerg_reg_ms": 20000}, "steps": [
      {"event": "policy", "expect_not": ["warning"], "policy": )",
                                      ran.out, R"(},
      {"event": "sim", "state": "ready", "imsi": "001010123456789"},
      {"event": "cellular", "rat": "lte", "plmn": "001-01", "ps_attached": true, "emergency_bearers": true},
      {"event": "dial", "number": "112", "expect_deadline": 10000}]})"));
  INFO(replayed.out << replayed.err);
  CHECK(replayed.code == 0);
}

TEST_CASE("the last block whose filters all pass gives a setting its value") {
  const std::string xml = project_file("fixtures/fuzz/carrier/filters_and_bundles");
  const auto scan_timer = [&](const std::vector<std::string>& options) {
    return imported(import_xml(xml, options), "emerg_non3gpp_ms");
  };
  CHECK(scan_timer({}) == "6000");
  CHECK(scan_timer({"--plmn", "00101"}) == "7000");
  CHECK(scan_timer({"--plmn", "001001"}) == "6000");
  CHECK(scan_timer({"--plmn", "00101", "--gid1", "a1ff"}) == "8000");
  CHECK(scan_timer({"--plmn", "00102", "--gid1", "A1FF"}) == "6000");
  CHECK(scan_timer({"--gid2", "B2C3"}) == "9000");
  CHECK(scan_timer({"--imsi", "001017000000001"}) == "10000");
  CHECK(scan_timer({"--imsi", "001010010170001"}) == "7000");
  CHECK(scan_timer({"--spn", "example go"}) == "11000");
  CHECK(scan_timer({"--spn", "Example Gold"}) == "6000");
  CHECK(scan_timer({"--carrier-id", "70"}) == "12000");
  CHECK(has(import_xml(xml).err,
            R"(<stdin>:7:3: the block for mcc="001" mnc="01" is left out (6 in all))"));
}

TEST_CASE("a file that is all for one SIM is taken without options, but not for another SIM") {
  const std::string xml =
      carrier_block(carrier_number("emergency_scan_timer_sec_int", 8), R"(gid1="20")");
  CHECK(imported(import_xml(xml), "emerg_non3gpp_ms") == "8000");
  CHECK(has(import_xml(xml).err, R"(the whole file is for gid1="20")"));
  CHECK(imported(import_xml(xml, {"--gid1", "21"}), "emerg_non3gpp_ms").empty());
  CHECK(has(import_xml(xml, {"--gid1", "21"}).err, "none of its blocks applies"));
}

TEST_CASE("a pattern that is bad or huge leaves its block out") {
  for (const char* filter : {R"(spn="[")", R"(spn="((a?){999}){999}")"}) {
    const Ran ran = import_xml(
        carrier_block(carrier_number("emergency_scan_timer_sec_int", 8), filter), {"--spn", "a"});
    CHECK(imported(ran, "emerg_non3gpp_ms").empty());
    CHECK(has(ran.err, "cannot be read"));
  }
}

TEST_CASE("parents lie under their child, whether they are given or stand beside it") {
  const Scratch scratch;
  const auto write = [&](int id, const std::string& settings) {
    return scratch.write(concat("carrier_config_carrierid_", id, "_Example.xml"),
                         carrier_block(settings));
  };
  write(71, carrier_parents({"7"}) + carrier_number("cross_stack_redial_timer_sec_int", 30));
  const std::string parent =
      write(8, carrier_parents({"71"}) + carrier_number("emergency_scan_timer_sec_int", 8) +
                   carrier_number("maximum_cellular_search_timer_sec_int", 20));
  const std::string child =
      write(7, carrier_parents({"8", "9"}) + carrier_number("emergency_scan_timer_sec_int", 7));
  const std::string stranger = write(5, carrier_number("emergency_scan_timer_sec_int", 15));
  for (const Ran& ran :
       {command({"import-carrier", child}), command({"import-carrier", child, parent}),
        command({"import-carrier", "--carrier-id", "7", child, parent, stranger})}) {
    CHECK(imported(ran, "emerg_non3gpp_ms") == "7000");
    CHECK(imported(ran, "wlan_after_ms") == "20000");
    CHECK(imported(ran, "other_sim_after_ms") == "30000");
    CHECK(has(ran.err, "the settings of parent 9 are missing"));
    CHECK(has(ran.err, "parent 7 leads back to this file"));
  }
  const Ran mixed = command({"import-carrier", child, stranger});
  CHECK(imported(mixed, "emerg_non3gpp_ms") == "15000");
  CHECK(has(mixed.err, "the files of 2 carriers are laid over each other"));
  CHECK(command({"import-carrier", "--carrier-id", "6", child, stranger}).code == 2);
}

TEST_CASE(
    "a refusal ends the call only if that is asked for, and never if it depends on a Reason") {
  const std::string xml = carrier_block(
      carrier_list("imsemergency.reject_code_and_action_set_string_array",
                   {"403:5,6", "503:6", "486:", "500:1:7"}) +
      carrier_list("imsemergency.reject_code_and_reason_require_immediate_termination_string_array",
                   {"503:Not here"}));
  CHECK(imported(import_xml(xml), "invite_remedies") == R"({"403": ["other_sim"]})");
  CHECK(imported(import_xml(xml, {"--end-calls"}), "invite_remedies") ==
        R"({"403": ["other_sim", "end_call"]})");
  CHECK(has(import_xml(xml).err, R"("500:1:7" is not a status and its actions)"));
}

TEST_CASE("a timer that is off or out of range still gives a valid policy") {
  const Ran ran = import_xml(
      carrier_block(carrier_number("emergency_ringback_timer_millis_int", -1) +
                    carrier_number("emergency_registration_timer_millis_int", 0) +
                    carrier_number("emergency_scan_timer_sec_int", 9'000'000'000'000'000'000) +
                    carrier_number("emergency_18x_timer_millis_int", 20'000) +
                    carrier_number("emergency_tcall_timer_millis_int", 5'000)));
  CHECK(imported(ran, "ringing_timeout_ms") == "3600000");
  CHECK(imported(ran, "emerg_reg_ms").empty());
  CHECK(imported(ran, "emerg_non3gpp_ms") == "120000");
  CHECK(imported(ran, "emerg_request_ms") == "20000");
  CHECK(command({"policy", "-"}, ran.out).code == 0);
}

TEST_CASE("a required registration is not carried over if a roamer may call anonymously") {
  const std::string required = carrier_number("preferred_emergency_registration_int", 1);
  CHECK(imported(import_xml(carrier_block(required)), "anonymous_calls") == R"("when_offered")");
  CHECK(imported(
            import_xml(carrier_block(required + carrier_number("roaming_preferred_ereg_int", 2))),
            "anonymous_calls") == R"("after_any_failure")");
}

TEST_CASE("the settings for withholding, location and text are carried over") {
  const Ran ran = import_xml(
      carrier_block(carrier_list("imsemergency.number_need_oir_string_array", {"184"}) +
                    carrier_list("imsemergency.number_need_oip_string_array", {"186"}) +
                    carrier_number("refresh_geolocation_timeout_millis_int", 0) +
                    R"(<boolean name="support_emergency_sms_over_ims_bool" value="true"/>)"
                    R"(<boolean name="rtt_supported_bool" value="false"/>)"));
  CHECK(imported(ran, "withhold_prefixes") == R"(["184"])");
  CHECK(imported(ran, "dial_prefixes") == R"(["186"])");
  CHECK(imported(ran, "location_wait_ms") == "0");
  CHECK(imported(ran, "emergency_sms_over_ims") == "true");
  CHECK(imported(ran, "prefer_ps_for_rtt") == "false");
  CHECK(ran.err.empty());
}

TEST_CASE("a network's category keeps the routing that its country gives the number") {
  const Ran ran = import_xml(carrier_block(
      carrier_list("imsemergency.dynamic_routing_number_per_plmn_string_array", {"pl,,986"}) +
      carrier_list("imsemergency.emergency_service_category_per_plmn_string_array",
                   {"pl,02,986,6"})));
  CHECK(
      json_at(imported(ran, "numbers"), {"1"}) ==
      R"({"number": "986", "plmn": "260-02", "routing": "ordinary_first", "categories": ["ambulance", "fire"]})");
}

TEST_CASE("a broken carrier file is refused with its line, and nothing is printed") {
  const auto [xml, fault] = GENERATE(table<std::string, std::string>(
      {{"", "<stdin>:1:1: is not well-formed XML"},
       {"<carrier_config>\n<int name=\"a\" value=\"1\">\n</carrier_config>",
        "<stdin>:3:3: is not well-formed XML"},
       {"\n<resources/>", "<stdin>:2:1: expected <carrier_config>"},
       {carrier_block("<int name=\"a\" value=\"3 s\"/>"),
        "<stdin>:2:1: a: \"3 s\" is not a whole number"},
       {carrier_block("<boolean name=\"a\" value=\"yes\"/>"),
        "<stdin>:2:1: a: \"yes\" is neither true nor false"},
       {carrier_block("<int value=\"3\"/>"), "<stdin>:2:1: <int> has no name"},
       {carrier_block("<bolean name=\"a\"/>"), "did you mean \"boolean\""},
       {carrier_block("<string name=\"imsemergency.emergency_scan_timer_sec_int\">5</string>"),
        "<stdin>:2:1: imsemergency.emergency_scan_timer_sec_int: expected <int>"}}));
  const Ran ran = import_xml(xml);
  INFO(ran.err);
  CHECK(ran.code == 2);
  CHECK(ran.out.empty());
  CHECK(has(ran.err, fault));
}
