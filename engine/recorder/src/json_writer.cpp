#include "mayday/detail/json_writer.hpp"

#include "core/digits.hpp"
#include "core/utf8.hpp"

namespace mayday::detail {
namespace {

/// Empty for a character that has none.
std::string_view short_escape(char c) {
  switch (c) {
    case '"':
      return "\\\"";
    case '\\':
      return "\\\\";
    case '\n':
      return "\\n";
    case '\r':
      return "\\r";
    case '\t':
      return "\\t";
    default:
      return {};
  }
}

}  // namespace

JsonWriter& JsonWriter::key(std::string_view name) {
  begin_entry();
  quote(name);
  out_ += ": ";
  after_ = After::key;
  return *this;
}

void JsonWriter::text(std::string_view value) {
  if (is_utf8(value)) {
    begin_entry();
    quote(value);
    return;
  }
  begin_object();
  key("hex").hex(value.data(), value.size());
  end_object();
}

void JsonWriter::hex(const void* bytes, std::size_t size) {
  begin_entry();
  out_ += '"';
  for (std::size_t i = 0; i < size; ++i) {
    out_ += hex_of(static_cast<const char*>(bytes)[i]).view();
  }
  out_ += '"';
}

void JsonWriter::raw(std::string_view json) {
  begin_entry();
  out_ += json;
}

void JsonWriter::open(char bracket) {
  begin_entry();
  out_ += bracket;
  ++depth_;
  after_ = After::opening;
}

void JsonWriter::close(char bracket) {
  --depth_;
  if (depth_ < broken_levels_ && after_ == After::value) new_line();
  out_ += bracket;
  after_ = After::value;
}

void JsonWriter::begin_entry() {
  if (depth_ != 0 && after_ != After::key) {
    if (after_ == After::value) out_ += ',';
    if (depth_ <= broken_levels_) {
      new_line();
    } else if (after_ == After::value) {
      out_ += ' ';
    }
  }
  after_ = After::value;
}

void JsonWriter::new_line() {
  out_ += '\n';
  out_.append(2 * depth_, ' ');
}

void JsonWriter::quote(std::string_view utf8) {
  out_ += '"';
  while (!utf8.empty()) {
    const Character character = take_character(utf8);
    const char last = character.bytes.back();  // Of a control character, this is the code point.
    if (const std::string_view escape = short_escape(last); !escape.empty()) {
      out_ += escape;
    } else if (!character.code || character.is_control()) {
      out_.append("\\u00").append(hex_of(last).view());
    } else {
      out_ += character.bytes;
    }
  }
  out_ += '"';
}

}  // namespace mayday::detail
