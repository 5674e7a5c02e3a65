#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>
#include <vector>

#if __has_cpp_attribute(clang::lifetimebound)
#define MAYDAY_BORROWED [[clang::lifetimebound]]
#else
#define MAYDAY_BORROWED
#endif

namespace mayday {

/// A read-only view of elements that someone else owns: C++17 has no std::span.
template <class T>
class Span {
 public:
  using value_type = T;

  constexpr Span() = default;
  constexpr Span(const T* data, std::size_t size) : data_(data), size_(size) {}
  template <class Container, class = std::enable_if_t<std::is_convertible_v<
                                 decltype(std::data(std::declval<const Container&>())), const T*>>>
  constexpr Span(const Container& all) : Span(std::data(all), std::size(all)) {}

  /// A temporary vector serves as an argument. Clang warns if the span outlives it.
  template <class Allocator>
  Span(const std::vector<T, Allocator>&& all MAYDAY_BORROWED) : Span(all.data(), all.size()) {}
  /// Not deleted, since `span = std::move(vector)` leaves the vector whole and is correct.
  template <class Allocator>
  [[deprecated("a Span only borrows: keep this vector in a variable that outlives it")]] Span&
  operator=(const std::vector<T, Allocator>&& all) {
    *this = Span(all.data(), all.size());
    return *this;
  }

  constexpr const T* data() const { return data_; }
  constexpr const T* begin() const { return data_; }
  constexpr const T* end() const { return data_ + size_; }
  constexpr std::size_t size() const { return size_; }
  constexpr bool empty() const { return size_ == 0; }
  constexpr const T& operator[](std::size_t index) const { return data_[index]; }

  /// At most `count` elements from `offset` on; never reaches past the end.
  constexpr Span slice(std::size_t offset, std::size_t count = SIZE_MAX) const {
    if (offset >= size_) return {};
    return {data_ + offset, count < size_ - offset ? count : size_ - offset};
  }

 private:
  const T* data_ = nullptr;
  std::size_t size_ = 0;
};

using Bytes = Span<std::uint8_t>;

}  // namespace mayday

#undef MAYDAY_BORROWED
