#include "mayday/numbers/dial_string.hpp"

#include <string>

#include "support/catch.hpp"

using namespace mayday;

namespace {

std::string short_digits(std::string_view dialled) {
  const auto number = short_number_of(dialled);
  return number ? std::string(number->text()) : "none";
}

// "number|post-dial", or the problem.
std::string dialled_as(std::string_view dialled) {
  const auto parsed = DialString::parse(dialled);
  if (!parsed) return std::string(parsed.error());
  return std::string(parsed->number) + '|' + std::string(parsed->post_dial);
}

}  // namespace

TEST_CASE("separators and invisible marks do not hide a number") {
  const std::string dialled = GENERATE(
      "112", "1 1 2", "(1) 1-2", "1.1/2", "[112]", "\t112\r\n", "1\u00A01\u202F2",
      "1\u20111\u20142", "1\u22121\u30FC2", "\u202A112\u202C", "\u200E112\u200F", "\u2066112\u2069",
      "\uFEFF112", "\uFF08\uFF11\uFF09\u3000\uFF11\uFF0D\uFF12", "1\uFE0F\u20E312");
  CAPTURE(dialled);
  CHECK(short_digits(dialled) == "112");
  CHECK(dialled_as(dialled) == "112|");
}

TEST_CASE("decimal digits of any script are read as ASCII") {
  CHECK(short_digits("\u0661\u0661\u0662") == "112");              // Arabic-Indic
  CHECK(short_digits("\u06F1\u06F1\u06F5") == "115");              // Persian
  CHECK(short_digits("\u0967\u0966\u096F") == "109");              // Devanagari
  CHECK(short_digits("\u0E51\u0E59\u0E51") == "191");              // Thai
  CHECK(short_digits("\U0001D7FF\U0001D7CF\U0001E951") == "911");  // mathematical, Adlam
  CHECK(short_digits("\uFF0A\uFF13\uFF11\uFF03") == "*31#");       // full-width
  CHECK(short_digits("11\u00B2") == "none");                       // a superscript is not Nd
  CHECK(short_digits("11\u066A") == "none");                       // just after a nine
}

TEST_CASE("a pause or wait ends the number, whatever follows it") {
  CHECK(dialled_as("112,1") == "112|,1");
  CHECK(dialled_as("112;4 5,\u0666#") == "112|;45,6#");
  CHECK(dialled_as("112\uFF0C1") == "112|,1");
  CHECK(dialled_as("112,<\x01\xff> a@b") == "112|,ab");
  CHECK(short_digits("112,1") == "112");
  const std::string endless = "112," + std::string(5000, '7');
  CHECK(short_digits(endless) == "112");
  CHECK(dialled_as(endless) == "112|," + std::string(PostDial::capacity - 1, '7'));
}

TEST_CASE("a tel URI gives its number, without parameters and escapes") {
  CHECK(dialled_as("tel:911") == "911|");
  CHECK(dialled_as("\u200E TEL:9-1-1;phone-context=+1;isub=a@b") == "911|");
  CHECK(dialled_as("tel://%2a31%23%20%D9%A1") == "*31#1|");
  CHECK(dialled_as("tel:112;phone-context=example.org;42") == "112|;42");
  CHECK(dialled_as("tel:112%2C1") == "112|,1");
  CHECK(short_digits("tel:911") == "911");
  CHECK(short_digits("tel:%31%31%32;phone-context=+49") == "112");
  CHECK(short_digits("%31%31%32") == "none");
  CHECK(short_digits("tel:11%3") == "none");
}

TEST_CASE("a SIP address is kept whole and is never a listed number") {
  const std::string address =
      GENERATE("sip:911fan@example.org", "911@example.org", "SIPS:112@example.org;user=phone",
               "911;phone-context=+1@example.org", "sip:112");
  CHECK(dialled_as(" " + address + "\n") == address + '|');
  CHECK(short_digits(address) == "none");
}

TEST_CASE("a number is not shortened to an emergency number that it contains") {
  CHECK(short_digits("91100000") == "91100000");
  CHECK(short_digits("0800123456") == "0800123456");
  CHECK(short_digits("08") == "08");
  CHECK(short_digits("+1911") == "none");
  CHECK(dialled_as("+1 911") == "+1911|");
  CHECK(dialled_as("1-800-FLOWERS") == "1800FLOWERS|");
  CHECK(short_digits("1234567890123456") == "1234567890123456");
  CHECK(short_digits("12345678901234567") == "none");
}

TEST_CASE("a character that cannot be dialled is refused with its position") {
  CHECK(dialled_as("11!2") == R"(byte 3 of the dial string cannot be dialled, at "!2")");
  const std::string dialled = GENERATE(
      as<std::string>(), "112\r\nVia: x", "sip:a@b>\r\nVia: x", "sip:a b@c", "\"112\"", "112@",
      "11\xC0\xB2", "11\xE0\x80\xB2", "112\xD9", "112\xD9,", std::string("112\0", 4));
  CAPTURE(dialled);
  CHECK(dialled_as(dialled).find("cannot be dialled") != std::string::npos);
  CHECK(short_digits(dialled) == "none");
}

TEST_CASE("a dial string with no number is refused") {
  const std::string dialled = GENERATE("", " - ", "tel:", ",112", "tel:;phone-context=112");
  CHECK(dialled_as(dialled).find("has no number") != std::string::npos);
  CHECK(short_digits(dialled) == "none");
}

TEST_CASE("a dial string is read up to its limits and refused past them") {
  const std::string longest(CalledNumber::capacity, '1');
  CHECK(dialled_as(longest) == longest + '|');
  CHECK(dialled_as(longest + '1').find("too long") != std::string::npos);
  const std::string padded = "112" + std::string(max_dial_string - 3, ' ');
  CHECK(short_digits(padded) == "112");
  CHECK(short_digits(padded + '5') == "none");
  CHECK(dialled_as(padded + '5').find("too long") != std::string::npos);
}
