#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "mayday/core/ascii.hpp"

namespace mayday::detail {

/// Reads a dial string key by key, in ASCII and without separators.
class DialScanner {
 public:
  enum class Kind : std::uint8_t { key, separator, pause, parameter, undiallable, end, too_long };
  struct Symbol {
    Kind kind;
    char character;
  };

  explicit DialScanner(std::string_view dialled);

  /// Never a separator.
  Symbol next() {
    // Nearly every character is an ASCII digit, so this much is inline.
    if (at_ < text_.size() && ascii::is_digit(text_[at_])) return {Kind::key, text_[at_++]};
    return next_of_any_kind();
  }

  /// Passes over the tel: URI parameter that next() has announced.
  void skip_parameter();

  bool in_tel_uri() const { return in_tel_uri_; }
  /// The offset of the last symbol that was no digit.
  std::size_t symbol_offset() const { return symbol_at_; }

 private:
  Symbol next_of_any_kind();
  Symbol read_symbol();
  char32_t read_code_point();
  char read_byte();

  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t symbol_at_ = 0;
  Kind at_limit_;
  bool in_tel_uri_ = false;
};

}  // namespace mayday::detail
