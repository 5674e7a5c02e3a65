#include "mayday/detail/json_writer.hpp"

namespace mayday::detail {
namespace {

void append_hex(std::string& out, unsigned char byte) {
  constexpr std::string_view digits = "0123456789abcdef";
  out += digits[byte >> 4U];
  out += digits[byte & 0xFU];
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = utf8_length(text);
    if (length == 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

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

std::size_t utf8_length(std::string_view text) {
  const auto byte_in = [&](std::size_t at, unsigned least, unsigned most) {
    if (at >= text.size()) return false;
    const auto byte = static_cast<unsigned char>(text[at]);
    return byte >= least && byte <= most;
  };
  if (byte_in(0, 0x00, 0x7F)) return 1;
  if (!byte_in(0, 0xC2, 0xF4)) return 0;
  const auto lead = static_cast<unsigned char>(text[0]);
  // The second byte rules out overlong forms, surrogates and what lies past U+10FFFF.
  const unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  const unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  if (!byte_in(1, least, most)) return 0;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  for (std::size_t at = 2; at < length; ++at) {
    if (!byte_in(at, 0x80, 0xBF)) return 0;
  }
  return length;
}

bool is_control(std::string_view character) {
  const auto last = static_cast<unsigned char>(character.back());
  if (character.size() == 1) return last < 0x20 || last == 0x7F;
  return character.front() == '\xC2' && last < 0xA0;
}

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
    append_hex(out_, static_cast<const unsigned char*>(bytes)[i]);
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
    const std::size_t length = utf8_length(utf8);
    const std::string_view character = utf8.substr(0, length == 0 ? 1 : length);
    if (const std::string_view escape = short_escape(utf8.front()); !escape.empty()) {
      out_ += escape;
    } else if (length == 0 || is_control(character)) {
      out_ += "\\u00";
      append_hex(out_, static_cast<unsigned char>(character.back()));
    } else {
      out_ += character;
    }
    utf8.remove_prefix(character.size());
  }
  out_ += '"';
}

}  // namespace mayday::detail
