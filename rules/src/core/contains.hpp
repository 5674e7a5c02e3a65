#pragma once

namespace mayday::detail {

/// For lists of a few items, where the unrolled loop of std::find() costs more than it saves.
template <class List, class Item>
constexpr bool contains(const List& list, const Item& wanted) {
  for (const auto& item : list) {
    if (item == wanted) return true;
  }
  return false;
}

}  // namespace mayday::detail
