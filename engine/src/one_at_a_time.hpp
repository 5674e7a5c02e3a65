#pragma once

#include <utility>
#include <variant>

namespace mayday::detail {

/// Room for activities that never overlap, and so share their memory.
template <class... Activities>
class OneAtATime {
 public:
  /// Null unless that one is going on.
  template <class Activity>
  Activity* find() {
    return std::get_if<Activity>(&current_);
  }
  template <class Activity>
  const Activity* find() const {
    return std::get_if<Activity>(&current_);
  }

  template <class Activity, class... Arguments>
  Activity& begin(Arguments&&... arguments) {
    return current_.template emplace<Activity>(std::forward<Arguments>(arguments)...);
  }
  /// Another activity goes on.
  template <class Activity>
  void end() {
    if (find<Activity>() != nullptr) current_.template emplace<std::monostate>();
  }

 private:
  std::variant<std::monostate, Activities...> current_;
};

}  // namespace mayday::detail
