#include "numbers/dial_scanner.hpp"

#include <algorithm>
#include <array>

#include "core/percent_escape.hpp"
#include "core/utf8.hpp"
#include "mayday/numbers/dial_string.hpp"
#include "numbers/unicode.hpp"

namespace mayday::detail {
namespace {

constexpr char32_t not_utf8 = 0xFFFD;

DialScanner::Kind kind_of_character(char c) {
  using Kind = DialScanner::Kind;
  switch (c) {
    case '*':
    case '#':
    case '+':
      return Kind::key;
    case ',':
    case ';':
      return Kind::pause;
    case '-':
    case '.':
    case '/':
    case '(':
    case ')':
    case '[':
    case ']':
      return Kind::separator;
    default:
      if (ascii::is_space(c)) return Kind::separator;
      return ascii::is_alphanumeric(c) ? Kind::key : Kind::undiallable;
  }
}

}  // namespace

DialScanner::DialScanner(std::string_view dialled)
    : text_(dialled.substr(0, max_dial_string)),
      at_limit_(dialled.size() > max_dial_string ? Kind::too_long : Kind::end) {
  constexpr std::string_view scheme = "tel:";
  next();  // Finds the first symbol: pasted text may have marks before the scheme.
  in_tel_uri_ = ascii::starts_ignoring_case(text_.substr(symbol_at_), scheme);
  at_ = in_tel_uri_ ? symbol_at_ + scheme.size() : 0;
}

void DialScanner::skip_parameter() { at_ = std::min(text_.find(';', at_), text_.size()); }

DialScanner::Symbol DialScanner::next_of_any_kind() {
  while (at_ < text_.size()) {
    const Symbol symbol = read_symbol();
    if (symbol.kind != Kind::separator) return symbol;
  }
  return {at_limit_, '\0'};
}

DialScanner::Symbol DialScanner::read_symbol() {
  symbol_at_ = at_;
  // RFC 3966 section 3. A ";" that no name follows is a wait, as on a keypad.
  if (in_tel_uri_ && text_[at_] == ';' && at_ + 1 < text_.size() &&
      ascii::is_letter(text_[at_ + 1])) {
    return {Kind::parameter, text_[at_++]};
  }
  const char32_t code_point = read_code_point();
  const char c = code_point < 0x80 ? static_cast<char>(code_point)
                                   : ascii_equivalent(code_point).value_or('\0');
  return {kind_of_character(c), c};
}

char32_t DialScanner::read_code_point() {
  // In a tel URI each byte may be an escape, so the bytes are gathered before they are read.
  std::array<char, max_character_size> bytes{};
  std::array<std::size_t, max_character_size> ends{};
  std::size_t count = 0;
  for (; count < bytes.size() && at_ < text_.size(); ++count) {
    bytes[count] = read_byte();
    ends[count] = at_;
    const auto lead = static_cast<unsigned char>(bytes.front());
    if (lead < 0x80) return lead;
  }
  const Character character = first_character({bytes.data(), count});
  at_ = ends[character.bytes.size() - 1];
  return character.code.value_or(not_utf8);
}

char DialScanner::read_byte() {
  if (in_tel_uri_) {
    if (const auto escaped = leading_escape(text_.substr(at_))) {
      at_ += escape_size;
      return *escaped;
    }
  }
  return text_[at_++];
}

}  // namespace mayday::detail
