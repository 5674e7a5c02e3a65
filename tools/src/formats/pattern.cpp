#include "formats/pattern.hpp"

#include <algorithm>

#include "formats/values.hpp"
#include "json/parser.hpp"

namespace mayday::tools {
namespace {

/// A stored pattern that quotes one of these stands for the rule's present sentence.
constexpr std::pair<std::string_view, Rule> sentences_of_release_1_0[] = {
    {"Attached to both: the domain of a normal call, then the other.", Rule::h1_row_e},
    {"Every route has failed; all are tried again after a pause.", Rule::round_failed},
    {"The 380 names no service that CS knows, so the digits go as a normal call.",
     Rule::cs_redirect_normal},
    {"CS ignores the extended list, so the digits go as a normal call.", Rule::cs_extended_only}};

using ActionWords = Words<Action::What>;

constexpr std::string_view any_action = "*";

/// Reads each member as its own type and writes it again, so that every spelling of a value
/// matches.
class PatternBuilder {
 public:
  PatternBuilder(Members& given, JsonWriter& json) : given_(given), json_(json) {}

  template <class T>
  void member(std::string_view name) {
    const JsonValue* value = given_.take_even_null(name);
    if (value == nullptr) return;
    if (value->is(JsonValue::Kind::null)) return absent(*value, can_be_absent<T>);
    const std::optional<T> wanted = read_as<T>(given_.reader(), *value);
    if (!wanted) return;
    if (is_left_out(*wanted)) return json_.key(name).null();
    detail::write_member(json_, name, *wanted);
  }

  void rule_member(std::string_view name, std::string_view RuleText::*text) {
    const JsonValue* value = given_.take_even_null(name);
    if (value == nullptr) return;
    const std::vector<std::string_view> texts = rule_texts(text);
    for (const auto& [sentence, rule] : sentences_of_release_1_0) {
      if (text == &RuleText::why && ascii::equal_ignoring_case(value->text, sentence)) {
        json_.key(name).text(explain(rule).why);
        return;
      }
    }
    if (const auto index = given_.reader().choice(*value, texts, name, "mayday rules")) {
      json_.key(name).text(texts[*index]);
    }
  }

 private:
  template <class T>
  static constexpr bool can_be_absent =
      detail::is_optional<T> ||
      (detail::is_text<T> && !is_validated<T>) || detail::is_one_of<T, Msd, Slot>;

  template <class T>
  static bool is_left_out(const T& value) {
    if constexpr (std::is_same_v<T, Slot>) return value == Slot::first;
    return detail::says_nothing(value);
  }

  void absent(const JsonValue& value, bool possible) {
    if (!possible) given_.reader().fault(value, "is never absent, so null could never match");
    json_.key(value.key).null();
  }

  Members& given_;
  JsonWriter& json_;
};

void write_pattern_members(JsonWriter& json, Members& given, std::optional<std::size_t> kind) {
  PatternBuilder builder(given, json);
  builder.member<std::optional<RequestId>>("id");
  if (kind) {
    ActionWords::at(*kind, [&](auto word) {
      for_each_member_type<typename decltype(word)::Type>([&](std::string_view name, auto member) {
        using Member = typename decltype(member)::Type;
        constexpr bool is_document = std::is_same_v<Member, std::optional<LocationObject>>;
        builder.member<std::conditional_t<is_document, std::string, Member>>(name);
      });
    });
  }
  builder.member<Slot>("slot");
  builder.rule_member("rule", &RuleText::clause);
  builder.rule_member("why", &RuleText::why);
  builder.rule_member("rule_id", &RuleText::id);
  given.refuse_others();
}

}  // namespace

JsonValue json_of_action(const Action& action) {
  return json_value_of([&](JsonWriter& json) { detail::write_action(json, action); });
}

std::optional<Pattern> Pattern::read(JsonReader& reader, const JsonValue& value) {
  const bool is_object = value.is(JsonValue::Kind::object);
  Members given(reader, value);
  const JsonValue* name = is_object ? given.take("action") : &value;
  std::optional<std::size_t> kind;
  if (name != nullptr && name->text != any_action) {
    kind = reader.choice(*name, ActionWords::names, "action");
    if (!kind) return std::nullopt;
  }
  Pattern pattern;
  pattern.members_ = json_object_of([&](JsonWriter& json) {
    if (kind) json.key("action").text(ActionWords::names[*kind]);
    if (is_object) write_pattern_members(json, given, kind);
  });
  return pattern;
}

bool Pattern::matches(const JsonValue& action) const {
  return std::all_of(members_.items.begin(), members_.items.end(), [&](const JsonValue& wanted) {
    const JsonValue* member = action.find(wanted.key);
    if (member == nullptr) return wanted.is(JsonValue::Kind::null);
    // Of a warning and of a document, a scenario gives the words that matter.
    if ((wanted.key == "message" || wanted.key == "pidf_lo") && wanted.is(JsonValue::Kind::text)) {
      return member->text.find(wanted.text) != std::string::npos;
    }
    return same_value(wanted, *member);
  });
}

}  // namespace mayday::tools
