#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include "command/command.hpp"
#include "input/documents.hpp"
#include "json/parser.hpp"
#include "support/catch.hpp"

/// For tests of the `mayday` command, which run it in this process.
namespace mayday::test {

inline bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

inline std::vector<std::string> lines_in(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

/// As the command prints them.
inline std::string text_of(const tools::InputFaults& faults) {
  std::string text;
  for (const tools::InputFault& fault : faults) text += (text.empty() ? "" : "\n") + to_text(fault);
  return text;
}

template <class T>
std::string faults_of(const tools::Parsed<T>& parsed) {
  return parsed ? "" : text_of(parsed.error());
}

template <class T>
T accepted(const tools::Parsed<T>& parsed) {
  REQUIRE(faults_of(parsed).empty());
  return *parsed;
}

/// The value at a path of keys and indices, as JSON. Empty if there is none.
inline std::string json_at(const std::string& json, const std::vector<std::string>& path) {
  const tools::Document document{"output", json};
  tools::FaultList faults(document);
  const std::optional<tools::JsonValue> root = tools::parse_json(json, faults);
  REQUIRE(text_of(faults.located()).empty());
  const tools::JsonValue* value = &*root;
  for (const std::string& step : path) {
    if (value->is(tools::JsonValue::Kind::list)) {
      value = std::stoul(step) < value->items.size() ? &value->items[std::stoul(step)] : nullptr;
    } else {
      value = value->find(step);
    }
    if (value == nullptr) return {};
  }
  return to_json(*value);
}

/// With the byte-order mark if the text starts with one.
inline std::string utf16_bytes(std::u16string_view text, tools::Encoding order) {
  std::string bytes;
  for (const char16_t unit : text) {
    const std::string big{static_cast<char>(unit >> 8U), static_cast<char>(unit & 0xFFU)};
    bytes += order == tools::Encoding::utf16_big ? big : std::string(big.rbegin(), big.rend());
  }
  return bytes;
}

struct Ran {
  int code;
  std::string out;
  std::string err;
};

inline Ran command(const std::vector<std::string>& arguments, const std::string& input = {}) {
  std::istringstream in(input);
  std::ostringstream out;
  std::ostringstream err;
  tools::Console console{in, out, err};
  const int code = static_cast<int>(tools::run(arguments, console));
  return {code, out.str(), err.str()};
}

/// A file of the project, by its path from the top.
inline std::string project_file(const std::string& path) {
  return accepted(tools::read_file(MAYDAY_FIXTURES "/../" + path)).text;
}

/// A folder that is removed after the test.
class Scratch {
 public:
  Scratch() : folder_((std::filesystem::temp_directory_path() / "mayday-XXXXXX").string()) {
    REQUIRE(mkdtemp(folder_.data()) != nullptr);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() { std::filesystem::remove_all(folder_); }

  const std::string& folder() const { return folder_; }

  /// Gives the file's path.
  std::string write(const std::string& name, const std::string& content) const {
    const std::filesystem::path path = std::filesystem::path(folder_) / name;
    std::filesystem::create_directories(path.parent_path());
    std::ofstream(path, std::ios::binary) << content;
    return path.string();
  }

 private:
  std::string folder_;
};

}  // namespace mayday::test
