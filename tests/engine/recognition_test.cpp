// The properties that are about numbers and not order: S1 to S5 of docs/verification.md.

#include <algorithm>
#include <set>

#include "support/catch.hpp"
#include "support/dice.hpp"
#include "support/wlan_call.hpp"

using namespace mayday;

namespace {

const std::vector<std::string> candidates{"112", "911",  "110",  "08", "999",
                                          "118", "1234", "1120", "11", "7777"};
const std::set<std::string> without_card{"110", "08", "999", "118"};

/// One fact of each kind, at random, and what TS 22.101 10.1.1 and TS 24.301 5.3.7 make of them.
struct RandomFacts {
  explicit RandomFacts(test::Dice& dice)
      : card(static_cast<CardState>(dice.between(0, 3))),
        serving(*Plmn::parse(dice.one_of({"310-260", "311-480", "208-10"}))),
        sender(*Plmn::parse(dice.one_of({"310-260", "311-480", "208-10"}))),
        validity(dice.heads() ? Validity::plmn : Validity::country),
        unprotected(dice.between(0, 4) == 0),
        on_card(some_numbers(dice)),
        local(some_numbers(dice)),
        extended(some_numbers(dice)) {}

  static std::vector<ListedNumber> some_numbers(test::Dice& dice) {
    std::vector<ListedNumber> numbers;
    for (const std::string& number : candidates) {
      const auto octet = static_cast<unsigned>(dice.between(0, 31));
      if (dice.between(0, 3) == 0) numbers.push_back({number, Categories::from_octet(octet)});
    }
    return numbers;
  }

  std::vector<Event> events() const {
    event::Sim sim{card, "310260999999999"};
    sim.numbers = on_card;
    event::NumberLists lists{sender};
    lists.numbers = Span<ListedNumber>(local);
    lists.extended_numbers = Span<ListedNumber>(extended);
    lists.validity = validity;
    lists.unprotected = unprotected;
    return {sim, event::Cellular{{Rat::lte, serving, Service::normal}}, lists,
            event::Wlan{true, WlanAccess::untrusted, *Mcc::parse("262")}};
  }

  bool makes_emergency(const std::string& number) const {
    const auto has = [&](const std::vector<ListedNumber>& list) {
      return std::any_of(list.begin(), list.end(),
                         [&](const auto& entry) { return entry.number == number; });
    };
    if (number == "112" || number == "911") return true;
    if (card == CardState::absent) return without_card.count(number) != 0;
    // MCCs 310 and 311 are one country.
    const bool lists_hold =
        !unprotected && serving.mcc().value() / 100 == sender.mcc().value() / 100;
    const bool extended_holds = lists_hold && (validity == Validity::country || serving == sender);
    return has(on_card) || (lists_hold && has(local)) || (extended_holds && has(extended));
  }

  CardState card;
  Plmn serving;
  Plmn sender;
  Validity validity;
  bool unprotected;
  std::vector<ListedNumber> on_card;
  std::vector<ListedNumber> local;
  std::vector<ListedNumber> extended;
};

Engine engine_knowing(const std::vector<Event>& facts, const std::vector<std::size_t>& order) {
  Policy policy;
  policy.national_numbers = false;
  Engine engine = *Engine::create(policy);
  for (const std::size_t index : order) static_cast<void>(engine.handle(facts[index], {}));
  return engine;
}

std::string verdicts_of(const Engine& engine) {
  std::string text;
  for (const std::string& number : candidates) {
    const Classification verdict = engine.classify(number);
    text += number + ' ' + std::string(name_of(verdict.source)) + ' ' + verdict.urn.c_str() + ' ' +
            std::to_string(verdict.categories.octet()) + '\n';
  }
  return text;
}

}  // namespace

TEST_CASE("a number is an emergency number exactly when a valid, trusted source lists it") {
  test::Dice dice(1);
  for (int round = 0; round < 500; ++round) {
    const RandomFacts facts(dice);
    const Engine engine = engine_knowing(facts.events(), {0, 1, 2, 3});
    for (const std::string& number : candidates) {
      INFO("round " << round << ", number " << number);
      REQUIRE(engine.classify(number).is_emergency() == facts.makes_emergency(number));
    }
  }
}

TEST_CASE("recognition does not depend on the order of the facts") {
  test::Dice dice(2);
  for (int round = 0; round < 100; ++round) {
    const RandomFacts facts(dice);
    std::vector<std::size_t> order{0, 1, 2, 3};
    const std::string in_first_order = verdicts_of(engine_knowing(facts.events(), order));
    while (std::next_permutation(order.begin(), order.end())) {
      REQUIRE(verdicts_of(engine_knowing(facts.events(), order)) == in_first_order);
    }
  }
}

TEST_CASE("several categories give the generic URN, never an arbitrary one") {
  for (unsigned octet = 0; octet < 32; ++octet) {
    const ListedNumber entries[] = {{"1234", Categories::from_octet(octet)}};
    event::Sim sim{CardState::ready};
    sim.numbers = entries;
    const bool names_one = octet != 0 && (octet & (octet - 1)) == 0;
    const ServiceUrn urn = engine_knowing({sim}, {0}).classify("1234").urn;
    CHECK((urn.view() == "urn:service:sos") == !names_one);
  }
}

TEST_CASE("all of 256 extended entries are recognised") {
  const Engine engine = test::loaded_engine(256);
  for (const test::ListedNumber& entry : test::numbered_entries(256, 3000)) {
    const Classification verdict = engine.classify(entry.digits);
    REQUIRE(verdict.source == Source::extended_list);
    REQUIRE(verdict.urn.sub_services() == entry.sub_services);
  }
  CHECK_FALSE(engine.classify("3256").is_emergency());
}
