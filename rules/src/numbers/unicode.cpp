#include "numbers/unicode.hpp"

namespace mayday::detail {
namespace {

// The zero of each run of ten in general category Nd, Unicode 16.0.
constexpr char32_t digit_zeros[] = {
    0x0030,  0x0660,  0x06F0,  0x07C0,  0x0966,  0x09E6,  0x0A66,  0x0AE6,  0x0B66,  0x0BE6,
    0x0C66,  0x0CE6,  0x0D66,  0x0DE6,  0x0E50,  0x0ED0,  0x0F20,  0x1040,  0x1090,  0x17E0,
    0x1810,  0x1946,  0x19D0,  0x1A80,  0x1A90,  0x1B50,  0x1BB0,  0x1C40,  0x1C50,  0xA620,
    0xA8D0,  0xA900,  0xA9D0,  0xA9F0,  0xAA50,  0xABF0,  0xFF10,  0x104A0, 0x10D30, 0x10D40,
    0x11066, 0x110F0, 0x11136, 0x111D0, 0x112F0, 0x11450, 0x114D0, 0x11650, 0x116C0, 0x116D0,
    0x116DA, 0x11730, 0x118E0, 0x11950, 0x11BF0, 0x11C50, 0x11D50, 0x11DA0, 0x11F50, 0x16130,
    0x16A60, 0x16AC0, 0x16B50, 0x16D70, 0x1CCF0, 0x1D7CE, 0x1D7D8, 0x1D7E2, 0x1D7EC, 0x1D7F6,
    0x1E140, 0x1E2F0, 0x1E4F0, 0x1E5F1, 0x1E950, 0x1FBF0};

struct Equivalent {
  char32_t first;
  char32_t last;
  char ascii;
};

constexpr Equivalent equivalents[] = {
    {0x00A0, 0x00A0, ' '},  // no-break space
    {0x00AD, 0x00AD, ' '},  // soft hyphen
    {0x00B7, 0x00B7, ' '},  // middle dot
    {0x058A, 0x058A, ' '},  // Armenian hyphen
    {0x05BE, 0x05BE, ' '},  // Hebrew maqaf
    {0x060C, 0x060C, ','},  // Arabic comma
    {0x061B, 0x061B, ';'},  // Arabic semicolon
    {0x061C, 0x061C, ' '},  // Arabic letter mark
    {0x1680, 0x1680, ' '},  // Ogham space
    {0x2000, 0x2015, ' '},  // spaces, joiners, direction marks, dashes
    {0x2028, 0x202F, ' '},  // line ends, direction embeddings, narrow no-break space
    {0x2043, 0x2043, ' '},  // hyphen bullet
    {0x205F, 0x2064, ' '},  // mathematical space, word joiner, invisible operators
    {0x2066, 0x2069, ' '},  // direction isolates
    {0x20E3, 0x20E3, ' '},  // the keycap around an emoji digit
    {0x2212, 0x2212, ' '},  // minus sign
    {0x3000, 0x3000, ' '},  // ideographic space
    {0x3001, 0x3001, ','},  // ideographic comma
    {0x30FB, 0x30FC, ' '},  // the dot and dash of Japanese keyboards
    {0xFE00, 0xFE0F, ' '},  // variation selectors
    {0xFE58, 0xFE58, ' '},  // small em dash
    {0xFE63, 0xFE63, ' '},  // small hyphen
    {0xFEFF, 0xFEFF, ' '},  // byte order mark
    {0xFF70, 0xFF70, ' '},  // half-width Japanese dash
};

constexpr char32_t first_full_width = 0xFF01;  // "!"
constexpr char32_t last_full_width = 0xFF5E;   // "~"

}  // namespace

std::optional<char> ascii_equivalent(char32_t code_point) {
  if (code_point >= first_full_width && code_point <= last_full_width) {
    return static_cast<char>('!' + (code_point - first_full_width));
  }
  for (const char32_t zero : digit_zeros) {
    if (code_point >= zero && code_point <= zero + 9) {
      return static_cast<char>('0' + (code_point - zero));
    }
  }
  for (const Equivalent& range : equivalents) {
    if (code_point >= range.first && code_point <= range.last) return range.ascii;
  }
  return std::nullopt;
}

}  // namespace mayday::detail
