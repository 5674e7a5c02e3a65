#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "mayday/core/result.hpp"
#include "mayday/numbers/number_list.hpp"

namespace mayday::detail {

/// A place in a list's input, such as "+CEN line 3", and what goes wrong there.
class ListPlace {
 public:
  /// `ordinal` counts from 1.
  ListPlace(Problems& problems, std::string_view unit, std::size_t ordinal)
      : problems_(problems), unit_(unit), ordinal_(ordinal) {}

  template <class... Parts>
  void report(const Parts&... parts) const {
    if (!problems_.full()) problems_.push_back(Problem::of(unit_, ' ', ordinal_, ": ", parts...));
  }

  /// The value, or nothing once its problem is reported.
  template <class T>
  std::optional<T> checked(const Result<T>& result) const {
    if (result) return *result;
    report(result.error());
    return std::nullopt;
  }

  /// `service` is Categories or a ServiceUrn.
  template <class Service>
  void add(NumberList& list, ShortNumber number, const Service& service) const {
    if (!list.add(number, service)) report("a list holds ", NumberList::max_entries, " numbers");
  }

 private:
  Problems& problems_;
  std::string_view unit_;
  std::size_t ordinal_;
};

/// TS 24.008 10.5.3.13: a list has bits 1 to 5 only, so that no dialled number becomes an eCall.
constexpr Categories categories_in_list(unsigned octet) {
  return Categories::from_octet(octet & listed_categories.octet());
}

/// A code that was written as an integer, with the leading zeros that make it `width` digits.
inline Text<15> zero_padded(std::string_view code, std::size_t width) {
  Text<15> padded;
  for (std::size_t size = code.size(); size != 0 && size < width; ++size) padded.append('0');
  padded.append(code);
  return padded;
}

}  // namespace mayday::detail
