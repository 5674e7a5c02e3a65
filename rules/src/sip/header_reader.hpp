#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "core/tokens.hpp"
#include "mayday/core/ascii.hpp"

namespace mayday::detail {

struct SipHeader {
  std::string_view name;
  /// With the line breaks of a folded header, which count as white space (RFC 3261 7.3.1).
  std::string_view value;

  bool is(std::string_view full_name) const { return ascii::equal_ignoring_case(name, full_name); }
  /// RFC 3261 7.3.3
  bool is(std::string_view full_name, char compact_name) const {
    return name.size() == 1 ? ascii::to_lower(name.front()) == compact_name : is(full_name);
  }
};

/// Reads the headers of a message or of a body part. Lines end in CRLF or LF. A log may have
/// indented them all, so a line continues a header only if it is indented more than the first.
class HeaderReader {
 public:
  explicit HeaderReader(std::string_view text) : rest_(text), margin_(indent_of(text)) {}

  static HeaderReader after_status_line(std::string_view message) {
    take_while(message, ascii::is_space);
    take_until(message, '\n');
    return HeaderReader(message);
  }

  /// Nothing at the end of the headers. A line without a colon is all name.
  std::optional<SipHeader> next() {
    const std::size_t indent = indent_of(rest_);
    if (ends_headers(rest_.substr(indent))) return std::nullopt;
    const char* start = rest_.data() + indent;
    do {
      take_until(rest_, '\n');
    } while (continues_header());
    std::string_view value(start, static_cast<std::size_t>(rest_.data() - start));
    const std::string_view name = take_while(value, [](char c) { return c != ':'; });
    return SipHeader{ascii::trimmed(name), value.substr(value.empty() ? 0 : 1)};
  }

  /// What follows the headers, once next() has given nothing.
  std::string_view body() const { return rest_; }

 private:
  static std::size_t indent_of(std::string_view line) {
    return take_while(line, [](char c) { return c == ' ' || c == '\t'; }).size();
  }

  static bool is_blank(std::string_view unindented) {
    return unindented.empty() || unindented.front() == '\r' || unindented.front() == '\n';
  }

  // Some logs drop the blank line before an XML body.
  static bool ends_headers(std::string_view unindented) {
    return is_blank(unindented) || unindented.front() == '<';
  }

  bool continues_header() const {
    const std::size_t indent = indent_of(rest_);
    return indent > margin_ && !is_blank(rest_.substr(indent));
  }

  std::string_view rest_;
  std::size_t margin_;
};

}  // namespace mayday::detail
