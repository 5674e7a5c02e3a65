#pragma once

#include <memory>
#include <string_view>

#include "step.hpp"

namespace mayday::detail {

/// The two Boost.MSM machines, behind a wall so that only one source file compiles them.
class Machines {
 public:
  Machines();
  Machines(const Machines& other);
  Machines& operator=(const Machines& other);
  ~Machines();

  /// Each runs to completion: whatever the transition raises goes on to the top machine.
  void tell_handset(Signal signal, Step& step);
  void tell_ordinary(Signal signal, Step& step);

  /// Such as "Emergency.Wlan.Resolving", or "Idle". The text is static, and NUL-terminated.
  std::string_view handset_state() const;
  std::string_view ordinary_state() const;

 private:
  struct Both;
  std::unique_ptr<Both> both_;
};

}  // namespace mayday::detail
