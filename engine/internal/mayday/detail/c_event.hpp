#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "mayday/engine.hpp"
#include "mayday/mayday.h"

/// What the recorder's C API shares with the engine's.
namespace mayday::detail {

const Engine& engine_of(const mayday_engine& handle);

/// Room for the lists of one event. It takes to the heap only for lists of unusual length.
template <class T, std::size_t usual_length = 64>
class ListRoom {
 public:
  /// The list of item(0) to item(count - 1).
  template <class Item>
  Span<T> make(std::size_t count, const Item& item) {
    if (count > at_hand_.capacity - at_hand_.size()) return fill(more_.emplace_back(), count, item);
    return fill(at_hand_, count, item);
  }

 private:
  template <class List, class Item>
  static Span<T> fill(List& list, std::size_t count, const Item& item) {
    for (std::size_t i = 0; i < count; ++i) list.push_back(item(i));
    return Span<T>(list).slice(list.size() - count);
  }

  InlineVector<T, usual_length> at_hand_;
  std::vector<std::vector<T>> more_;
};

/// A C event in its C++ form. It borrows the caller's text, and `event` points into the rooms.
struct CEvent {
  explicit CEvent(const mayday_event* head);
  CEvent(const CEvent&) = delete;
  CEvent& operator=(const CEvent&) = delete;

  Event event;
  mayday_result result = MAYDAY_OK;
  Problem error;
  /// One for each PLMN or MCC that is malformed, and is therefore unknown in `event`.
  Problems warnings;

  ListRoom<std::string_view> strings;
  ListRoom<Bytes> records;
  ListRoom<ListedNumber> numbers;
  ListRoom<CivicPart, 32> civic;
};

}  // namespace mayday::detail
