#include "mayday/classifier.h"

#include <cstddef>
#include <string>
#include <vector>

#include "c_api/classification.hpp"
#include "mayday/numbers/classifier.hpp"

struct mayday_classifier {
  mayday::Classifier classifier;
  std::string warnings;
};

namespace mayday::detail {
namespace {

bool lacks_data(mayday_bytes bytes) { return bytes.data == nullptr && bytes.size != 0; }

bool lacks_data(const mayday_number_facts& facts) {
  if (facts.ef_ecc.items == nullptr && facts.ef_ecc.count != 0) return true;
  for (const mayday_bytes record : Span(facts.ef_ecc.items, facts.ef_ecc.count)) {
    if (lacks_data(record)) return true;
  }
  return lacks_data(facts.sim_ecc) || lacks_data(facts.enl) || lacks_data(facts.eenl);
}

Bytes octets_of(mayday_bytes bytes) {
  return {static_cast<const std::uint8_t*>(bytes.data), bytes.size};
}

template <class Value>
std::optional<Value> parsed_member(std::string_view member, const char* text, Problems& problems) {
  if (text == nullptr || *text == '\0') return std::nullopt;
  const Result<Value> value = Value::parse(text);
  if (value) return *value;
  problems.push_back(Problem::of(member, ": ", value.error()));
  return std::nullopt;
}

NumberList decoded_card(const mayday_number_facts& given, Problems& problems) {
  std::vector<Bytes> records;
  for (const mayday_bytes record : Span(given.ef_ecc.items, given.ef_ecc.count)) {
    records.push_back(octets_of(record));
  }
  NumberList numbers = decode_ef_ecc(records, problems);
  if (given.sim_ecc.size == 0) return numbers;
  for (const NumberList::Entry& entry : decode_sim_ecc(octets_of(given.sim_ecc), problems)) {
    numbers.add(entry.number, entry.categories);
  }
  return numbers;
}

NumberFacts decoded_facts(const mayday_number_facts& given, Problems& problems) {
  NumberFacts facts{static_cast<CardState>(given.card), decoded_card(given, problems),
                    parsed_member<Plmn>("plmn", given.plmn, problems),
                    parsed_member<Mcc>("mcc", given.mcc, problems)};
  if (given.cen != nullptr) facts.lists = decode_cen(given.cen, problems);
  if (given.enl.size != 0) facts.lists.local = decode_enl(octets_of(given.enl), problems);
  if (given.eenl.size != 0) facts.lists.extended = decode_eenl(octets_of(given.eenl), problems);
  return facts;
}

}  // namespace
}  // namespace mayday::detail

mayday_result mayday_classifier_new(const mayday_number_facts* facts,
                                    mayday_classifier** classifier) {
  if (classifier != nullptr) *classifier = nullptr;
  if (facts == nullptr || classifier == nullptr) return MAYDAY_ERROR_NULL;
  // No release has had a shorter struct.
  if (facts->size < offsetof(mayday_number_facts, cen) + sizeof facts->cen)
    return MAYDAY_ERROR_SIZE;
  if (facts->card > MAYDAY_CARD_REJECTED) return MAYDAY_ERROR_VALUE;
  if (mayday::detail::lacks_data(*facts)) return MAYDAY_ERROR_NULL;

  mayday::Problems problems;
  *classifier = new mayday_classifier{
      mayday::Classifier(mayday::detail::decoded_facts(*facts, problems)), {}};
  std::string& warnings = (*classifier)->warnings;
  for (const mayday::Problem& problem : problems) {
    warnings.append(warnings.empty() ? "" : "\n").append(problem.view());
  }
  return MAYDAY_OK;
}

void mayday_classifier_free(mayday_classifier* classifier) { delete classifier; }

const char* mayday_classifier_warnings(const mayday_classifier* classifier) {
  return classifier != nullptr ? classifier->warnings.c_str() : "";
}

mayday_result mayday_classifier_classify(const mayday_classifier* classifier, const char* number,
                                         mayday_classification* classification) {
  if (classifier == nullptr || number == nullptr) return MAYDAY_ERROR_NULL;
  return mayday::detail::give_classification(classifier->classifier.classify(number),
                                             classification);
}

mayday_result mayday_classifier_emergency_numbers(const mayday_classifier* classifier,
                                                  mayday_emergency_number* numbers, size_t capacity,
                                                  size_t* count) {
  if (count != nullptr) *count = 0;
  if (classifier == nullptr) return MAYDAY_ERROR_NULL;
  return mayday::detail::give_numbers(classifier->classifier.emergency_numbers(), numbers, capacity,
                                      count);
}
