#pragma once

#include <string_view>
#include <utility>
#include <variant>

#include "mayday/core/inline_vector.hpp"
#include "mayday/core/text.hpp"

namespace mayday {

/// What is wrong with an input and where, in printable ASCII. Input enters it by quoted_input().
using Problem = Text<199>;

/// The first problems of an input whose good part is still used.
using Problems = InlineVector<Problem, 4>;

/// The start of `input` in double quotes, with anything but printable ASCII written as \xNN.
Text<63> quoted_input(std::string_view input);

/// A value, or why there is none. Test it before taking the value.
template <class T, class Error = Problem>
class [[nodiscard]] Result {
 public:
  Result(T value) : outcome_(std::in_place_index<0>, std::move(value)) {}
  Result(Error error) : outcome_(std::in_place_index<1>, std::move(error)) {}

  explicit operator bool() const { return outcome_.index() == 0; }
  T& operator*() { return std::get<0>(outcome_); }
  const T& operator*() const { return std::get<0>(outcome_); }
  T* operator->() { return &**this; }
  const T* operator->() const { return &**this; }
  const Error& error() const& { return std::get<1>(outcome_); }
  /// By value, so that a loop over the error of a temporary result has something to walk.
  Error error() const&& { return std::get<1>(outcome_); }

 private:
  std::variant<T, Error> outcome_;
};

}  // namespace mayday
