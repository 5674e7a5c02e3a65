#pragma once

#include <cstdint>
#include <iosfwd>

namespace mayday::tools {

enum class Colour : std::uint8_t { off, on };

/// The standard streams, which a test replaces with its own.
struct Console {
  std::istream& in;
  std::ostream& out;
  std::ostream& err;
  Colour colour = Colour::off;   ///< Of `out`.
  bool err_is_terminal = false;  ///< Progress may be shown there.
};

}  // namespace mayday::tools
