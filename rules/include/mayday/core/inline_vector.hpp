#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <new>
#include <type_traits>
#include <utility>

namespace mayday {

/// A vector that never allocates. Public headers show no Boost, which rules out static_vector.
template <class T, std::size_t Capacity>
class InlineVector {
 public:
  using value_type = T;
  static constexpr std::size_t capacity = Capacity;

  InlineVector() {}  // Not "= default", which would let InlineVector{} clear the storage.
  InlineVector(std::initializer_list<T> items) {
    for (const T& item : items) push_back(item);
  }

  /// False, and nothing is added, when the vector is full.
  bool push_back(const T& item) { return emplace_back(item); }
  template <class... Arguments>
  bool emplace_back(Arguments&&... arguments) {
    static_assert(std::is_trivially_copyable_v<T>, "the storage is copied as bytes");
    if (full()) return false;
    new (end()) T{std::forward<Arguments>(arguments)...};
    ++size_;
    return true;
  }
  void erase(const T* item) {
    T* gap = begin() + (item - begin());
    std::copy(gap + 1, end(), gap);
    --size_;
  }
  void clear() { size_ = 0; }

  T* data() { return reinterpret_cast<T*>(storage_); }
  const T* data() const { return reinterpret_cast<const T*>(storage_); }
  T* begin() { return data(); }
  T* end() { return data() + size_; }
  const T* begin() const { return data(); }
  const T* end() const { return data() + size_; }
  T& operator[](std::size_t index) { return data()[index]; }
  const T& operator[](std::size_t index) const { return data()[index]; }
  const T& front() const { return *begin(); }
  T& back() { return data()[size_ - 1]; }
  const T& back() const { return data()[size_ - 1]; }

  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  bool full() const { return size_ == Capacity; }
  bool contains(const T& item) const { return std::find(begin(), end(), item) != end(); }

  friend bool operator==(const InlineVector& a, const InlineVector& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end());
  }

 private:
  unsigned size_ = 0;
  alignas(T) unsigned char storage_[sizeof(T) * Capacity];
};

}  // namespace mayday
