#include "mayday/numbers/classifier.hpp"

#include <string>

#include "mayday/classifier.h"
#include "mayday/numbers/national.hpp"
#include "support/catch.hpp"

// This program is linked with mayday::rules alone.
namespace mayday::test {
namespace {

/// An Emergency Number List of 997, for the police (TS 24.008 10.5.3.13).
constexpr std::uint8_t list_of_997[] = {0x34, 0x04, 0x03, 0x01, 0x99, 0xF7};

std::string listed_by(const Classifier& classifier) {
  std::string all;
  for (const EmergencyNumber& entry : classifier.emergency_numbers()) {
    all.append(all.empty() ? "" : " ").append(entry.number.text().view());
  }
  return all;
}

NumberFacts card_with_list_in(std::string_view plmn) {
  Problems problems;
  NumberFacts facts{CardState::ready};
  facts.plmn = *Plmn::parse(plmn);
  facts.lists.local = decode_enl(list_of_997, problems);
  return facts;
}

}  // namespace

TEST_CASE("a classifier that knows nothing has the eight numbers of TS 22.101 10.1.1") {
  CHECK(listed_by(Classifier()) == "08 000 110 112 118 119 911 999");
  CHECK(listed_by(Classifier({CardState::ready})) == "112 911");
  CHECK(Classifier().classify("tel:1-1-8").source == Source::me);
  CHECK_FALSE(Classifier({CardState::ready}).classify("118").is_emergency());
}

TEST_CASE("a classifier joins the handset's, the network's and the country's numbers") {
  const Classifier classifier(card_with_list_in("208-01"));
  CHECK(listed_by(classifier) == "15 17 18 112 196 911 997");
  CHECK(classifier.classify("997").source == Source::local_list);
  CHECK(classifier.classify("997").urn.view() == "urn:service:sos.police");
  CHECK(classifier.classify("15").source == Source::national);
}

TEST_CASE("a classifier leaves out a list of another country, and follows its policy") {
  NumberFacts facts = card_with_list_in("208-01");
  facts.lists.country = *Mcc::parse("260");
  Policy policy;
  policy.national_numbers = false;
  policy.numbers.push_back({*ShortNumber::from_digits("4321")});
  CHECK(listed_by(Classifier(facts, policy)) == "112 911 4321");
}

TEST_CASE("a classifier reads a phone URI, and a caller id code only without a network") {
  const Classifier served(card_with_list_in("208-01"));
  CHECK(served.classify("sip:997;phone-context=+33@ims.example;user=phone").is_emergency());
  CHECK_FALSE(served.classify("#31#112").is_emergency());
  CHECK(Classifier({CardState::ready}).classify("#31#112").is_emergency());
}

TEST_CASE("every national number that is listed is recognised") {
  std::size_t count = 0;
  for (unsigned code = 200; code < 1000; ++code) {
    const Mcc mcc = *Mcc::parse(std::to_string(code));
    for (const ShortNumber number : national_emergency_numbers(mcc)) {
      REQUIRE(is_national_emergency_number(mcc, number));
      ++count;
    }
  }
  CHECK(count > 200);  // There are more countries than that.
}

TEST_CASE("a copy of a classifier knows the same, and outlives the original") {
  Classifier assigned;
  REQUIRE_FALSE(assigned.classify("4711").is_emergency());
  {
    Policy policy;
    policy.numbers.push_back({*ShortNumber::parse("4711")});
    const Classifier original({}, policy);
    assigned = Classifier(original);
  }
  CHECK(assigned.classify("4711").is_emergency());
}

TEST_CASE("a C classifier uses the good part of its facts, and names the bad") {
  mayday_number_facts facts{};
  facts.size = sizeof facts;
  facts.card = MAYDAY_CARD_READY;
  facts.plmn = "France";
  facts.mcc = "208";
  facts.enl = {list_of_997, sizeof list_of_997};
  mayday_classifier* classifier = nullptr;
  REQUIRE(mayday_classifier_new(&facts, &classifier) == MAYDAY_OK);
  CHECK(std::string(mayday_classifier_warnings(classifier)).rfind("plmn: ", 0) == 0);

  mayday_classification found{};
  found.size = sizeof found;
  CHECK(mayday_classifier_classify(classifier, "997", &found) == MAYDAY_OK);
  CHECK(found.categories == MAYDAY_CATEGORY_POLICE);

  mayday_emergency_number numbers[2] = {{}, {"kept"}};
  std::size_t count = 0;
  CHECK(mayday_classifier_emergency_numbers(classifier, numbers, 1, &count) == MAYDAY_OK);
  CHECK(count == 7);
  CHECK(std::string(numbers[0].digits) == "15");
  CHECK(std::string(numbers[1].digits) == "kept");
  mayday_classifier_free(classifier);
}

TEST_CASE("a C classifier knows the numbers of a USIM's records and of a 2G card's file") {
  // TS 31.102 4.2.21: three octets of BCD and a category, here 1234 for the fire brigade.
  const std::uint8_t record[] = {0x21, 0x43, 0xFF, 0x04};
  // TS 51.011 10.3.27: three octets of BCD for each number, here 567 and an unused place.
  const std::uint8_t file[] = {0x65, 0xF7, 0xFF, 0xFF, 0xFF, 0xFF};
  const mayday_bytes records[] = {{record, sizeof record}};
  mayday_number_facts facts{};
  facts.size = sizeof facts;
  facts.card = MAYDAY_CARD_READY;
  facts.ef_ecc = {records, 1};
  facts.sim_ecc = {file, sizeof file};
  mayday_classifier* classifier = nullptr;
  REQUIRE(mayday_classifier_new(&facts, &classifier) == MAYDAY_OK);
  CHECK(std::string(mayday_classifier_warnings(classifier)).empty());

  mayday_classification found{};
  found.size = sizeof found;
  CHECK(mayday_classifier_classify(classifier, "1234", &found) == MAYDAY_OK);
  CHECK(found.source == MAYDAY_SOURCE_CARD);
  CHECK(found.categories == MAYDAY_CATEGORY_FIRE);
  CHECK(mayday_classifier_classify(classifier, "567", &found) == MAYDAY_OK);
  CHECK(found.source == MAYDAY_SOURCE_CARD);
  CHECK(found.categories == 0);
  mayday_classifier_free(classifier);
}

TEST_CASE("a C classifier refuses an unset size, an unknown card state and bytes that are null") {
  mayday_number_facts facts{};
  mayday_classifier* classifier = nullptr;
  CHECK(mayday_classifier_new(&facts, &classifier) == MAYDAY_ERROR_SIZE);
  facts.size = sizeof facts;
  facts.card = MAYDAY_CARD_REJECTED + 1;
  CHECK(mayday_classifier_new(&facts, &classifier) == MAYDAY_ERROR_VALUE);
  facts.card = MAYDAY_CARD_READY;
  facts.eenl.size = 1;
  CHECK(mayday_classifier_new(&facts, &classifier) == MAYDAY_ERROR_NULL);
  facts.eenl.size = 0;
  const mayday_bytes record_without_data{nullptr, 4};
  facts.ef_ecc = {&record_without_data, 1};
  CHECK(mayday_classifier_new(&facts, &classifier) == MAYDAY_ERROR_NULL);
  CHECK(classifier == nullptr);
}

}  // namespace mayday::test
