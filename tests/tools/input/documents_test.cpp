#include "input/limits.hpp"
#include "support/command.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

TEST_CASE("UTF-16 of either order, with or without its mark, reads as the same UTF-8") {
  const Encoding order = GENERATE(Encoding::utf16_little, Encoding::utf16_big);
  const std::u16string mark = GENERATE(as<std::u16string>(), u"", u"\uFEFF");
  const std::string bytes = utf16_bytes(mark + u"{\u00e9\u0661\u20ac\U0001F691}", order);
  CHECK(accepted(decode_document("f", bytes)).text == "{\u00e9\u0661\u20ac\U0001F691}");
}

TEST_CASE("a UTF-8 byte-order mark is dropped") {
  CHECK(accepted(decode_document("f", "\xEF\xBB\xBF{}")).text == "{}");
}

TEST_CASE("half a UTF-16 character is refused with its position") {
  const std::string good = utf16_bytes(u"a\nbc", Encoding::utf16_big);
  const std::string half =
      GENERATE(as<std::string>(), "x", "\xD8\x01", "\xDC\x01", "\xD8\x01\x01\x01");
  CHECK(
      has(faults_of(decode_document("f", good + half)), "f:2:3: this UTF-16 has half a character"));
}

TEST_CASE("UTF-32 is refused by name") {
  CHECK(faults_of(decode_document("f", std::string("\xFF\xFE\0\0{\0\0\0", 8))) ==
        "f: is UTF-32; save it as UTF-8");
}

TEST_CASE("a file that cannot be read is refused with the system's reason") {
  const Scratch scratch;
  CHECK(
      has(faults_of(read_file(scratch.folder() + "/none")), "none: cannot be read: No such file"));
  CHECK(has(faults_of(read_file(scratch.folder())), "cannot be read: Is a directory"));
}

TEST_CASE("a file is read up to the limit and no further") {
  const Scratch scratch;
  const std::string path = scratch.write("big", "");
  std::filesystem::resize_file(path, limits::file_bytes);
  CHECK(faults_of(read_file(path)).empty());
  std::filesystem::resize_file(path, limits::file_bytes + 1);
  CHECK(faults_of(read_file(path)) == path + ": is longer than the limit of 64 MiB");
}

TEST_CASE("a line that is too long is refused, and the next one is read") {
  std::istringstream in(std::string(limits::pipe_line_bytes, 'x') + "\nnext");
  LineReader lines("in", in);
  CHECK(faults_of(lines.next().value()) == "in:1:1: the line is longer than the limit of 1 MiB");
  const Document next = accepted(lines.next().value());
  CHECK(next.text == "next");
  CHECK(next.first_line == 2);
  CHECK_FALSE(lines.next());
}

TEST_CASE("a line of UTF-16 ends at a line feed, and not at a character with the same byte") {
  const Encoding order = GENERATE(Encoding::utf16_little, Encoding::utf16_big);
  std::istringstream in(utf16_bytes(u"\uFEFFa\u010a\u0a01\u0100\nb\n", order));
  LineReader lines("in", in);
  CHECK(accepted(lines.next().value()).text == "a\u010a\u0a01\u0100\n");
  CHECK(accepted(lines.next().value()).text == "b\n");
  CHECK_FALSE(lines.next());
}

TEST_CASE("a column counts characters, and every kind of line break counts once") {
  const Document document{"f", "a\r\nb\rc\n\u00e9\u00e9x"};
  const tools::Position position = Locator(document).at(document.text.find('x'));
  CHECK(position.line == 4);
  CHECK(position.column == 3);
}
