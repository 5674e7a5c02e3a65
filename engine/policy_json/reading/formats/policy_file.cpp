#include "formats/policy_file.hpp"

#include <charconv>

#include "formats/values.hpp"
#include "json/parser.hpp"
#include "policy/keys.hpp"

namespace mayday::tools {
namespace {

/// The value that a key such as "numbers[2]" stands for. Null if the object does not give it.
const JsonValue* value_at(const JsonValue& object, std::string_view key) {
  const std::size_t bracket = key.find('[');
  const JsonValue* member = object.find(key.substr(0, bracket));
  if (member == nullptr || bracket == std::string_view::npos) return member;
  std::size_t index = 0;
  std::from_chars(key.data() + bracket + 1, key.data() + key.size(), index);
  return index < member->items.size() ? &member->items[index] : member;
}

OperatorPolicy read_operator_policy(JsonReader& reader, const JsonValue& object) {
  OperatorPolicy given{read_policy(reader, object, Policy())};
  for (const JsonValue& member : object.items) {
    if (!member.is(JsonValue::Kind::null)) given.named_keys.push_back(member.key);
  }
  return given;
}

template <class WriteKeys>
std::string file_text(const Policy& policy, std::string_view description,
                      const WriteKeys& write_keys) {
  std::string text;
  JsonWriter json(text, policy.numbers.empty() && policy.invite_remedies.empty() ? 1 : 2);
  json.begin_object();
  json.key("format").number(format_version);
  json.key("description").text(description);
  write_keys(json);
  json.end_object();
  return text + '\n';
}

}  // namespace

void read_format(Members& members) {
  const JsonValue* format = members.take("format");
  if (format != nullptr && whole_number(*format) != format_version) {
    members.reader().mismatch(*format,
                              concat(format_version, ", the format that this version reads"));
  }
  std::string_view schema;
  read_member(members, "$schema", schema);
}

Policy read_policy(JsonReader& reader, const JsonValue& object, const Policy& base) {
  Policy policy = base;
  if (!reader.is_object(object)) return policy;
  Members members(reader, object);
  read_format(members);
  std::string_view description;
  read_member(members, "description", description);
  detail::for_each_key(policy, [&](const detail::PolicyKey& key, auto& member, const auto&...) {
    read_member(members, key.name, member);
  });
  members.refuse_others("mayday policy");
  for (const PolicyFault& fault : validate(policy)) {
    if (const JsonValue* value = value_at(object, fault.key)) {
      reader.fault(*value, fault.problem);
    } else {
      reader.fault(object, concat(fault.key, ' ', fault.problem));
    }
  }
  return policy;
}

std::optional<const OperatorPolicy*> read(JsonReader& reader, const JsonValue& value,
                                          Tag<const OperatorPolicy*>) {
  return &reader.storage().keep(read_operator_policy(reader, value));
}

Parsed<PolicyFile> parse_policy_file(const Document& document) {
  FaultList faults(document);
  const std::optional<JsonValue> root = parse_json(document.text, faults);
  if (!root) return faults.located();
  JsonReader reader(*root, faults);
  OperatorPolicy given = read_operator_policy(reader, *root);
  if (!faults.empty()) return faults.located();
  for (const PolicyFault& warning : policy_warnings(given.policy)) {
    reader.fault(*root->find(warning.key), warning.problem);
  }
  return PolicyFile{std::move(given), faults.located()};
}

Parsed<Policy> parse_policy(const Document& document) {
  Parsed<PolicyFile> file = parse_policy_file(document);
  if (!file) return file.error();
  return std::move(file->given.policy);
}

std::string policy_file_text(const Policy& policy, detail::Keys keys,
                             std::string_view description) {
  return file_text(policy, description,
                   [&](JsonWriter& json) { detail::write_policy_keys(json, policy, keys); });
}

std::string policy_file_text(const OperatorPolicy& given, std::string_view description) {
  return file_text(given.policy, description,
                   [&](JsonWriter& json) { detail::write_policy_keys(json, given); });
}

}  // namespace mayday::tools
