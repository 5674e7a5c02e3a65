#pragma once

#include <charconv>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <type_traits>

namespace mayday {

/// Up to `Capacity` characters, held in place and NUL-terminated. What does not fit is cut off, so
/// a type that must hold its whole input checks the length first.
template <std::size_t Capacity>
class Text {
 public:
  static constexpr std::size_t capacity = Capacity;

  Text() { chars_[0] = '\0'; }

  /// The parts, joined: anything that converts to a string_view, a char, or an integer.
  template <class... Parts>
  static Text of(const Parts&... parts) {
    Text text;
    (text.append(parts), ...);
    return text;
  }

  void append(std::string_view part) {
    const std::size_t count = part.size() < Capacity - size_ ? part.size() : Capacity - size_;
    if (count != 0) std::memcpy(chars_ + size_, part.data(), count);
    size_ = static_cast<Size>(size_ + count);
    chars_[size_] = '\0';
  }
  void append(char part) { append(std::string_view(&part, 1)); }
  template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
  void append(Integer part) {
    char digits[20] = {};
    const char* end = std::to_chars(digits, digits + sizeof digits, part).ptr;
    append(std::string_view(digits, static_cast<std::size_t>(end - digits)));
  }

  std::string_view view() const { return {chars_, size_}; }
  operator std::string_view() const { return view(); }
  const char* c_str() const { return chars_; }
  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }

  friend bool operator==(const Text& a, std::string_view b) { return a.view() == b; }
  friend bool operator!=(const Text& a, std::string_view b) { return a.view() != b; }

 private:
  using Size = std::conditional_t<(Capacity < 256), std::uint8_t, std::uint16_t>;
  Size size_ = 0;
  char chars_[Capacity + 1];  // Not cleared: a call makes many of these and fills few bytes.
};

/// The base of a validated text type. Only `Derived` can make one, so one that exists is valid.
template <class Derived, std::size_t Capacity>
class CheckedText {
 public:
  static constexpr std::size_t capacity = Capacity;

  std::string_view view() const { return text_.view(); }
  operator std::string_view() const { return view(); }
  const char* c_str() const { return text_.c_str(); }

  friend bool operator==(const Derived& a, const Derived& b) { return a.view() == b.view(); }
  friend bool operator!=(const Derived& a, const Derived& b) { return a.view() != b.view(); }

 private:
  friend Derived;
  template <class... Parts>
  explicit CheckedText(const Parts&... parts) : text_(Text<Capacity>::of(parts...)) {}

  Text<Capacity> text_;
};

}  // namespace mayday
