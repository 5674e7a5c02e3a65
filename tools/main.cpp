#include <unistd.h>

#include <cstdlib>
#include <iostream>

#include "command/command.hpp"

namespace {

bool colour_is_wanted() {
  const char* no_colour = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  if (no_colour != nullptr && *no_colour != '\0') return false;
  if (terminal != nullptr && std::string_view(terminal) == "dumb") return false;
  return isatty(STDOUT_FILENO) != 0;
}

}  // namespace

int main(int argc, char** argv) {
  using namespace mayday::tools;
  std::ios::sync_with_stdio(false);
  Console console{std::cin, std::cout, std::cerr};
  console.colour = colour_is_wanted() ? Colour::on : Colour::off;
  console.err_is_terminal = isatty(STDERR_FILENO) != 0;
  return static_cast<int>(run({argv + 1, argv + argc}, console));
}
