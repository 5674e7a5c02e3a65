#pragma once

#include <set>

#include "support/dice.hpp"
#include "support/list_encoders.hpp"

namespace mayday::test {

struct ListShape {
  std::size_t most_entries;
  std::size_t most_digits;
  std::string_view alphabet = "0123456789*#abc";
};

/// One or more different numbers, with no service.
inline ListedNumbers random_numbers(Dice& dice, ListShape shape) {
  ListedNumbers entries;
  std::set<std::string> taken;
  for (std::size_t left = dice.between(1, shape.most_entries); left > 0; --left) {
    const std::string digits = dice.word(shape.alphabet, 1, shape.most_digits);
    if (taken.insert(digits).second) entries.push_back({digits, 0, ""});
  }
  return entries;
}

inline ListedNumbers random_local_list(Dice& dice, ListShape shape) {
  ListedNumbers entries = random_numbers(dice, shape);
  for (ListedNumber& entry : entries) entry.category = low_octet(dice.between(0, 0x1F));
  return entries;
}

inline ListedNumbers random_extended_list(Dice& dice, ListShape shape) {
  ListedNumbers entries = random_numbers(dice, shape);
  for (ListedNumber& entry : entries) {
    for (std::size_t left = dice.between(0, 4); left > 0; --left) {
      if (!entry.sub_services.empty()) entry.sub_services += dice.one_of({".", "-"});
      entry.sub_services += dice.word("abcdefghijklmnopqrstuvwxyz0123456789", 1, 9);
    }
  }
  return entries;
}

}  // namespace mayday::test
