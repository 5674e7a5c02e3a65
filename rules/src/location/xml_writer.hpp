#pragma once

#include <cstddef>
#include <cstring>
#include <string_view>

namespace mayday::detail {

/// Writes XML into a caller's buffer, and counts on when that is full. pugixml would allocate.
class XmlWriter {
 public:
  /// The most that one octet of text becomes: "&amp;".
  static constexpr std::size_t longest_escape = 5;

  XmlWriter(char* buffer, std::size_t size) : buffer_(buffer), size_(size) {}

  void markup(std::string_view part) {
    if (!part.empty() && length_ + part.size() < size_) {
      std::memcpy(buffer_ + length_, part.data(), part.size());
    }
    length_ += part.size();
  }

  /// Each of `attributes` has a space before it.
  void open(std::string_view name, std::string_view attributes = {}) { tag("<", name, attributes); }
  void close(std::string_view name) { tag("</", name, {}); }

  /// `text` has only characters that XML allows.
  void element(std::string_view name, std::string_view text, std::string_view attributes = {}) {
    open(name, attributes);
    for (const char& c : text) markup(escaped(c));
    close(name);
  }

  /// Ends the text, or empties the buffer if it did not all fit. Returns the whole length.
  std::size_t finish() {
    if (size_ != 0) buffer_[length_ < size_ ? length_ : 0] = '\0';
    return length_;
  }

 private:
  static std::string_view escaped(const char& c) {
    if (c == '&') return "&amp;";
    if (c == '<') return "&lt;";
    if (c == '>') return "&gt;";
    return {&c, 1};
  }

  void tag(std::string_view start, std::string_view name, std::string_view attributes) {
    markup(start);
    markup(name);
    markup(attributes);
    markup(">");
  }

  char* buffer_;
  std::size_t size_;
  std::size_t length_ = 0;
};

}  // namespace mayday::detail
