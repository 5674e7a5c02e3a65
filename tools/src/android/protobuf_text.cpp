#include "android/protobuf_text.hpp"

#include <algorithm>
#include <charconv>

#include "input/limits.hpp"
#include "mayday/core/ascii.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

/// A function that reads a part of the grammar gives false after it has noted a fault.
class ProtobufParser {
 public:
  ProtobufParser(std::string_view text, FaultList& faults) : text_(text), faults_(faults) {}

  /// Up to `closer`, which for the whole text is empty.
  bool fields(JsonValue& message, std::string_view closer, std::size_t depth) {
    message.kind = JsonValue::Kind::object;
    if (depth > limits::nesting)
      return fail(concat("nested deeper than the limit of ", limits::nesting));
    while (peek() != closer) {
      if (peek().empty()) return expected(concat('"', closer, '"'));
      if (!field(message, depth)) return false;
      if (!accept(",")) accept(";");
    }
    at_ += closer.size();
    return true;
  }

 private:
  bool field(JsonValue& message, std::size_t depth) {
    const std::size_t start = at_;
    const std::string_view name = word();
    if (name.empty()) return expected("the name of a field");
    if (!accept(":") && peek() != "{" && peek() != "<" && peek() != "[")
      return expected(R"(":" or "{")");
    if (!accept("[")) return value(message, name, start, depth);
    if (accept("]")) return true;
    do {
      if (!value(message, name, at_, depth)) return false;
    } while (accept(","));
    return accept("]") || expected(R"("," or "]")");
  }

  bool value(JsonValue& message, std::string_view name, std::size_t offset, std::size_t depth) {
    if (++values_ > limits::json_values)
      return fail(concat("more values than the limit of ", limits::json_values));
    // A name is copied for each entry of its list, and none that is known is longer.
    constexpr std::size_t longest_field = 64;
    message.items.push_back(
        {JsonValue::Kind::text, concat(name.substr(0, longest_field)), {}, {}, offset});
    JsonValue& added = message.items.back();
    if (accept("{")) return fields(added, "}", depth + 1);
    if (accept("<")) return fields(added, ">", depth + 1);
    if (!at_quote()) {
      added.text = word();
      return !added.text.empty() || expected("a value");
    }
    while (at_quote()) {
      if (!quoted(added.text)) return false;
    }
    return true;
  }

  bool quoted(std::string& content) {
    const char quote = text_[at_++];
    while (at_ < text_.size() && text_[at_] != quote && text_[at_] != '\n') {
      const char c = text_[at_++];
      content += c == '\\' && at_ < text_.size() ? escaped() : c;
    }
    if (at_ == text_.size() || text_[at_] != quote) return fail("text has no closing quote");
    ++at_;
    return true;
  }

  /// What follows a backslash: octal, "x" and hex, a letter for a control character, or itself.
  char escaped() {
    const bool is_hex = text_[at_] == 'x';
    const std::string_view digits = text_.substr(at_ + (is_hex ? 1 : 0), is_hex ? 2 : 3);
    unsigned code = 0;
    const auto read =
        std::from_chars(digits.data(), digits.data() + digits.size(), code, is_hex ? 16 : 8);
    if (read.ec == std::errc()) {
      at_ = static_cast<std::size_t>(read.ptr - text_.data());
      return static_cast<char>(code);
    }
    const char c = text_[at_++];
    const std::size_t letter = std::string_view("abfnrtv").find(c);
    return letter == std::string_view::npos ? c : "\a\b\f\n\r\t\v"[letter];
  }

  /// A name, an enumerator or a number.
  std::string_view word() {
    const auto belongs = [](char c) {
      return ascii::is_alphanumeric(c) || c == '_' || c == '.' || c == '-' || c == '+';
    };
    const std::size_t start = at_;
    while (at_ < text_.size() && belongs(text_[at_])) ++at_;
    return text_.substr(start, at_ - start);
  }

  /// The next character after white space and comments. Empty at the end.
  std::string_view peek() {
    while (at_ < text_.size() && (ascii::is_space(text_[at_]) || text_[at_] == '#')) {
      at_ = text_[at_] == '#' ? std::min(text_.find_first_of("\r\n", at_), text_.size()) : at_ + 1;
    }
    return text_.substr(at_, 1);
  }

  bool at_quote() { return peek() == "\"" || peek() == "'"; }

  bool accept(std::string_view mark) {
    const bool found = peek() == mark;
    if (found) ++at_;
    return found;
  }

  bool expected(std::string_view what) {
    return fail(concat("expected ", what, ", found ",
                       peek().empty() ? "the end" : quoted_input(peek()).view()));
  }

  bool fail(std::string problem) {
    faults_.add(at_, {}, std::move(problem));
    return false;
  }

  std::string_view text_;
  FaultList& faults_;
  std::size_t at_ = 0;
  std::size_t values_ = 0;
};

}  // namespace

std::optional<JsonValue> parse_protobuf_text(std::string_view text, FaultList& faults) {
  JsonValue root;
  if (!ProtobufParser(text, faults).fields(root, {}, 1)) return std::nullopt;
  return root;
}

}  // namespace mayday::tools
