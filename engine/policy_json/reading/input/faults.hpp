#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "mayday/core/result.hpp"

namespace mayday::tools {

/// Both count from 1. Line 0 stands for the input as a whole.
struct Position {
  std::size_t line = 0;
  std::size_t column = 0;
};

/// Why an input cannot be used, and where.
struct InputFault {
  std::string file;
  Position position;
  std::string path;  ///< Within JSON, such as steps[2].number.
  std::string problem;
};
using InputFaults = std::vector<InputFault>;

template <class T>
using Parsed = Result<T, InputFaults>;

/// Printable: "file:line:column: path".
std::string place_of(const InputFault& fault);

/// One printable line: "file:line:column: path: problem".
std::string to_text(const InputFault& fault);

/// A fault of an input as a whole.
InputFaults refusal(std::string_view file, std::string problem);

/// Text in UTF-8, and what to call it in a message.
struct Document {
  std::string name;
  std::string text;
  std::size_t first_line = 1;
};

/// Finds the positions of offsets, which must come in rising order, in one pass over the text.
class Locator {
 public:
  explicit Locator(const Document& document)
      : text_(document.text), position_{document.first_line, 1} {}
  Position at(std::size_t offset);

 private:
  std::string_view text_;
  std::size_t offset_ = 0;
  Position position_;
};

/// Collects the faults of one document, up to limits::faults.
class FaultList {
 public:
  explicit FaultList(const Document& document) : document_(document) {}

  void add(std::size_t offset, std::string path, std::string problem);
  std::size_t size() const { return noted_.size(); }
  bool empty() const { return noted_.empty(); }
  bool full() const;
  /// In the order of the text.
  InputFaults located() const;

 private:
  struct Noted {
    std::size_t offset;
    std::string path;
    std::string problem;
  };
  const Document& document_;
  std::vector<Noted> noted_;
};

}  // namespace mayday::tools
