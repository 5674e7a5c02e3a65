#include <algorithm>
#include <filesystem>

#include "mayday/core/ascii.hpp"
#include "scenario/scenario.hpp"

namespace mayday::tools {

bool is_named_as_scenario(const std::string& path) {
  const std::string extension = std::filesystem::path(path).extension().string();
  return ascii::equal_ignoring_case(extension, ".json") ||
         ascii::equal_ignoring_case(extension, ".jsonl");
}

Parsed<std::vector<std::string>> scenario_files(const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code error;
  if (!fs::is_directory(path, error)) return std::vector<std::string>{path};
  std::vector<std::string> files;
  for (fs::recursive_directory_iterator entry(path, error), end; !error && entry != end;
       entry.increment(error)) {
    const fs::path name = entry->path().filename();
    if (name == "policies" || name == "fuzz") entry.disable_recursion_pending();
    // A broken link is listed, and reported when it is read.
    std::error_code broken;
    if (is_named_as_scenario(name.string()) && (entry->is_regular_file(broken) || broken)) {
      files.push_back(entry->path().string());
    }
  }
  if (error) return refusal(path, "cannot be searched: " + error.message());
  if (files.empty()) return refusal(path, "holds no scenario: no .json or .jsonl file was found");
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace mayday::tools
