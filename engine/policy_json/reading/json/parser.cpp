#include "json/parser.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>
#include <utility>

#include "core/utf8.hpp"
#include "input/limits.hpp"
#include "json/reader.hpp"
#include "mayday/core/ascii.hpp"
#include "text/text.hpp"

namespace mayday::tools {
namespace {

using Json = nlohmann::json;
using Kind = JsonValue::Kind;

/// Past white space, comments, and the byte-order marks of files that were joined.
std::size_t skip_blanks(std::string_view text, std::size_t at) {
  while (at < text.size()) {
    if (ascii::is_space(text[at])) {
      ++at;
    } else if (detail::starts_with_byte_order_mark(text.substr(at))) {
      at += detail::byte_order_mark.size();
    } else if (text.substr(at, 2) == "//") {
      at = std::min(text.find_first_of("\r\n", at), text.size());
    } else if (text.substr(at, 2) == "/*") {
      const std::size_t close = text.find("*/", at + 2);
      if (close == std::string_view::npos) break;
      at = close + 2;
    } else {
      break;
    }
  }
  return at;
}

/// Follows the parser through the tokens that it has accepted, since it reports no positions.
class TokenCursor {
 public:
  TokenCursor(std::string_view text, std::size_t at) : text_(text), at_(at) {}

  std::size_t end() const { return at_; }
  std::size_t next_start() const {
    const std::size_t start = skip_blanks(text_, at_);
    const std::string_view mark = text_.substr(start, 1);
    return mark == "," || mark == ":" ? skip_blanks(text_, start + 1) : start;
  }
  /// Passes a token of known size, and gives its start.
  std::size_t pass(std::size_t size) {
    const std::size_t start = next_start();
    at_ = start + size;
    return start;
  }
  std::size_t pass_string() {
    const std::size_t start = pass(1);
    while (text_[at_] != '"') at_ += text_[at_] == '\\' ? 2 : 1;
    ++at_;
    return start;
  }

 private:
  std::string_view text_;
  std::size_t at_;
};

/// nlohmann's documented code for a number that no double holds.
constexpr int number_overflow = 406;

/// What is wrong inside the string that `text` starts with, if anything.
std::optional<std::string> string_problem(std::string_view text, std::size_t read) {
  std::string_view rest = text.substr(1);
  while (!rest.empty() && rest.front() != '"' && static_cast<unsigned char>(rest.front()) >= 0x20) {
    const detail::Character character = detail::take_character(rest);
    if (!character.code) return "this text is not UTF-8; save the file as UTF-8";
    if (character.bytes == "\\" && !rest.empty()) detail::take_character(rest);
  }
  const std::size_t end = text.size() - rest.size();
  if (read > end && rest.substr(0, 1) != "\"") {
    return "text has no closing quote, or holds a control character that is not escaped as \\n is";
  }
  if (Json::accept(text.substr(0, end + 1))) return std::nullopt;
  return "not JSON: a backslash in this text starts no valid escape";
}

/// Builds one value from the events of nlohmann's SAX interface.
class TreeBuilder {
 public:
  TreeBuilder(std::string_view text, std::size_t start, FaultList& faults)
      : text_(text), start_(start), cursor_(text, start), faults_(faults) {}

  JsonValue& root() { return root_; }
  std::size_t end() const { return cursor_.end(); }

  bool null() { return literal(Kind::null, "null"); }
  bool boolean(bool value) { return literal(Kind::boolean, value ? "true" : "false"); }
  bool number_unsigned(Json::number_unsigned_t value) {
    return literal(Kind::number, std::to_string(value));
  }
  bool number_integer(Json::number_integer_t value) {
    return literal(Kind::number, value == 0 ? "-0" : std::to_string(value));
  }
  bool number_float(double /*value*/, const std::string& spelling) {
    return literal(Kind::number, spelling);
  }
  bool string(std::string& value) { return add(Kind::text, cursor_.pass_string(), value); }
  static bool binary(Json::binary_t& /*value*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Kind::object); }
  bool start_array(std::size_t /*size*/) { return open(Kind::list); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }
  bool key(std::string& name) {
    key_offset_ = cursor_.pass_string();
    key_ = name;
    return true;
  }

  bool parse_error(std::size_t read, const std::string& /*token*/, const Json::exception& error) {
    const std::size_t next = cursor_.next_start();
    const std::size_t before = skip_blanks(text_, cursor_.end());
    const auto holds = [&](std::size_t at, std::string_view characters) {
      return at < text_.size() && characters.find(text_[at]) != std::string_view::npos;
    };
    if (holds(before, ",") && holds(next, "]}")) return fail(before, "not JSON: drop this comma");
    if (next == cursor_.end() && holds(next - 1, "0") && holds(next, "0123456789")) {
      return fail(next - 1, "a JSON number has no leading zero; write digits in quotes");
    }
    if (error.id == number_overflow) return fail(next, "the number is too large");
    if (next >= text_.size())
      return fail(next, concat("not JSON: the text ends; expected ", expected(before)));
    const std::string_view rest = text_.substr(next);
    if (holds(next, "\"")) {
      const std::size_t stop = start_ + read - 1;
      if (auto problem = string_problem(rest, stop + 1 - next)) {
        return fail(stop > next && !holds(stop, "\"") ? stop : next, std::move(*problem));
      }
    }
    const std::string_view word =
        rest.substr(0, std::max<std::size_t>(rest.find_first_of(" \r\n,:]}"), 1));
    const bool is_bare_text = ascii::is_letter(word.front()) || word.front() == '\'';
    return fail(next, concat("not JSON: unexpected ", quoted_input(word),
                             is_bare_text ? "; text needs double quotes"
                                          : concat("; expected ", expected(before))));
  }

 private:
  /// What may follow the last token that was accepted. `mark` is where its separator would be.
  std::string_view expected(std::size_t mark) const {
    if (open_.empty()) return "a value";
    const JsonValue& parent = *open_.back();
    const std::string_view separator = text_.substr(mark, 1);
    const bool follows_key = parent.is(Kind::object) && key_offset_ > latest_->offset;
    if (follows_key) return separator == ":" ? "a value" : "a colon";
    if (!parent.items.empty() && separator != ",") {
      return parent.is(Kind::object) ? "a comma or }" : "a comma or ]";
    }
    return parent.is(Kind::object) ? "a key in double quotes" : "a value";
  }

  bool fail(std::size_t offset, std::string problem) {
    faults_.add(offset, {}, std::move(problem));
    return false;
  }

  bool literal(Kind kind, const std::string& spelling) {
    return add(kind, cursor_.pass(spelling.size()), spelling);
  }

  bool add(Kind kind, std::size_t offset, const std::string& text) {
    if (++values_ > limits::json_values) {
      return fail(offset, concat("more values than the limit of ", limits::json_values));
    }
    const bool is_member = !open_.empty() && open_.back()->is(Kind::object);
    latest_ = open_.empty() ? &root_ : &open_.back()->items.emplace_back();
    *latest_ = {kind, std::exchange(key_, {}), text, {}, is_member ? key_offset_ : offset};
    return true;
  }

  bool open(Kind kind) {
    const std::size_t offset = cursor_.pass(1);
    if (open_.size() == limits::nesting) {
      return fail(offset, concat("nested deeper than the limit of ", limits::nesting));
    }
    if (!add(kind, offset, {})) return false;
    open_.push_back(latest_);
    return true;
  }

  bool close() {
    cursor_.pass(1);
    open_.pop_back();
    return true;
  }

  std::string_view text_;
  std::size_t start_;
  TokenCursor cursor_;
  FaultList& faults_;
  JsonValue root_;
  JsonValue* latest_ = nullptr;
  std::vector<JsonValue*> open_;
  std::string key_;
  std::size_t key_offset_ = 0;
  std::size_t values_ = 0;
};

void note_duplicate_keys(JsonReader& reader, const JsonValue& value) {
  std::set<std::string_view> keys;
  for (const JsonValue& item : value.items) {
    if (value.is(Kind::object) && !keys.insert(item.key).second) {
      reader.fault(item, "duplicate key; give it once");
    }
    note_duplicate_keys(reader, item);
  }
}

}  // namespace

JsonParser::JsonParser(std::string_view text, FaultList& faults) : text_(text), faults_(faults) {
  // nlohmann's parser would take it for the end of the text, or of a comment.
  if (const std::size_t zero = text.find('\0'); zero != std::string_view::npos) {
    faults_.add(zero, {}, "not JSON: a zero byte");
    offset_ = text.size();
  }
}

std::optional<JsonValue> JsonParser::next() {
  const std::size_t start = skip_blanks(text_, std::exchange(offset_, text_.size()));
  if (start == text_.size()) return std::nullopt;
  TreeBuilder builder(text_, start, faults_);
  if (!Json::sax_parse(text_.data() + start, text_.data() + text_.size(), &builder,
                       Json::input_format_t::json, /*strict=*/false, /*ignore_comments=*/true)) {
    return std::nullopt;
  }
  offset_ = builder.end();
  JsonReader reader(builder.root(), faults_);
  note_duplicate_keys(reader, builder.root());
  return std::move(builder.root());
}

std::optional<JsonValue> JsonParser::first() {
  if (skip_blanks(text_, 0) == text_.size() && faults_.empty()) {
    faults_.add(0, {}, "empty; expected a JSON object");
  }
  return next();
}

void JsonParser::expect_end() {
  const std::size_t rest = skip_blanks(text_, offset_);
  if (rest != text_.size()) faults_.add(rest, {}, "more text after the end of the JSON value");
}

std::optional<JsonValue> parse_json(std::string_view text, FaultList& faults) {
  JsonParser parser(text, faults);
  std::optional<JsonValue> value = parser.first();
  parser.expect_end();
  return value;
}

}  // namespace mayday::tools
