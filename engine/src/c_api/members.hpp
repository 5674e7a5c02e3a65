#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <string_view>
#include <variant>

#include "mayday/core/inline_vector.hpp"
#include "mayday/core/names.hpp"
#include "mayday/mayday.h"

/// A C struct has the member names of its C++ twin, so one Vocabulary walks both in the same order.
namespace mayday::detail {

/// The members of a C struct: first given by a walk over it, then taken during one over its twin.
class CMembers {
 public:
  template <class T>
  void operator()(std::string_view /*name*/, T& member) {
    members_.push_back(&member);
  }

  template <class T>
  bool next_is() const {
    return std::holds_alternative<T*>(members_[taken_]);
  }
  template <class T>
  T& next() {
    return *std::get<T*>(members_[taken_++]);
  }

  /// Zeroes each member that does not end before `end`: half a pointer must not be followed.
  void clear_from(const void* end) {
    const auto clear = [end](auto* member) {
      if (static_cast<const void*>(member + 1) > end) *member = {};
    };
    for (const Member& member : members_) std::visit(clear, member);
  }

 private:
  using Member = std::variant<bool*, std::uint16_t*, std::uint32_t*, std::uint64_t*, const char**,
                              mayday_bytes*, mayday_records*, mayday_strings*, mayday_numbers*,
                              mayday_rats*, const mayday_event_cellular**, const mayday_cell_id**>;
  InlineVector<Member, 32> members_;
  std::size_t taken_ = 0;
};

/// Today's form of a struct that a program built with `size` bytes. `list(copy, members)` walks it.
template <class Struct, class List>
void widen(const void* given, std::size_t size, Struct& copy, CMembers& members, const List& list) {
  const std::size_t known = std::min(size, sizeof copy);
  copy = {};
  std::memcpy(&copy, given, known);
  list(copy, members);
  members.clear_from(reinterpret_cast<const char*>(&copy) + known);
}

inline std::string_view text_of(const char* text) { return text != nullptr ? text : ""; }

/// In C an optional enumeration is 0 when absent, so one that has no `none` of its own counts
/// from 1.
template <class Enum>
inline constexpr std::uint32_t first_present = all_names<Enum>[0] == "none" ? 0 : 1;

}  // namespace mayday::detail
