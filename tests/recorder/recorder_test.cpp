#include "mayday/recorder.hpp"

#include <algorithm>

#include "formats/pattern.hpp"
#include "support/fixture_runs.hpp"

namespace mayday::test {
namespace {

using Lines = std::vector<std::string>;
using Describe = std::string (*)(const Action&);

std::string in_full(const Action& action) { return tools::to_json(tools::json_of_action(action)); }

/// An action without the members that say who calls, or an ordinary number.
std::string decision_in(const Action& action) {
  Lines hidden{"nai",
               "idi",
               "imei",
               "public_identity",
               "private_identity",
               "from",
               "p_preferred_identity",
               "contact_parameters",
               "p_access_network_info",
               "cellular_network_info",
               "pidf_lo",
               "message",
               "post_dial"};
  const auto* call = action.as<action::NormalCall>();
  // On the ordinary connection the P-CSCF comes from the Path, which is masked.
  const auto* invite = action.as<action::Invite>();
  if (invite != nullptr && invite->over == RequestId::none) hidden.emplace_back("pcscf");
  const auto* sms = action.as<action::SendSms>();
  const bool is_emergency =
      (call != nullptr && call->emergency_number) || (sms != nullptr && sms->emergency);
  if (!is_emergency) hidden.emplace_back("number");
  tools::JsonValue json = tools::json_of_action(action);
  for (tools::JsonValue& member : json.items) {
    if (std::count(hidden.begin(), hidden.end(), member.key) != 0) member.text.clear();
  }
  return tools::to_json(json);
}

Lines outcome_of(const Run& run, Describe describe) {
  Engine engine = *Engine::create(*run.policy);
  Lines lines;
  for (const auto& [time, event] : run.events) {
    for (const Action& action : engine.handle(event.get(), time)) lines.push_back(describe(action));
    lines.push_back(std::string(engine.state().view()) + " until " +
                    std::to_string(engine.next_deadline().value_or(Time(-1)).count()));
  }
  return lines;
}

std::string recording_of(const Run& run, Masking masking) {
  Engine engine = *Engine::create(*run.policy);
  Recorder recorder(masking);
  std::string text = recorder.header(engine) + '\n';
  for (const auto& [time, event] : run.events) {
    text += recorder.line(engine, event.get(), time) + '\n';
    static_cast<void>(engine.handle(event.get(), time));
  }
  return text;
}

Run run_of(const std::string& json_lines) { return runs_of({"recording", json_lines}).at(0); }

/// The masked recording, which must lead to the decisions of the original.
std::string masked_alike(const Run& run) {
  std::string masked = recording_of(run, Masking::personal);
  INFO(run.name << '\n' << masked);
  CHECK(outcome_of(run_of(masked), decision_in) == outcome_of(run, decision_in));
  return masked;
}

bool has(const std::string& text, std::string_view part) {
  return text.find(part) != std::string::npos;
}

bool calls_fire_brigade(const std::string& recording) {
  const Lines outcome = outcome_of(run_of(recording), in_full);
  return std::any_of(outcome.begin(), outcome.end(),
                     [](const std::string& line) { return has(line, "sos.fire"); });
}

/// The texts of an event that no masked recording may hold.
std::vector<std::string_view> secrets_in(const Event& event) {
  if (const auto* d = std::get_if<event::Device>(&event)) return {d->imei, d->mac, d->uuid};
  if (const auto* s = std::get_if<event::Sim>(&event))
    return {s->imsi, s->public_identity, s->private_identity};
  if (const auto* ims = std::get_if<event::Ims>(&event)) return {ims->public_identity};
  return {};
}

const std::string registered_over_wlan = R"(
  {"event": "device", "imei": "219551288888888"}
  {"event": "sim", "state": "ready", "imsi": "234150999999999"}
  {"event": "wlan", "connected": true, "mcc": "234", "ip": "10.9.8.7"}
  {"event": "ims", "registered": true, "access": "wlan", "public_identity": "sip:+447700900123@example.org",
   "path": ["<sip:flow-10.9.8.7@pcscf.example.org;lr;ob>"]}
)";

}  // namespace

TEST_CASE("a recording of any scenario replays exactly") {
  for (const Run& run : fixture_runs()) {
    INFO(run.name);
    CHECK(outcome_of(run_of(recording_of(run, Masking::none)), in_full) ==
          outcome_of(run, in_full));
  }
}

TEST_CASE("a masked recording of any scenario has its decisions and none of its identities") {
  for (const Run& run : fixture_runs()) {
    const std::string masked = masked_alike(run);
    for (const TimedEvent& timed : run.events) {
      for (const std::string_view secret : secrets_in(timed.event.get())) {
        INFO(run.name << " shows " << secret);
        if (secret.size() > 8) CHECK_FALSE(has(masked, secret));
      }
    }
  }
}

TEST_CASE("a masked 380 keeps the result of the trust check, and nothing personal") {
  const auto [asserted, followed] = GENERATE(table<std::string, bool>({
      {"<sip:flow-10.9.8.7@PCSCF.example.org>", true},
      {"<tel:+447700900456>, <sip:flow-10.9.8.7@pcscf.example.org;lr>", true},
      {"<sip:flow-10.9.8.7@pcscf.example.org;transport=tcp>", false},
      {"<sip:+447700900456@example.org>", false},
      {"<sip:pcscf1.invalid>", false},
  }));
  const Run run =
      run_of(registered_over_wlan +
             R"(
    {"event": "dial", "number": "07700 900456,4321#"}
    {"event": "sip_response", "message": "SIP/2.0 380 Sorry Alice\r\nFrom: Alice <sip:alice@example.org>\r\n)"
             R"(Contact: <urn:service:sos.fire>\r\nP-Asserted-Identity: )" +
             asserted +
             R"(\r\nContent-Type: application/3gpp-ims+xml\r\n\r\n<ims-3gpp><alternative-service>)"
             R"(<type>emergency</type><reason>Alice</reason></alternative-service></ims-3gpp>"})");

  const std::string masked = masked_alike(run);
  for (const char* secret : {"lice", "7700", "4321", "10.9.8.7", "999999", "888888"}) {
    INFO(secret);
    CHECK_FALSE(has(masked, secret));
  }
  CHECK(calls_fire_brigade(masked) == followed);
}

TEST_CASE("masking keeps the home network and an emergency number, but not the keys after it") {
  const std::string masked =
      masked_alike(run_of(registered_over_wlan + R"({"event": "dial", "number": "1 1 2,4321"})"));
  CHECK(has(masked, R"("234150000000000")"));
  CHECK(has(masked, R"("112,0")"));
}

TEST_CASE("masking keeps a service URN that is dialled as a number") {
  const std::string dial = R"({"event": "dial", "number": "urn:service:sos.fire"})";
  CHECK(has(masked_alike(run_of(registered_over_wlan + dial)), "urn:service:sos.fire"));
}

TEST_CASE("a Path that is too long for the engine to compare stays unknown when masked") {
  const Run run =
      run_of(registered_over_wlan + R"({"event": "ims", "registered": true, "path": ["sip:)" +
             std::string(2000, 'p') + R"("]}
    {"event": "dial", "number": "5550123"}
    {"event": "sip_response", "status": 380, "contact": ["<urn:service:sos>"]})");
  CHECK_FALSE(has(masked_alike(run), "pcscf2"));
}

TEST_CASE("after many registrations a masked 380 is trusted only from the latest Path") {
  const auto [asserted, followed] =
      GENERATE(table<std::string, bool>({{"p1", false}, {"p8", false}, {"p9", true}}));
  std::string events = registered_over_wlan;
  for (const char digit : std::string_view("123456789")) {
    events.append(R"({"event": "ims", "registered": true, "access": "wlan", "path": ["sip:p)")
        .append(1, digit)
        .append("\"]}\n");
  }
  events += R"({"event": "dial", "number": "5550123"}
    {"event": "sip_response", "status": 380, "contact": ["<urn:service:sos.fire>"], "p_asserted_identity": ["sip:)" +
            asserted + "\"]}";
  CHECK(calls_fire_brigade(masked_alike(run_of(events))) == followed);
}

TEST_CASE("an ordinary number in a phone URI is masked") {
  const std::string masked = masked_alike(run_of(registered_over_wlan + R"(
    {"event": "dial", "number": "sip:5550123;phone-context=alice.example@a.example;user=phone"})"));
  CHECK_FALSE(has(masked, "5550123"));
  CHECK_FALSE(has(masked, "alice"));
}

TEST_CASE("a masked number is no emergency number, even where the first aliases are") {
  const std::string listed = R"({"number": "0000000000000001"}, {"number": "0000000000000002"})";
  const std::string masked =
      masked_alike(run_of(R"({"format": 1, "policy": {"numbers": [)" + listed + "]}}" +
                          registered_over_wlan + R"({"event": "dial", "number": "5550123"})"));
  CHECK_FALSE(has(masked, "5550123"));
}

TEST_CASE("a masked recording holds no position, address, cell id or BSSID") {
  const std::string masked = masked_alike(run_of(R"(
    {"event": "sim", "state": "ready", "imsi": "234150999999999"}
    {"event": "cellular", "rat": "lte", "plmn": "234-15", "service": "limited", "area": 1, "cell_id": 7654321}
    {"event": "wlan", "connected": true, "mcc": "234", "bssid": "44:45:53:54:00:AB"}
    {"event": "location", "latitude": 48.2082, "longitude": 16.3738, "radius_m": 257, "altitude_m": 1719,
     "altitude_error_m": 313, "method": "secret", "civic": {"RD": "secret", "secret": "secret"}}
    {"event": "location", "latitude": 91.2082, "longitude": 16.3738}
    {"event": "dial", "number": "112"}
    {"event": "done", "cell": {"rat": "lte", "plmn": "234-30", "service": "limited", "emergency_bearers": true,
                               "area": 1, "cell_id": 7654322}}
    {"event": "done", "pcscf": ["192.0.2.1"]}
    {"event": "sip_response", "status": 200}
    {"event": "sip_response", "status": 424, "geolocation_error": "201;code=\"secret\"",
     "content_type": "application/pidf+xml", "body": "<gml:pos>48.2082 16.3738</gml:pos>"}
    {"event": "text_message", "number": "07700900456"})"));
  for (const char* secret :
       {"2082", "3738", "257", "1719", "313", "secret", "765432", "53:54", "5354", "7700"}) {
    INFO(secret);
    CHECK_FALSE(has(masked, secret));
  }
  const Lines outcome = outcome_of(run_of(masked), in_full);
  CHECK(std::any_of(outcome.begin(), outcome.end(),
                    [](const std::string& line) { return has(line, "location_passed_on"); }));
}

TEST_CASE("what is malformed is hidden, and stays malformed") {
  const std::string masked = masked_alike(run_of(R"(
    {"event": "device", "imei": "secret", "mac": "secret", "uuid": "secret"}
    {"event": "sim", "state": "ready", "imsi": "secret", "public_identity": "secret", "private_identity": "secret"}
    {"event": "wlan", "connected": true, "mcc": "234", "ip": "secret"}
    {"event": "dial", "number": "<secret>"}
    {"event": "dial", "service": "secret"}
    {"event": "sip_response", "message": "secret"}
    {"event": "dial", "number": "112"})"));
  CHECK_FALSE(has(masked, "secret"));
}

TEST_CASE("a time that the format cannot hold is recorded as the one that the engine keeps") {
  const Run run{
      "bad clock", std::make_shared<Policy>(), {{Time(5), {}}, {Time(-1), {}}, {Time::max(), {}}}};
  const Run replayed = run_of(recording_of(run, Masking::none));
  REQUIRE(replayed.events.size() == 3);
  CHECK(replayed.events.back().time == Time(5));
}

TEST_CASE("text that is not UTF-8 or holds a line break is recorded in one line, and comes back") {
  const std::string number("1\n\"\xFF\0z", 6);
  const Run run{
      "odd text", std::make_shared<Policy>(), {{Time(5), tools::OwnedEvent(event::Dial{number})}}};
  const std::string text = recording_of(run, Masking::none);
  CHECK(std::count(text.begin(), text.end(), '\n') == 2);
  CHECK(std::get<event::Dial>(run_of(text).events.at(0).event.get()).number == number);
}

TEST_CASE("control characters are recorded with the escapes of RFC 8259 section 7") {
  const std::string line = Recorder(Masking::none).line(Engine(), event::Dial{"1\t\r\n\x01"}, {});
  CHECK(has(line, R"("1\t\r\n\u0001")"));
}

TEST_CASE("a recorder that has been moved goes on masking, and counts cards on") {
  const Engine engine;
  Recorder first(Masking::personal);
  CHECK(has(first.line(engine, event::Sim{CardState::ready, "234150999999999"}, {}),
            "234150000000000"));
  Recorder moved(std::move(first));
  CHECK(has(moved.line(engine, event::Sim{CardState::ready, "234150888888888"}, {}),
            "234150000000001"));
}

}  // namespace mayday::test
