// Asks the national table and libphonenumber's IsEmergencyNumber about the same numbers, under
// every MCC: all numbers of up to three digits, and the longer ones of the table with their
// neighbours. With a length as its argument it asks about all numbers up to that length instead of
// three. The table may have more only where national_services.inc names the number.

#include <phonenumbers/phonenumberutil.h>
#include <phonenumbers/shortnumberinfo.h>

#include <algorithm>
#include <iostream>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "mayday/numbers/national.hpp"

namespace {

using mayday::Mcc;
using Strings = std::vector<std::string>;

/// No emergency number in libphonenumber's metadata is longer.
constexpr std::size_t longest_number = 6;

bool is_in_table(Mcc mcc, const std::string& digits) {
  return is_national_emergency_number(mcc, *mayday::ShortNumber::from_digits(digits));
}

bool is_added(const std::string& region, const std::string& digits) {
  static const std::vector<Strings> rows{
#include "../../rules/src/numbers/national_services.inc"
  };
  const auto has_it = [&](const std::string& numbers) {
    return (' ' + numbers + ' ').find(' ' + digits + ' ') != std::string::npos;
  };
  return std::any_of(rows.begin(), rows.end(), [&](const Strings& row) {
    return row.front() == region && std::any_of(row.begin() + 1, row.end(), has_it);
  });
}

std::vector<mayday::ShortNumber> all_numbers_up_to(std::size_t length) {
  Strings all{""};
  for (std::size_t i = 0; all[i].size() < length; ++i) {
    for (char digit = '0'; digit <= '9'; ++digit) all.push_back(all[i] + digit);
  }
  std::vector<mayday::ShortNumber> numbers;
  for (const std::string& digits : all) {
    if (const auto number = mayday::ShortNumber::from_digits(digits)) numbers.push_back(*number);
  }
  return numbers;
}

class Comparison {
 public:
  explicit Comparison(std::size_t exhaustive_length) : exhaustive_length_(exhaustive_length) {}

  /// Every region of libphonenumber must have an MCC.
  void place(const std::string& region) {
    const std::vector<Mcc> mccs = mccs_of(*mayday::Country::parse(region));
    if (mccs.empty()) fail(region + " has no MCC");
    for (const Mcc mcc : mccs) regions_by_mcc_[std::string(mcc.text())].push_back(region);
  }

  bool run() {
    for (const auto& [mcc, regions] : regions_by_mcc_) {
      for (const std::string& digits : questions(*Mcc::parse(mcc))) compare(mcc, regions, digits);
    }
    std::cout << regions_by_mcc_.size() << " MCCs, " << asked_ << " numbers, " << recognised_
              << " of them emergency numbers, " << failures_ << " disagreements\n";
    return failures_ == 0 && recognised_ != 0;
  }

 private:
  std::set<std::string> questions(Mcc mcc) const {
    std::set<std::string> asked;
    for (const mayday::ShortNumber number : candidates_) {
      const bool listed = is_national_emergency_number(mcc, number);
      if (!listed && number.packed() >> (4 * exhaustive_length_) != 0) continue;
      const std::string digits(number.text());
      asked.insert(digits);
      if (!listed) continue;
      for (char last = '0'; last <= '9'; ++last) {
        asked.insert({digits + last, digits.substr(0, digits.size() - 1) + last});
      }
    }
    return asked;
  }

  void compare(const std::string& mcc, const Strings& regions, const std::string& digits) {
    const bool expected = std::any_of(regions.begin(), regions.end(), [&](const auto& region) {
      return peer_.IsEmergencyNumber(digits, region) || is_added(region, digits);
    });
    ++asked_;
    if (expected) ++recognised_;
    if (is_in_table(*Mcc::parse(mcc), digits) == expected) return;
    fail("MCC " + mcc + ": the table " + (expected ? "lacks " : "wrongly has ") + digits);
  }

  void fail(const std::string& message) {
    std::cerr << message << '\n';
    ++failures_;
  }

  i18n::phonenumbers::ShortNumberInfo peer_;
  std::size_t exhaustive_length_;
  std::vector<mayday::ShortNumber> candidates_ = all_numbers_up_to(longest_number);
  std::map<std::string, Strings> regions_by_mcc_;
  std::size_t asked_ = 0;
  std::size_t recognised_ = 0;
  std::size_t failures_ = 0;
};

}  // namespace

int main(int argc, char** argv) {
  const std::string length = argc > 1 ? argv[1] : "3";
  if (argc > 2 || length.size() != 1 || length < "1" || length > std::to_string(longest_number)) {
    std::cerr << "Usage: " << argv[0] << " [LENGTH], from 1 to " << longest_number << '\n';
    return 2;
  }
  Comparison comparison(std::stoul(length));
  std::set<std::string> regions;
  i18n::phonenumbers::PhoneNumberUtil::GetInstance()->GetSupportedRegions(&regions);
  for (const std::string& region : regions) comparison.place(region);
  return comparison.run() ? 0 : 1;
}
