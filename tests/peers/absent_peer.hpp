#pragma once

#include <cstdlib>
#include <iostream>
#include <string_view>

namespace mayday::test {

/// Ends the test program, since Catch2 version 2 cannot skip a test. CTest shows the test as
/// skipped, or as failed when MAYDAY_REQUIRE_PEERS is 1.
[[noreturn]] inline void leave_for_lack_of(std::string_view package) {
  const char* setting = std::getenv("MAYDAY_REQUIRE_PEERS");
  const bool required = setting != nullptr && std::string_view(setting) == "1";
  std::cerr << (required ? "Failed" : "Skipped") << ": this test needs " << package << ".\n";
  std::exit(required ? EXIT_FAILURE : MAYDAY_SKIP_CODE);
}

}  // namespace mayday::test
