#pragma once

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <string>

#include "support/catch.hpp"

/// For peers that are programs.
namespace mayday::test {

inline std::string output_of(const std::string& command) {
  FILE* pipe = popen(command.c_str(), "r");
  REQUIRE(pipe != nullptr);
  std::string output;
  for (int c = std::fgetc(pipe); c != EOF; c = std::fgetc(pipe)) output += static_cast<char>(c);
  pclose(pipe);
  return output;
}

/// A temporary folder. Its path is also in an environment variable, so that it needs no quoting.
class ScratchFolder {
 public:
  explicit ScratchFolder(const char* variable) : variable_(variable) {
    std::string name = std::filesystem::temp_directory_path() / "mayday-peer-XXXXXX";
    REQUIRE(mkdtemp(name.data()) != nullptr);
    path_ = name;
    setenv(variable_, name.c_str(), 1);
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    unsetenv(variable_);
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  std::filesystem::path operator/(const std::string& name) const { return path_ / name; }

 private:
  const char* variable_;
  std::filesystem::path path_;
};

}  // namespace mayday::test
