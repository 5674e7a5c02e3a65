#include "formats/lines.hpp"

#include "input/limits.hpp"
#include "mayday/detail/json_values.hpp"
#include "scenario/scenario.hpp"
#include "support/command.hpp"
#include "text/text.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

namespace {

Parsed<PipeLine> pipe_line(const std::string& text) {
  return parse_pipe_line({"in", text}, std::make_shared<const Policy>());
}

EventLine event_line(const std::string& text) {
  return std::get<EventLine>(accepted(pipe_line(text)));
}

template <class Word>
Word word_in(const EventLine& line) {
  return std::get<Word>(line.event.get());
}

std::string rewritten(const std::string& text) {
  const EventLine line = event_line(text);
  std::string written;
  JsonWriter json(written);
  detail::write_event(json, line.event.get(), line.t.value_or(Time()));
  return written;
}

Cause cause_read(const std::string& json) {
  return word_in<event::Failed>(event_line(R"({"event": "failed", "cause": )" + json + "}")).cause;
}

}  // namespace

TEST_CASE("an event is written as it was read") {
  const std::string line = GENERATE(
      as<std::string>(), R"({"t": 5, "event": "tick"})",
      R"({"t": 0, "event": "sim", "state": "ready", "imsi": "23415", "mnc_length": 2, "ef_ecc": ["11f2", ""], "numbers": [{"number": "08", "categories": ["police", "fire"]}], "slot": "second"})",
      R"({"t": 0, "event": "cellular", "rat": "nr", "plmn": "310-026", "barred": true, "area": 0})",
      R"({"t": 0, "event": "number_lists", "enl": "", "extended_numbers": []})",
      R"({"t": 0, "event": "dial", "number": {"hex": "31ff"}, "media": "non_voice"})",
      R"({"t": 0, "event": "dial", "number": ""})",
      R"({"t": 0, "event": "done", "id": 0, "cell": {"rat": "gsm"}, "emergency_support": false})",
      R"({"t": 0, "event": "failed", "id": 7, "cause": 999})",
      R"({"t": 0, "event": "sip_response", "id": 1, "status": 380, "contact": ["<a>", "<b>"], "body": "\r\n"})");
  CHECK(rewritten(line) == line);
}

TEST_CASE("other spellings of a value give the same event") {
  CHECK(
      rewritten(R"({"event": "Cellular", "rat": "LTE", "plmn": "234 15", "slot": 2, "t": 1e3})") ==
      R"({"t": 1000, "event": "cellular", "rat": "lte", "plmn": "234-15", "slot": "second"})");
  CHECK(rewritten(R"({"event": "done", "id": 1, "pcscf": "a.example", "cell": null})") ==
        R"({"t": 0, "event": "done", "id": 1, "pcscf": ["a.example"]})");
}

TEST_CASE("a failure is never refused for its wording") {
  CHECK(cause_read("5") == Cause::imei_not_accepted);
  CHECK(cause_read(R"("5")") == Cause::imei_not_accepted);
  CHECK(cause_read(R"("IMEI not accepted")") == Cause::imei_not_accepted);
  CHECK(cause_read(R"("11055")") == Cause::unauthenticated_emergency_not_supported);
  for (const char* other : {R"("timeout")", R"("")", R"("5 times")", "-5", "65541", "5.5"}) {
    CHECK(cause_read(other) == Cause::unspecified);
  }
}

TEST_CASE("only a result without an id answers the latest request") {
  CHECK(event_line(R"({"event": "done"})").answers_latest);
  CHECK(event_line(R"({"event": "ringing", "id": null})").answers_latest);
  CHECK_FALSE(event_line(R"({"event": "done", "id": 0})").answers_latest);
  CHECK_FALSE(event_line(R"({"event": "tick"})").answers_latest);
}

TEST_CASE("a wrong event is refused with the place, the cause and what is allowed") {
  const auto [line, fault] = GENERATE(table<std::string, std::string>(
      {{R"({"event": "dail"})",
        R"(in:1:2: event: unknown event "dail"; did you mean "dial"? Allowed: tick, )"},
       {R"({"evnet": "dial"})", R"(unknown key "evnet"; did you mean "event"?)"},
       {R"({"event": "dial", "nubmer": "1"})",
        R"(in:1:19: nubmer: unknown key "nubmer"; did you mean "number"?)"},
       {R"({"event": "dial"})", R"(needs "number" or "service")"},
       {R"({"event": "dial", "number": 112})", "number: a JSON number loses leading zeros"},
       {R"({"event": "wlan", "mcc": 234})", "mcc: a JSON number loses leading zeros"},
       {R"({"event": "wlan", "connected": "yes"})",
        R"(expected true or false, found the text "yes")"},
       {R"({"event": "sim", "state": "on"})", "Allowed: absent, locked, ready, rejected"},
       {R"({"event": "sim", "slot": 3})", "expected one of first, second, found 3"},
       {R"({"event": "done", "id": -1})", "id: expected a whole number from 0 to "},
       {R"({"event": "sip_response"})", R"(needs "message" or "status")"},
       {R"({"event": "tick", "t": -1.5})", "t: expected milliseconds as a whole number"},
       {R"({"event": "tick", "t": 9223372036854775807})", "t: expected at most "},
       {R"({"event": "tick", "\u001b": 0})", R"(\x1b: unknown key "\x1b")"},
       {R"({"policy": {}})", R"(needs "format")"},
       {R"({"format": 2})", "format: expected 1, "},
       {"[]", "expected an object, found a list"}}));
  const std::string faults = faults_of(pipe_line(line));
  INFO(faults);
  CHECK(has(faults, fault));
}

TEST_CASE("malformed text is a warning from a host, and an error in the steps of a scenario") {
  const auto [line, place] = GENERATE(table<std::string, std::string>(
      {{R"({"event": "sim", "ef_ecc": ["11", "1"]})", "ef_ecc[1]: "},
       {R"({"event": "done", "cell": {"plmn": "2"}})", "cell.plmn: "}}));
  const std::vector<Problem> warnings = event_line(line).warnings;
  REQUIRE(warnings.size() == 1);
  CHECK(has(warnings.front(), place));
  CHECK(
      has(faults_of(parse_scenario({"in", R"({"steps": [)" + line + "]}"})), "steps[0]." + place));
}

TEST_CASE("a host's time may have a fraction, and a scenario's may not") {
  CHECK(event_line(R"({"event": "tick", "t": 1.9})").t == Time(1));
  CHECK(has(faults_of(parse_scenario({"in", R"({"steps": [{"event": "tick", "t": 1.5}]})"})),
            "t: expected milliseconds as a whole number"));
}

TEST_CASE("a list is read up to the limit and no further") {
  const auto with_records = [](std::size_t count) {
    const std::vector<std::string_view> records(count, "\"a\"");
    return pipe_line(concat(R"({"event": "done", "records": [)", joined(records, ","), "]}"));
  };
  CHECK(faults_of(with_records(limits::list_entries)).empty());
  CHECK(has(faults_of(with_records(limits::list_entries + 1)),
            "has 4097 entries; the limit is 4096"));
}

TEST_CASE("an owned event outlives what it was made from") {
  OwnedEvent copy;
  {
    std::string number = "a number that is too long to be held in place";
    const std::vector<ListedNumber> list{{number}};
    event::NumberLists lists;
    lists.numbers = list;
    const OwnedEvent owned(lists);
    copy = owned;
    number.assign(number.size(), 'x');
  }
  CHECK((*std::get<event::NumberLists>(copy.get()).numbers)[0].number ==
        "a number that is too long to be held in place");
}
