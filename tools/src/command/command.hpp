#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "output/console.hpp"

namespace mayday::tools {

enum class ExitCode : std::uint8_t {
  success = 0,
  failure = 1,  ///< The input was read, and a check of it failed.
  unusable = 2  ///< The command line, an input or an output cannot be used.
};

/// The `mayday` command. The arguments are those after the program's name.
ExitCode run(const std::vector<std::string>& arguments, Console& console);

}  // namespace mayday::tools
