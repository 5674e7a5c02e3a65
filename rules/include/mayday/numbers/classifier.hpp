#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "mayday/access/kinds.hpp"
#include "mayday/numbers/emergency_number.hpp"
#include "mayday/numbers/list_decoders.hpp"
#include "mayday/policy/policy.hpp"

namespace mayday {

/// What a program without an engine knows of one SIM. The decoders of list_decoders.hpp give the
/// lists.
struct NumberFacts {
  CardState card = CardState::absent;
  NumberList card_numbers{};
  std::optional<Plmn> plmn{};    ///< The serving network.
  std::optional<Mcc> country{};  ///< Where the handset is, if no network says so.
  NetworkLists lists{};          ///< Unless they name a network or country, they are of `plmn`.
};

/// Tells emergency numbers from ordinary ones as an engine with the same facts does, with
/// mayday::rules alone. It never changes: make another when the facts do.
class Classifier {
 public:
  explicit Classifier(NumberFacts facts = {}, Policy policy = {});
  Classifier(const Classifier& other);
  Classifier& operator=(const Classifier& other);
  ~Classifier();

  Classification classify(std::string_view number) const;
  /// Shortest first, and without the policy's dial prefixes.
  std::vector<EmergencyNumber> emergency_numbers() const;

 private:
  struct Knowledge;
  // Not shared: the library has no RTTI, which a host's UBSan demands of a shared_ptr's counter.
  std::unique_ptr<const Knowledge> knowledge_;
};

}  // namespace mayday
