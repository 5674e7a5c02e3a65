#pragma once

#include <memory>
#include <string_view>

#include "step.hpp"

namespace mayday::detail {

/// The Boost.MSM machines, behind a wall so that only one source file compiles them.
class Machines {
 public:
  Machines();
  Machines(const Machines& other);
  Machines& operator=(const Machines& other);
  ~Machines();

  /// Each runs to completion: whatever the transition raises goes on to the top machine.
  void tell_handset(Signal signal, Step& step);
  void tell_ordinary(Signal signal, Step& step);
  /// These two keep what they raise, but for the wish for a link.
  void tell_outbox(Signal signal, Step& step);
  void tell_reachability(Signal signal, Step& step);

  /// Such as "Emergency.Wlan.Resolving", or "Idle". The text is static, and NUL-terminated.
  std::string_view handset_state() const;
  std::string_view ordinary_state() const;

 private:
  struct All;
  std::unique_ptr<All> all_;
};

}  // namespace mayday::detail
