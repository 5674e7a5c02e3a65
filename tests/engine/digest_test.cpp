#include <initializer_list>

#include "mayday/detail/inspector.hpp"
#include "support/catch.hpp"

// The verifier takes two engines with one digest for the same state, and explores only one.
namespace mayday::test {
namespace {

struct Timed {
  Event event;
  long long ms;
};

std::uint64_t digest_after(std::initializer_list<Timed> events) {
  Engine engine;
  for (const auto& [event, ms] : events) static_cast<void>(engine.handle(event, Time(ms)));
  return detail::Inspector::digest(engine, 0);
}

constexpr RequestId first_request{1};

}  // namespace

TEST_CASE("the digest of an ordinary call depends on its number, and not on when it was dialled") {
  const std::uint64_t digest = digest_after({{event::Dial{"5550123"}, 0}});
  CHECK(digest == digest_after({{event::Dial{"5550123"}, 7000}}));
  CHECK(digest != digest_after({{event::Dial{"5550124"}, 0}}));
}

TEST_CASE("the digest shows whether later facts can still make a failed dial an emergency call") {
  const auto digest_at = [](long long ms) {
    return digest_after(
        {{event::Dial{"997"}, 0}, {event::Failed{first_request}, 0}, {event::Tick{}, ms}});
  };
  CHECK(digest_at(1) == digest_at(2));
  CHECK(digest_at(1) != digest_at(3'600'000));
}

TEST_CASE("the digest shows whether an abandoned call has left lessons for a redial") {
  const auto after_waiting = [](long long ms) {
    return digest_after({{event::Dial{"112"}, 0}, {event::HangUp{}, ms}});
  };
  CHECK(after_waiting(1) == after_waiting(2));
  CHECK(after_waiting(1) != after_waiting(Policy().scan_timeout.count() - 1));
}

}  // namespace mayday::test
