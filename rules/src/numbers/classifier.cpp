#include "mayday/numbers/classifier.hpp"

#include <utility>

#include "identity/network_codes.hpp"
#include "numbers/phone_uri.hpp"
#include "numbers/recognition.hpp"

namespace mayday {

struct Classifier::Knowledge {
  detail::Situation facts;
  Policy policy;
};

Classifier::Classifier(NumberFacts facts, Policy policy) {
  auto knowledge = std::make_unique<Knowledge>();
  knowledge->policy = std::move(policy);
  facts.plmn = detail::unless_placeholder(facts.plmn);
  knowledge->facts.last_country = detail::unless_placeholder(facts.country);

  detail::Subscription& subscription = knowledge->facts[Slot::first];
  subscription.card.state = facts.card;
  subscription.card.numbers = std::move(facts.card_numbers);
  subscription.last_plmn = facts.plmn;
  // A serving network is taken to carry ordinary calls.
  if (facts.plmn) subscription.cell = {Rat::gsm, facts.plmn, Service::normal, true};
  if (!facts.lists.plmn && !facts.lists.country) facts.lists.plmn = facts.plmn;
  if (facts.lists.plmn) facts.lists.country = facts.lists.plmn->mcc();
  detail::store_lists(subscription.lists, std::move(facts.lists));
  knowledge_ = std::move(knowledge);
}

Classifier::Classifier(const Classifier& other)
    : knowledge_(std::make_unique<Knowledge>(*other.knowledge_)) {}

Classifier& Classifier::operator=(const Classifier& other) {
  if (this != &other) knowledge_ = std::make_unique<Knowledge>(*other.knowledge_);
  return *this;
}

Classifier::~Classifier() = default;

Classification Classifier::classify(std::string_view number) const {
  return detail::classify(detail::dialled_number(number), knowledge_->facts, Slot::first,
                          knowledge_->policy);
}

std::vector<EmergencyNumber> Classifier::emergency_numbers() const {
  return detail::emergency_numbers(knowledge_->facts, Slot::first, knowledge_->policy);
}

}  // namespace mayday
