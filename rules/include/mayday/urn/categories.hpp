#pragma once

#include <cstdint>

#include "mayday/core/names.hpp"

namespace mayday {

/// The bits of the service category, lowest first (TS 24.008 10.5.4.33).
enum class Category : std::uint8_t {
  police,
  ambulance,
  fire,
  marine,
  mountain,
  manual_ecall,
  automatic_ecall
};
constexpr auto names_of(Category) {
  return name_list("police", "ambulance", "fire", "marine", "mountain", "manual_ecall",
                   "automatic_ecall");
}

/// A set of categories. Empty asks for the default emergency centre.
class Categories {
 public:
  constexpr Categories() = default;
  constexpr Categories(Category only) : bits_(bit(only)) {}

  /// Ignores the spare bit.
  static constexpr Categories from_octet(unsigned octet) {
    Categories set;
    set.bits_ = static_cast<std::uint8_t>(octet & 0x7FU);
    return set;
  }

  constexpr std::uint8_t octet() const { return bits_; }
  constexpr bool empty() const { return bits_ == 0; }
  constexpr bool has(Category category) const { return (bits_ & bit(category)) != 0; }

  friend constexpr Categories operator|(Categories a, Categories b) {
    return from_octet(a.bits_ | b.bits_);
  }
  friend constexpr bool operator==(Categories a, Categories b) { return a.bits_ == b.bits_; }
  friend constexpr bool operator!=(Categories a, Categories b) { return !(a == b); }

 private:
  static constexpr std::uint8_t bit(Category category) {
    return static_cast<std::uint8_t>(1U << static_cast<unsigned>(category));
  }
  std::uint8_t bits_ = 0;
};

/// Police to mountain rescue: the categories that a list can give a number (TS 24.008 10.5.3.13).
inline constexpr Categories listed_categories = Categories::from_octet(0x1F);

}  // namespace mayday
