#include <array>
#include <string>

#include "c_api/handles.hpp"

namespace mayday::test {
namespace {

/// Dials 112 without a card from a known place, and gives the INVITE.
const mayday_action* invite_from_vienna(mayday_engine* engine) {
  const std::array<mayday_civic_part, 2> address{{{"country", "AT"}, {"RD", "Ring <1>"}}};
  mayday_event_location location{};
  location.head = MAYDAY_HEAD_LOCATION;
  location.latitude = {true, 48.2082};
  location.longitude = {true, 16.3738};
  location.radius_m = {true, 25.5};
  location.civic = {address.data(), address.size()};
  mayday_event_cellular cell{};
  cell.head = MAYDAY_HEAD_CELLULAR;
  cell.rat = MAYDAY_RAT_LTE;
  cell.service = MAYDAY_SERVICE_LIMITED;
  cell.emergency_bearers = true;
  mayday_event_dial dial{};
  dial.head = MAYDAY_HEAD_DIAL;
  dial.number = "112";
  const char* pcscf = "192.0.2.10";
  mayday_event_done attached{};
  attached.head = MAYDAY_HEAD_DONE;
  attached.id = 1;
  attached.pcscf = {&pcscf, 1};

  const mayday_action* action = nullptr;
  for (const mayday_event* event : {&location.head, &cell.head, &dial.head, &attached.head}) {
    REQUIRE(mayday_engine_handle(engine, event, 0, &action) == MAYDAY_OK);
  }
  REQUIRE(action != nullptr);
  REQUIRE(action->kind == MAYDAY_ACTION_INVITE);
  return action;
}

std::string pidf_lo_of(const mayday_action& invite) {
  std::string buffer(MAYDAY_PIDF_LO_SIZE, 'x');
  const size_t length =
      mayday_write_pidf_lo(invite.as.invite.pidf_lo, buffer.data(), buffer.size());
  CHECK(buffer.at(length) == '\0');
  return buffer.substr(0, length);
}

}  // namespace

TEST_CASE("a C host writes the PIDF-LO into its own buffer, whole or not at all") {
  const CEngine engine = new_engine();
  const mayday_action* invite = invite_from_vienna(engine.get());
  const std::string document = pidf_lo_of(*invite);
  for (const char* part :
       {"48.2082 16.3738", ">25.5</gs:radius>", "Ring &lt;1&gt;", "</presence>"}) {
    INFO(part);
    CHECK(document.find(part) != std::string::npos);
  }

  const mayday_location_object* object = invite->as.invite.pidf_lo;
  std::string buffer(document.size() + 1, 'x');
  CHECK(mayday_write_pidf_lo(object, nullptr, 100) == document.size());
  CHECK(mayday_write_pidf_lo(object, buffer.data(), document.size()) == document.size());
  CHECK(buffer.front() == '\0');
  CHECK(buffer.back() == 'x');
  CHECK(mayday_write_pidf_lo(object, buffer.data(), buffer.size()) == document.size());
  CHECK(buffer == document + '\0');
  CHECK(mayday_write_pidf_lo(nullptr, buffer.data(), buffer.size()) == 0);
  CHECK(buffer.front() == '\0');
}

TEST_CASE("a copy of an INVITE keeps its PIDF-LO when the engine has gone") {
  CEngine engine = new_engine();
  const mayday_action* invite = invite_from_vienna(engine.get());
  const std::string document = pidf_lo_of(*invite);
  mayday_action* copy = nullptr;
  REQUIRE(mayday_action_copy(engine.get(), invite, &copy) == MAYDAY_OK);
  const mayday_event hang_up = MAYDAY_HEAD_HANG_UP;
  const mayday_action* actions = nullptr;
  CHECK(mayday_engine_handle(engine.get(), &hang_up, 0, &actions) == MAYDAY_OK);
  engine.reset();
  CHECK(pidf_lo_of(*copy) == document);
  mayday_action_free(copy);
}

}  // namespace mayday::test
