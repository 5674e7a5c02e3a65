#pragma once

#include <string_view>

#include "mayday/core/text.hpp"

namespace mayday {

/// The name of a state. A view of it lasts as long as the program, even if the name was a
/// temporary. It is a Text<62>, so that a host may also keep it as one.
class StateName : public Text<62> {
 public:
  StateName() = default;
  using Text::operator=;

  /// Once the host has changed the text, the view is one of this object.
  std::string_view view() const { return Text::view() == lasting_ ? lasting_ : Text::view(); }
  operator std::string_view() const { return view(); }
  const char* c_str() const { return view().data(); }

 private:
  friend class Engine;
  /// `lasting` is static, and NUL-terminated.
  explicit StateName(std::string_view lasting) : lasting_(lasting) { append(lasting); }

  std::string_view lasting_ = "";  // NOLINT(readability-redundant-string-init): never null
};

}  // namespace mayday
