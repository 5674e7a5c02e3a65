#include "pictures/state_chart.hpp"

#include "support/command.hpp"
#include "text/text.hpp"

namespace mayday::test {
namespace {

tools::StateChart door_and_lock() {
  using Kind = detail::ChartState::Kind;
  return {{"Door",
           {{"Lock", Kind::machine, ""}, {"Open", Kind::waiting, ""}},
           {{{}, "Lock", "freed", "", "swing", "Open"},
            {{}, "Open", "knock", "is_heard", "", ""},
            {{}, "Open", "push", "", "", "Open"}}},
          {"Lock",
           {{"Trying", Kind::choice, ""}, {"Open", Kind::exit, "freed"}},
           {{{}, "Trying", "decide", "key_fits", "turn", "Open"}}}};
}

}  // namespace

TEST_CASE("a sub-machine is drawn inside its parent, and states of one name stay apart") {
  CHECK(has(tools::hierarchy_diagram(door_and_lock()), R"(
  state "Door" as Door {
    state "Lock" as Door_Lock {
      state "Trying" as Lock_Trying
      class Lock_Trying choice
      state "Open" as Lock_Open
      [*] --> Lock_Trying
      Lock_Trying --> Lock_Open: (1) decide [key_fits]<br/>/ turn
      Lock_Open --> [*]: freed
    }
    state "Open" as Door_Open
    [*] --> Door_Lock
    Door_Lock --> Door_Open: (1) freed / swing
)"));
}

TEST_CASE("one machine's diagram has its sub-machine as a state, and one loop for two rows") {
  const std::string diagram = tools::machine_diagram(door_and_lock().front());
  CHECK(has(diagram, "class Door_Lock machine\n"));
  CHECK_FALSE(has(diagram, "Trying"));
  CHECK(has(diagram, "Door_Open --> Door_Open: (2) knock [is_heard] (stays)<br/>(3) push\n"));
}

TEST_CASE("the page has short labels, and each row in full in a table") {
  const std::string page = tools::state_chart_markdown(door_and_lock());
  CHECK(has(page, "## Lock\n\nInside [Door](#door).\n"));
  CHECK(has(page, "Lock_Trying --> Lock_Open: (1) decide\n"));
  CHECK(has(page, "| 1 | Trying | decide | key_fits | turn | Open |\n"));
}

TEST_CASE("diagram draws every row of the engine's tables") {
  const std::string whole = command({"diagram"}).out;
  for (const detail::ChartMachine& machine : detail::Inspector::chart()) {
    const std::string own = command({"diagram", "--machine", machine.name}).out;
    std::size_t number = 0;
    for (const detail::ChartRow& row : machine.rows) {
      CHECK(has(own, tools::concat('(', ++number, ") ", row.signal)));
      CHECK(has(whole, tools::concat(machine.name, '_', row.from, " --> ", machine.name, '_',
                                     row.to.empty() ? row.from : row.to, ':')));
    }
  }
}

TEST_CASE("diagram gives the rows as JSON, with null for what a row lacks") {
  CHECK(json_at(command({"diagram", "--json", "--machine", "handset"}).out, {"rows", "0"}) ==
        R"({"machine": "Handset", "from": "Idle", "signal": "start", "guard": null, )"
        R"("effect": "begin_call", "to": "Emergency"})");
}

}  // namespace mayday::test
