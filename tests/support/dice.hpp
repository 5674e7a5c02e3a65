#pragma once

#include <cstddef>
#include <initializer_list>
#include <random>
#include <string>
#include <string_view>

namespace mayday::test {

/// Seeded choices. It avoids the standard distributions, whose results differ between libraries.
class Dice {
 public:
  explicit Dice(unsigned seed) : bits_(seed) {}

  std::size_t between(std::size_t least, std::size_t most) {
    return least + bits_() % (most - least + 1);
  }
  bool heads() { return between(0, 1) == 1; }

  std::string one_of(std::initializer_list<std::string_view> choices) {
    return std::string(choices.begin()[between(0, choices.size() - 1)]);
  }

  std::string word(std::string_view alphabet, std::size_t shortest, std::size_t longest) {
    std::string text(between(shortest, longest), ' ');
    for (char& c : text) c = alphabet[between(0, alphabet.size() - 1)];
    return text;
  }

 private:
  std::mt19937 bits_;
};

}  // namespace mayday::test
