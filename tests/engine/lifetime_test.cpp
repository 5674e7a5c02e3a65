#include <algorithm>
#include <string>
#include <type_traits>

#include "mayday/engine.hpp"
#include "support/catch.hpp"

namespace mayday::test {

TEST_CASE("a view of a state's name outlives the name, the state and the engine") {
  std::string_view idle;
  const char* idle_text = nullptr;
  {
    Engine engine;
    idle = engine.state();
    idle_text = engine.state().c_str();
    static_cast<void>(engine.handle(event::Dial{"112"}, Time()));
    REQUIRE(engine.state() != "Idle");
  }
  CHECK(idle == "Idle");
  CHECK(std::string(idle_text) == "Idle");
  CHECK(idle.data() == Engine().state().view().data());
}

TEST_CASE("a state's name can be kept and changed as any text") {
  auto name = Engine().state();
  const Text<62> plain = name;
  name.append('!');
  CHECK(name.view() == "Idle!");
  name = plain;
  CHECK(name.view() == "Idle");
}

TEST_CASE("a loop can walk the faults of a temporary result") {
  Policy policy;
  policy.wlan_after = Duration(-1);
  STATIC_REQUIRE(std::is_same_v<decltype(Engine::create(policy).error()), PolicyFaults>);
  std::string keys;
  for (const PolicyFault& fault : Engine::create(policy).error()) keys += fault.key;
  CHECK(keys == "wlan_after_ms");
}

TEST_CASE("an event is handled into the caller's own actions, in place of what they held") {
  Engine engine;
  const Actions returned = Engine().handle(event::Dial{"112"}, Time());
  Actions own;
  engine.handle(event::Dial{"112"}, Time(), own);
  REQUIRE_FALSE(own.empty());
  CHECK(std::equal(own.begin(), own.end(), returned.begin(), returned.end(),
                   [](const Action& a, const Action& b) { return a.rule == b.rule; }));
  engine.handle(event::Tick{}, Time(), own);
  CHECK(own.empty());
}

}  // namespace mayday::test
