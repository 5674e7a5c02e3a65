#include "input/limits.hpp"
#include "mayday/detail/json_values.hpp"
#include "support/command.hpp"
#include "text/text.hpp"

using namespace mayday;
using namespace mayday::test;
using namespace mayday::tools;

namespace {

std::string json_faults(const std::string& text) {
  const Document document{"f", text};
  FaultList faults(document);
  parse_json(document.text, faults);
  return text_of(faults.located());
}

}  // namespace

TEST_CASE("comments are passed over, but not inside text") {
  CHECK(json_at("// a\r\n{/* b */\"k\" /**/ : /**/ \"//\" /**/, \"l\": [1,//c\n-0, 2.50]} // d",
                {}) == R"({"k": "//", "l": [1, -0, 2.50]})");
}

TEST_CASE("bad syntax is refused with its line, its column and its cause") {
  CHECK(json_faults("{\n  \"a\": 1,\n}") == "f:2:9: not JSON: drop this comma");
  CHECK(json_faults("[\n 08]") ==
        "f:2:2: a JSON number has no leading zero; write digits in quotes");
  CHECK(json_faults("{} {}") == "f:1:4: more text after the end of the JSON value");
  CHECK(json_faults(" // nothing") == "f:1:1: empty; expected a JSON object");
  CHECK(json_faults("[1e999]") == "f:1:2: the number is too large");
  CHECK(has(json_faults("[\"caf\xe9s\"]"), "not UTF-8"));
  CHECK(has(json_faults("{\"a\": NaN}"), R"(f:1:7: not JSON: unexpected "NaN")"));
  CHECK(has(json_faults("{\"a\": 1 \"b\": 2}"), "f:1:9: not JSON"));
  CHECK(has(json_faults("[1] /* open"), "f:1:5: "));
}

TEST_CASE("a syntax fault says what RFC 8259 allows in its place") {
  CHECK(has(json_faults(R"({"a" 1})"), "expected a colon"));
  CHECK(has(json_faults(R"({"a": })"), "expected a value"));
  CHECK(has(json_faults(R"({"a": [] "b": 2})"), "expected a comma or }"));
  CHECK(has(json_faults(R"({"a": {"b": 1} 2})"), "expected a comma or }"));
  CHECK(has(json_faults(R"({"a": 1, 2})"), "expected a key in double quotes"));
  CHECK(has(json_faults("[1 2]"), "expected a comma or ]"));
  CHECK(has(json_faults("[1,"), "the text ends; expected a value"));
  CHECK(has(json_faults(R"(["a)"), "no closing quote"));
  CHECK(has(json_faults("[\"a\nb\"]"), "no closing quote"));
  CHECK(has(json_faults(R"(["a\q"])"), "no valid escape"));
  CHECK(has(json_faults(R"(["\ud800"])"), "no valid escape"));
  CHECK(has(json_faults("[\"\xE9\"]"), "not UTF-8"));
}

TEST_CASE("two files that were joined replay as one, although each has a byte-order mark") {
  const std::string file =
      "\xEF\xBB\xBF{\"format\": 1}\n{\"event\": \"dial\", \"number\": \"112\"}\n";
  const std::string bare = file.substr(3);
  const Ran joined = command({"replay", "-"}, file + file);
  CHECK(joined.code == 0);
  CHECK(joined.err.empty());
  CHECK(joined.out == command({"replay", "-"}, bare + bare).out);
}

TEST_CASE("a zero byte is refused, also in a comment") {
  using namespace std::string_literals;
  CHECK(json_faults("{//\0\"a\": 1}"s) == "f:1:4: not JSON: a zero byte");
  CHECK(json_faults("{}\0"s) == "f:1:3: not JSON: a zero byte");
}

TEST_CASE("a duplicate key is refused with its path") {
  CHECK(json_faults(R"({"a": [0, {"b": "\"", "\u0062": 2}]})") ==
        "f:1:23: a[1].b: duplicate key; give it once");
}

TEST_CASE("nesting is read up to the limit and no further") {
  const auto nested = [](std::size_t depth) {
    return std::string(depth, '[') + std::string(depth, ']');
  };
  CHECK(json_faults(nested(limits::nesting)).empty());
  CHECK(json_faults(nested(1'000'000)) == "f:1:33: nested deeper than the limit of 32");
}

TEST_CASE("a document with too many values is refused", "[exhaustive]") {
  const std::string text =
      concat('[', joined(std::vector<std::string_view>(limits::json_values, "0"), ","), ']');
  CHECK(has(json_faults(text), "more values than the limit of 2000000"));
}

TEST_CASE("faults stop at the limit, and say so") {
  const std::string text =
      concat('{', joined(std::vector<std::string_view>(3 * limits::faults, "\"k\":0"), ","), '}');
  const std::vector<std::string> lines = lines_in(json_faults(text));
  CHECK(lines.size() == limits::faults + 1);
  CHECK(lines.back() == "f: stopped after 1000 faults");
}

TEST_CASE("the writer escapes control characters, and gives broken UTF-8 as hex") {
  CHECK(detail::json_of(std::string_view("\"\\\n\x01\x7f\xc2\x85\u00e9")) ==
        "\"\\\"\\\\\\n\\u0001\\u007f\\u0085\u00e9\"");
  CHECK(detail::json_of(std::string_view("1\xff")) == R"({"hex": "31ff"})");
}
