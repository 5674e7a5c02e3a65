#include "formats/policy_reference.hpp"

#include <algorithm>

#include "policy/specified_timers.hpp"

namespace mayday::tools {
namespace {

constexpr std::string_view policy_introduction = R"(# Policy keys

`mayday policy --markdown` writes this page from the table that the engine checks a policy against.

A policy is a JSON object of the keys below. A key that is left out keeps its default; `format` (1)
and `description` may stand beside them. `mayday policy` prints the defaults, `mayday policy FILE`
checks a file, and `--policy FILE` applies one. A bad policy is refused whole, with every fault.
[routes.md](routes.md#remedies) explains the remedies, and the [glossary](glossary.md) the terms.
)";

std::string as_code(std::string_view text) { return concat('`', text, '`'); }

std::string allowed_values(const Shape& shape) {
  std::vector<std::string> parts;
  switch (shape.kind) {
    case Shape::Kind::flag:
      return "`true`, `false`";
    case Shape::Kind::choice:
      for (const std::string_view name : shape.names) parts.push_back(as_code(name));
      return joined(parts, ", ");
    case Shape::Kind::list:
      return "list of " + allowed_values(shape.parts.front());
    case Shape::Kind::remedies:
      return "object from a status (`503`, `5xx`, `no_response`) to a " +
             allowed_values(shape.parts.front());
    case Shape::Kind::object:
      for (const Shape& member : shape.parts) {
        const bool is_text = member.kind == Shape::Kind::text;
        parts.push_back(as_code(member.key) +
                        (is_text ? "" : concat(" (", allowed_values(member), ')')));
      }
      return "objects with " + joined(parts, ", ");
    case Shape::Kind::number_or_text:
      return "[causes](formats.md#causes)";
    default:
      return "text";
  }
}

std::string key_row(const KeyReference& entry) {
  std::string values = entry.range ? concat(entry.range->least, " to ", entry.range->most, " ms")
                                   : allowed_values(entry.shape);
  if (const detail::SpecifiedTimer* timer = detail::specified_timer(entry.key.name)) {
    values +=
        concat(", with a warning outside ", timer->least.count(), " to ", timer->most.count());
  }
  return concat("| ", as_code(entry.key.name), " | ", values, " | ", as_code(entry.preset), " | ",
                entry.key.meaning, " | ", entry.key.source.empty() ? "Mayday" : entry.key.source,
                " |\n");
}

/// A cell can be on no RAT, but a policy cannot name that.
Shape shape_in_policy(const std::vector<Rat>& /*rats*/) {
  Shape shape = shape_of<std::vector<Rat>>();
  std::vector<std::string_view>& names = shape.parts.front().names;
  names.erase(std::find(names.begin(), names.end(), name_of(Rat::none)));
  return shape;
}

template <class T>
Shape shape_in_policy(const T& /*value*/) {
  return shape_of<T>();
}

}  // namespace

std::vector<KeyReference> policy_reference() {
  std::vector<KeyReference> keys;
  const Policy defaults;
  detail::for_each_key(defaults, [&](const detail::PolicyKey& key, const auto& member,
                                     const auto& preset, auto... range) {
    keys.push_back({key, shape_in_policy(member), detail::json_of(preset), {range...}});
  });
  return keys;
}

std::string policy_markdown() {
  constexpr std::string_view columns = " | Default | Meaning | Source |\n|---|---|---|---|---|\n";
  std::string choices = concat("\n## Choices\n\n| Key | Values", columns);
  std::string timers = concat(
      "\n## Timers\n\nAll are in milliseconds. A deadline holds as given in the first turn of a "
      "route, and then\n"
      "[grows](routes.md#how-long-a-turn-waits).\n\n| Key | Range",
      columns);
  for (const KeyReference& entry : policy_reference())
    (entry.range ? timers : choices) += key_row(entry);
  return concat(policy_introduction, choices, timers);
}

}  // namespace mayday::tools
