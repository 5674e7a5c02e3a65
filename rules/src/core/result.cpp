#include "mayday/core/result.hpp"

#include "core/digits.hpp"

namespace mayday {

Text<63> quoted_input(std::string_view input) {
  constexpr std::size_t room = Text<63>::capacity - std::string_view("\\xNN...\"").size();
  auto quoted = Text<63>::of('"');
  for (const char c : input) {
    if (quoted.size() > room) {
      quoted.append("...");
      break;
    }
    const auto byte = static_cast<unsigned char>(c);
    if (byte >= 0x20 && byte < 0x7F) {
      quoted.append(c);
    } else {
      quoted.append(Text<4>::of("\\x", detail::hex_of(c)));
    }
  }
  quoted.append('"');
  return quoted;
}

}  // namespace mayday
