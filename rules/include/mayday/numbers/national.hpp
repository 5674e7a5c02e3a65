#pragma once

#include <string_view>
#include <vector>

#include "mayday/identity/plmn.hpp"
#include "mayday/numbers/short_number.hpp"

/// The built-in table of countries and their emergency numbers.
namespace mayday {

/// An ISO 3166 alpha-2 code, in upper case.
class Country : public CheckedText<Country, 2> {
 public:
  static Result<Country> parse(std::string_view text);

 private:
  using CheckedText::CheckedText;
};

/// Whether the networks of `country` use `mcc`. Some MCCs serve several countries.
bool uses_mcc(const Country& country, Mcc mcc);
std::vector<Mcc> mccs_of(const Country& country);

/// Whether `number` is an emergency number in a country that uses `mcc`.
bool is_national_emergency_number(Mcc mcc, ShortNumber number);
/// All such numbers.
std::vector<ShortNumber> national_emergency_numbers(Mcc mcc);

}  // namespace mayday
