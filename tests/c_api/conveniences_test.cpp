#include <string>

#include "c_api/translation.hpp"
#include "mayday/recorder.h"
#include "support/fixture_runs.hpp"

namespace mayday::test {

TEST_CASE("a copy of any C action outlives the next events and the engine") {
  for (const Run& run : fixture_runs()) {
    std::vector<std::pair<mayday_action*, Description>> copies;
    CEngine engine = new_engine(to_c(*run.policy).get());
    for (const auto& [time, event] : run.events) {
      tools::Storage storage;
      const mayday_action* action = nullptr;
      mayday_engine_handle(engine.get(), to_c(event.get(), storage), time.count(), &action);
      for (; action != nullptr; action = action->next) {
        mayday_action* copy = nullptr;
        REQUIRE(mayday_action_copy(engine.get(), action, &copy) == MAYDAY_OK);
        copies.emplace_back(copy, describe(*action));
      }
    }
    engine.reset();
    for (const auto& [copy, original] : copies) {
      REQUIRE(describe(*copy) == original);
      REQUIRE(copy->next == nullptr);
      mayday_action_free(copy);
    }
  }
}

TEST_CASE("only an action that the engine gave can be copied") {
  const CEngine engine = new_engine();
  mayday_action stranger{};
  mayday_action* copy = &stranger;
  CHECK(mayday_action_copy(engine.get(), &stranger, &copy) == MAYDAY_ERROR_VALUE);
  CHECK(copy == nullptr);
  CHECK(mayday_action_copy(engine.get(), nullptr, &copy) == MAYDAY_ERROR_NULL);
  mayday_action_free(nullptr);
}

TEST_CASE("a C host can count the emergency numbers, and then fetch them") {
  const CEngine engine = new_engine();
  const auto list = [&](mayday_slot slot, mayday_emergency_number* numbers, std::size_t capacity,
                        std::size_t* count) {
    return mayday_engine_emergency_numbers(engine.get(), slot, numbers, capacity, count);
  };
  std::size_t count = 0;
  REQUIRE(list(MAYDAY_SLOT_FIRST, nullptr, 0, &count) == MAYDAY_OK);
  REQUIRE(count == 8);  // TS 22.101 10.1.1, without a card
  std::vector<mayday_emergency_number> numbers(count);
  REQUIRE(list(MAYDAY_SLOT_FIRST, numbers.data(), numbers.size(), &count) == MAYDAY_OK);
  CHECK(std::string(numbers.front().digits) == "08");
  CHECK(std::string(numbers.back().digits) == "999");
  CHECK(list(MAYDAY_SLOT_FIRST, nullptr, 1, &count) == MAYDAY_ERROR_NULL);
  CHECK(list(MAYDAY_SLOT_SECOND + 1, nullptr, 0, &count) == MAYDAY_ERROR_VALUE);
}

TEST_CASE("a C recorder starts anew between calls, and not during one") {
  const CEngine engine = new_engine();
  mayday_recorder* recorder = nullptr;
  REQUIRE(mayday_recorder_new(engine.get(), MAYDAY_MASKING_NONE, &recorder) == MAYDAY_OK);
  auto device = blank<mayday_event_device>(MAYDAY_HEAD_DEVICE);
  device.imei = "219551288888888";
  send(engine, device.head);
  const char* lines = nullptr;
  CHECK(mayday_recorder_start(recorder, 0, &lines) == MAYDAY_OK);
  CHECK_THAT(lines, Catch::Matchers::StartsWith(mayday_recorder_header(recorder)));
  CHECK(std::string(lines).find("21955128888888") != std::string::npos);

  auto dial = blank<mayday_event_dial>(MAYDAY_HEAD_DIAL);
  dial.number = "112";
  send(engine, dial.head);
  CHECK(mayday_recorder_start(recorder, 0, &lines) == MAYDAY_OK);
  CHECK(std::string(lines).empty());
  mayday_recorder_free(recorder);
}

TEST_CASE("the headers and the library name the same release") {
  CHECK(mayday_version() == std::to_string(MAYDAY_VERSION_MAJOR) + '.' +
                                std::to_string(MAYDAY_VERSION_MINOR) + '.' +
                                std::to_string(MAYDAY_VERSION_PATCH));
}

}  // namespace mayday::test
