#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

#include "input/faults.hpp"

/// The one place where bytes become text. UTF-8 and UTF-16 are told apart by a byte-order mark, or
/// by the zero byte of a first character in ASCII.
namespace mayday::tools {

inline constexpr std::string_view standard_input_name = "<stdin>";

Parsed<Document> decode_document(std::string name, std::string bytes);
Parsed<Document> read_document(std::string name, std::istream& in);
Parsed<Document> read_file(const std::string& path);

enum class Encoding : std::uint8_t { utf8, utf16_little, utf16_big };

/// Gives each line as a document, and never reads past the line's end.
class LineReader {
 public:
  LineReader(std::string_view name, std::istream& in) : name_(name), in_(in) {}

  /// Nullopt at the end of the input. A line that is too long is passed over, as a fault.
  std::optional<Parsed<Document>> next();

 private:
  bool ends_line(char previous, char byte, std::size_t size) const;

  std::string name_;
  std::istream& in_;
  std::optional<Encoding> encoding_;
  std::size_t line_ = 0;
};

}  // namespace mayday::tools
