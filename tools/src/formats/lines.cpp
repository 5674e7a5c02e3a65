#include "formats/lines.hpp"

#include <algorithm>
#include <limits>

#include "formats/policy_file.hpp"
#include "formats/values.hpp"
#include "json/parser.hpp"

namespace mayday::tools {
namespace {

void note_missing_event(Members& members) {
  constexpr std::array<std::string_view, 3> leading_keys{"event", "wait", "format"};
  for (const JsonValue& member : members.object().items) {
    const std::string_view closest = closest_name(member.key, leading_keys);
    if (!closest.empty() && closest != member.key) {
      return members.reader().fault(member, concat("unknown key ", quoted_input(member.key),
                                                   "; did you mean \"", closest, "\"?"));
    }
  }
  members.reader().fault(members.object(),
                         "needs \"event\", one of: " + joined(Words<Event>::names, ", "));
}

/// Text for whoever reads the line, which changes nothing.
void skip_notes(Members& members, std::initializer_list<std::string_view> names) {
  std::string_view note;
  for (const std::string_view name : names) read_member(members, name, note);
}

/// A host's clock may count fractions of a millisecond.
std::optional<Time> read_time(JsonReader& reader, const JsonValue& value, Writer writer) {
  const std::size_t point = value.text.find('.');
  const bool has_fraction = value.is(JsonValue::Kind::number) && point != std::string::npos &&
                            value.text.find_first_of("-eE") == std::string::npos;
  if (writer == Writer::host && has_fraction) {
    const auto count = whole_number({JsonValue::Kind::number, {}, value.text.substr(0, point), {}});
    if (count && *count <= latest_time.count()) return Time(*count);
  }
  return read_as<Duration>(reader, value);
}

template <class Word>
Word read_event_word(Members& members) {
  return read_word<Word>(members);
}

/// No fault in a detail costs the position.
template <>
event::Location read_event_word(Members& members) {
  event::Location location;
  JsonReader& reader = members.reader();
  Vocabulary<event::Location>::members(location, [&](std::string_view name, auto& member) {
    using Member = std::decay_t<decltype(member)>;
    const JsonValue* value = members.object().find(name);
    if constexpr (std::is_same_v<Member, unsigned>) {  // An age is the difference of two clocks.
      double age = 0;
      read_member(members, name, age);
      constexpr double oldest = std::numeric_limits<unsigned>::max();
      member = age > 0 ? static_cast<unsigned>(std::min(age, oldest)) : 0;
    } else if (std::is_same_v<Member, std::string_view> && value != nullptr &&
               !value->is(JsonValue::Kind::text) && value->find("hex") == nullptr) {
      if (members.take(name) != nullptr) reader.bad_text(*value, "is not text in quotes");
    } else {
      read_member(members, name, member);
    }
  });
  return location;
}

std::optional<PipeLine> read_pipe_line(Members& members,
                                       const std::shared_ptr<const Policy>& base) {
  if (is_header(members.object())) {
    members.require_any({"format"});
    Header header = read_header(members, base);
    skip_notes(members, {"name", "description"});
    return header;
  }
  const std::optional<EventLine> event = read_event(members, Writer::host);
  skip_notes(members, {"comment"});
  return event;
}

}  // namespace

Header read_header(Members& members, const std::shared_ptr<const Policy>& base) {
  Header header{base};
  read_format(members);
  read_member(members, "release", header.release);
  read_member(members, "last_id", header.last_ids.request);
  read_member(members, "last_incoming_id", header.last_ids.incoming_call);
  std::optional<event::Device> device;
  read_member(members, "device", device);
  if (device) header.device.emplace(*device);
  if (const JsonValue* keys = members.take("policy")) {
    header.policy = std::make_shared<const Policy>(read_policy(members.reader(), *keys, *base));
  }
  return header;
}

std::optional<EventLine> read_event(Members& members, Writer writer) {
  const JsonValue* name = members.take("event");
  if (name == nullptr) {
    note_missing_event(members);
    return std::nullopt;
  }
  const auto kind = members.reader().choice(*name, Words<Event>::names, "event");
  if (!kind) return std::nullopt;
  EventLine line;
  if (const JsonValue* t = members.take("t")) line.t = read_time(members.reader(), *t, writer);
  Problems warnings;
  if (writer == Writer::host) members.reader().collect_warnings(&warnings);
  Words<Event>::at(*kind, [&](auto tag) {
    line.event = OwnedEvent(read_event_word<typename decltype(tag)::Type>(members));
  });
  members.reader().collect_warnings(nullptr);
  line.warnings.assign(warnings.begin(), warnings.end());
  const JsonValue* id = members.object().find("id");
  line.answers_latest =
      answered_request(line.event.get()) && (id == nullptr || id->is(JsonValue::Kind::null));
  return line;
}

bool is_header(const JsonValue& object) {
  const auto has = [&](std::string_view name) { return object.find(name) != nullptr; };
  return !has("event") && !has("wait") && (has("format") || has("device") || has("policy"));
}

Parsed<PipeLine> parse_pipe_line(const Document& line, const std::shared_ptr<const Policy>& base) {
  FaultList faults(line);
  // Without its line break, so that a fault at the end is not put in the next line.
  const std::string_view text(line.text.data(), line.text.find_last_not_of("\r\n") + 1);
  const std::optional<JsonValue> root = parse_json(text, faults);
  if (!root) return faults.located();
  JsonReader reader(*root, faults);
  if (!reader.is_object(*root)) return faults.located();
  Members members(reader, *root);
  std::optional<PipeLine> content = read_pipe_line(members, base);
  if (content) members.refuse_others();
  if (!faults.empty()) return faults.located();
  return std::move(*content);
}

}  // namespace mayday::tools
