#include "input/documents.hpp"

#include <array>
#include <cerrno>
#include <fstream>
#include <system_error>
#include <utility>

#include "core/utf8.hpp"
#include "input/limits.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

using namespace std::string_view_literals;

Encoding encoding_of(char first, char second) {
  if (first == '\xFF' && second == '\xFE') return Encoding::utf16_little;
  if (first == '\xFE' && second == '\xFF') return Encoding::utf16_big;
  if ((first == '\0') == (second == '\0')) return Encoding::utf8;
  return first == '\0' ? Encoding::utf16_big : Encoding::utf16_little;
}

char32_t unit_of(char first, char second, Encoding encoding) {
  if (encoding == Encoding::utf16_little) std::swap(first, second);
  return static_cast<char32_t>(static_cast<unsigned char>(first) << 8U |
                               static_cast<unsigned char>(second));
}

/// RFC 3629 3
void append_utf8(std::string& text, char32_t code) {
  constexpr std::array<unsigned, 4> lead_bits{0x00, 0xC0, 0xE0, 0xF0};
  unsigned following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(lead_bits[following] | code >> (6 * following));
  while (following-- != 0) text += static_cast<char>(0x80U | (code >> (6 * following) & 0x3FU));
}

/// RFC 2781 2.2. False at half a character, with the text before it.
bool append_utf16(std::string& text, std::string_view bytes, Encoding encoding) {
  constexpr char32_t half_mask = 0xFC00;
  constexpr char32_t high_half = 0xD800;
  constexpr char32_t low_half = 0xDC00;
  char32_t high = 0;
  for (; bytes.size() >= 2; bytes.remove_prefix(2)) {
    const char32_t unit = unit_of(bytes[0], bytes[1], encoding);
    if ((high != 0) != ((unit & half_mask) == low_half)) return false;
    if (high != 0) {
      append_utf8(text, 0x10000 + ((high - high_half) << 10U) + (unit - low_half));
      high = 0;
    } else if ((unit & half_mask) == high_half) {
      high = unit;
    } else {
      append_utf8(text, unit);
    }
  }
  return bytes.empty() && high == 0;
}

Parsed<Document> decoded(Document document, Encoding encoding) {
  const bool whole = encoding == Encoding::utf8 ||
                     append_utf16(document.text, std::exchange(document.text, {}), encoding);
  if (detail::starts_with_byte_order_mark(document.text)) {
    document.text.erase(0, detail::byte_order_mark.size());
  }
  if (whole) return document;
  FaultList faults(document);
  faults.add(document.text.size(), {}, "this UTF-16 has half a character; save the text as UTF-8");
  return faults.located();
}

std::string longer_than(std::size_t bytes) {
  return concat("is longer than the limit of ", bytes / limits::mebibyte, " MiB");
}

InputFaults unreadable(std::string_view name) {
  return refusal(name, "cannot be read: " + std::generic_category().message(errno));
}

}  // namespace

Parsed<Document> decode_document(std::string name, std::string bytes) {
  const std::string_view start = std::string_view(bytes).substr(0, 4);
  if (start == "\xFF\xFE\0\0"sv || start == "\0\0\xFE\xFF"sv) {
    return refusal(name, "is UTF-32; save it as UTF-8");
  }
  const Encoding encoding = start.size() < 2 ? Encoding::utf8 : encoding_of(start[0], start[1]);
  return decoded({std::move(name), std::move(bytes)}, encoding);
}

Parsed<Document> read_document(std::string name, std::istream& in) {
  std::string bytes;
  std::array<char, 16384> block{};
  while (in.read(block.data(), block.size()) || in.gcount() != 0) {
    const auto size = static_cast<std::size_t>(in.gcount());
    if (bytes.size() + size > limits::file_bytes) {
      return refusal(name, longer_than(limits::file_bytes));
    }
    bytes.append(block.data(), size);
  }
  if (in.bad()) return unreadable(name);
  return decode_document(std::move(name), std::move(bytes));
}

Parsed<Document> read_file(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) return unreadable(path);
  return read_document(path, file);
}

bool LineReader::ends_line(char previous, char byte, std::size_t size) const {
  if (encoding_.value_or(Encoding::utf8) == Encoding::utf8) return byte == '\n';
  return size % 2 == 0 && unit_of(previous, byte, *encoding_) == U'\n';
}

std::optional<Parsed<Document>> LineReader::next() {
  using Traits = std::istream::traits_type;
  Document line{name_, {}, ++line_};
  std::size_t size = 0;
  char previous = '\0';
  for (auto got = in_.rdbuf()->sbumpc(); got != Traits::eof(); got = in_.rdbuf()->sbumpc()) {
    const char byte = Traits::to_char_type(got);
    if (++size == 2 && !encoding_) encoding_ = encoding_of(previous, byte);
    if (size <= limits::pipe_line_bytes) line.text += byte;
    if (ends_line(previous, byte, size)) break;
    previous = byte;
  }
  if (size == 0) return std::nullopt;
  if (size > limits::pipe_line_bytes) {
    return InputFaults{{name_, {line_, 1}, {}, "the line " + longer_than(limits::pipe_line_bytes)}};
  }
  return decoded(std::move(line), encoding_.value_or(Encoding::utf8));
}

}  // namespace mayday::tools
