#include <algorithm>
#include <cstddef>
#include <cstring>

#include "c_api/c99_host.h"
#include "c_api/handles.hpp"
#include "mayday/recorder.h"

namespace mayday::test {
namespace {

mayday_event_dial dial_of(const char* number) {
  auto dial = blank<mayday_event_dial>(MAYDAY_HEAD_DIAL);
  dial.number = number;
  return dial;
}

/// The message of an event that must be refused with `expected`, and leave the engine idle.
std::string refusal(const mayday_event* event, mayday_result expected) {
  const CEngine engine = new_engine();
  const mayday_action unrelated{};
  const mayday_action* actions = &unrelated;
  CHECK(mayday_engine_handle(engine.get(), event, 0, &actions) == expected);
  CHECK(actions == nullptr);
  CHECK(mayday_engine_next_deadline(engine.get()) == MAYDAY_NO_DEADLINE);
  return mayday_engine_error(engine.get());
}

bool recognises(const std::vector<mayday_action>& actions) {
  return std::any_of(actions.begin(), actions.end(), [](const mayday_action& action) {
    return action.kind == MAYDAY_ACTION_STATUS && action.as.status.state == MAYDAY_CALL_RECOGNISED;
  });
}

}  // namespace

TEST_CASE("a host in C99 connects a call") {
  CHECK(std::string(c99_call_outcome()) == "connected");
}

TEST_CASE("a null argument is an error, never a crash") {
  const CEngine engine = new_engine();
  const mayday_event_dial dial = dial_of("112");
  const mayday_action* actions = nullptr;
  mayday_engine* copy = engine.get();
  mayday_classification found{};
  found.size = sizeof found;

  CHECK(mayday_engine_new(nullptr, nullptr) == MAYDAY_ERROR_NULL);
  CHECK(mayday_engine_copy(engine.get(), nullptr) == MAYDAY_ERROR_NULL);
  CHECK(mayday_engine_copy(nullptr, &copy) == MAYDAY_ERROR_NULL);
  CHECK(copy == nullptr);
  CHECK(mayday_engine_handle(nullptr, &dial.head, 0, &actions) == MAYDAY_ERROR_NULL);
  CHECK(mayday_engine_handle(engine.get(), &dial.head, 0, nullptr) == MAYDAY_ERROR_NULL);
  CHECK(std::string(mayday_engine_error(engine.get())) == "actions is null");
  CHECK(refusal(nullptr, MAYDAY_ERROR_NULL) == "event is null");
  CHECK(mayday_engine_classify(nullptr, "112", 0, &found) == MAYDAY_ERROR_NULL);
  CHECK(mayday_engine_classify(engine.get(), nullptr, 0, &found) == MAYDAY_ERROR_NULL);
  CHECK(mayday_engine_classify(engine.get(), "112", 0, nullptr) == MAYDAY_ERROR_NULL);
  CHECK(mayday_engine_next_deadline(nullptr) == MAYDAY_NO_DEADLINE);
  CHECK(std::string(mayday_engine_state(nullptr)).empty());
  mayday_engine_free(nullptr);

  SECTION("nor in the recorder") {
    mayday_recorder* recorder = nullptr;
    const char* line = nullptr;
    CHECK(mayday_recorder_new(nullptr, 0, &recorder) == MAYDAY_ERROR_NULL);
    CHECK(mayday_recorder_new(engine.get(), 0, nullptr) == MAYDAY_ERROR_NULL);
    CHECK(mayday_recorder_new(engine.get(), 2, &recorder) == MAYDAY_ERROR_VALUE);
    CHECK(mayday_recorder_line(nullptr, &dial.head, 0, &line) == MAYDAY_ERROR_NULL);
    REQUIRE(mayday_recorder_new(engine.get(), 0, &recorder) == MAYDAY_OK);
    CHECK(mayday_recorder_line(recorder, &dial.head, 0, nullptr) == MAYDAY_ERROR_NULL);
    CHECK(mayday_recorder_line(recorder, nullptr, 0, &line) == MAYDAY_ERROR_NULL);
    CHECK(std::string(line).empty());
    mayday_recorder_free(recorder);
  }
}

TEST_CASE("a bad member is refused by its name") {
  mayday_event_dial dial = dial_of("112");
  dial.slot = 7;
  CHECK(refusal(&dial.head, MAYDAY_ERROR_VALUE) == "dial.slot: 7 is not one of its values");
  dial.head.kind = 999;
  CHECK(refusal(&dial.head, MAYDAY_ERROR_VALUE).find("head.kind: 999") == 0);
  dial.head = {};
  CHECK(refusal(&dial.head, MAYDAY_ERROR_SIZE).find("head.size is 0") == 0);

  auto done = blank<mayday_event_done>(MAYDAY_HEAD_DONE);
  done.pcscf.count = 2;
  CHECK(refusal(&done.head, MAYDAY_ERROR_NULL) ==
        "done.pcscf: the pointer is null, but the length is 2");
  const mayday_event_cellular headless{};
  done.pcscf = {};
  done.cell = &headless;
  CHECK(refusal(&done.head, MAYDAY_ERROR_SIZE).find("done.cell") == 0);

  auto sim = blank<mayday_event_sim>(MAYDAY_HEAD_SIM);
  const mayday_listed_number entry{"123", 0, nullptr};
  sim.numbers = {&entry, 1, 0};
  CHECK(refusal(&sim.head, MAYDAY_ERROR_SIZE).find("sim.numbers: item_size") == 0);
}

TEST_CASE("a malformed PLMN is a warning, and the cell is still used") {
  const CEngine engine = new_engine();
  auto cell = blank<mayday_event_cellular>(MAYDAY_HEAD_CELLULAR);
  cell.rat = MAYDAY_RAT_GSM;
  cell.service = MAYDAY_SERVICE_LIMITED;
  cell.plmn = "23x-15";
  const auto warnings = send(engine, cell.head);
  REQUIRE(warnings.size() == 1);
  REQUIRE(warnings[0].kind == MAYDAY_ACTION_WARNING);
  CHECK(std::string(warnings[0].as.warning.message).find("cellular.plmn: ") == 0);

  const mayday_event_dial dial = dial_of("112");
  CHECK(send(engine, dial.head).back().kind == MAYDAY_ACTION_CS_CALL);
}

TEST_CASE("an event from an older program has defaults beyond its size") {
  mayday_event_dial dial = dial_of("112");
  std::memset(&dial.service, 0xFF, sizeof dial - offsetof(mayday_event_dial, service));
  const std::size_t into_service = GENERATE(0U, 3U);
  dial.head.size = static_cast<std::uint32_t>(offsetof(mayday_event_dial, service) + into_service);
  CHECK(recognises(send(new_engine(), dial.head)));
}

TEST_CASE("an event from a newer program is read as far as it is known") {
  struct {
    mayday_event_dial dial = dial_of("112");
    std::uint64_t future = UINT64_MAX;
  } newer;
  newer.dial.head.size = sizeof newer;
  CHECK(recognises(send(new_engine(), newer.dial.head)));
}

TEST_CASE("a list is stepped through by the program's item size") {
  const CEngine engine = new_engine();
  auto sim = blank<mayday_event_sim>(MAYDAY_HEAD_SIM);
  sim.state = MAYDAY_CARD_READY;
  sim.imsi = "001010123456789";
  const auto second_entry = [&](const void* items, std::size_t item_size) {
    sim.numbers = {static_cast<const mayday_listed_number*>(items), 2, item_size};
    send(engine, sim.head);
    return std::string(classify(engine, "456").urn);
  };

  const char* older[] = {"123", "456"};
  CHECK(second_entry(older, sizeof older[0]) == "urn:service:sos");
  const struct {
    mayday_listed_number entry;
    std::uint64_t future;
  } newer[] = {{{"123", 0, nullptr}, UINT64_MAX},
               {{"456", MAYDAY_CATEGORY_FIRE, nullptr}, UINT64_MAX}};
  CHECK(second_entry(newer, sizeof newer[0]) == "urn:service:sos.fire");
}

TEST_CASE("a list of unusual length is read whole") {
  std::vector<std::string> digits;
  std::vector<mayday_listed_number> entries;
  for (int number = 7000; number < 7200; ++number) digits.push_back(std::to_string(number));
  entries.reserve(digits.size());
  for (const std::string& number : digits) entries.push_back({number.c_str(), 0, nullptr});
  auto sim = blank<mayday_event_sim>(MAYDAY_HEAD_SIM);
  sim.state = MAYDAY_CARD_READY;
  sim.numbers = {entries.data(), entries.size(), sizeof entries[0]};

  const CEngine engine = new_engine();
  send(engine, sim.head);
  CHECK(classify(engine, "7199").source == MAYDAY_SOURCE_CARD);
  CHECK_FALSE(classify(engine, "7200").emergency);
}

TEST_CASE("a classification is written no further than its size") {
  const CEngine engine = new_engine();
  mayday_classification found{};
  CHECK(mayday_engine_classify(engine.get(), "112", 0, &found) == MAYDAY_ERROR_SIZE);
  found.size = offsetof(mayday_classification, urn);
  CHECK(mayday_engine_classify(engine.get(), "112", 2, &found) == MAYDAY_ERROR_VALUE);
  CHECK(mayday_engine_classify(engine.get(), "112", 0, &found) == MAYDAY_OK);
  CHECK(found.source == MAYDAY_SOURCE_ME);
  CHECK(found.urn[0] == '\0');
  CHECK(found.rule == nullptr);
}

TEST_CASE("a hang-up is a head alone, as in 1.0, or names its call") {
  CHECK(mayday_event(MAYDAY_HEAD_HANG_UP).size == sizeof(mayday_event));
  const CEngine engine = new_engine();
  const mayday_event_dial dial = dial_of("112");
  const mayday_request_id scan = send(engine, dial.head).back().id;
  auto hang_up = blank<mayday_event_hang_up_call>(MAYDAY_HEAD_HANG_UP_CALL);
  hang_up.request = scan + 1;
  CHECK(send(engine, hang_up.head).empty());
  hang_up.request = scan;
  CHECK(send(engine, hang_up.head).back().as.status.state == MAYDAY_CALL_CANCELLED);
}

TEST_CASE("a copy goes on from where the original was, and apart from it") {
  const CEngine original = new_engine();
  const mayday_event_dial dial = dial_of("112");
  send(original, dial.head);
  const std::string state = mayday_engine_state(original.get());
  mayday_engine* handle = nullptr;
  REQUIRE(mayday_engine_copy(original.get(), &handle) == MAYDAY_OK);
  const CEngine copy(handle, mayday_engine_free);

  send(original, MAYDAY_HEAD_HANG_UP);
  CHECK(mayday_engine_state(original.get()) != state);
  CHECK(mayday_engine_state(copy.get()) == state);
}

}  // namespace mayday::test
