#include "c_api/translation.hpp"
#include "formats/words.hpp"
#include "mayday/detail/c_twins.hpp"

namespace mayday::test {
namespace {

std::string spelt(const char* text) { return text; }
std::string spelt(Categories categories) { return std::to_string(categories.octet()); }
std::string spelt(const std::optional<Plmn>& plmn) { return plmn ? plmn->text().c_str() : ""; }
std::string spelt(std::optional<std::chrono::seconds> time) {
  return std::to_string(time ? time->count() : 0);
}

std::string spelt(std::optional<bool> answer) {
  return std::to_string(!answer ? MAYDAY_UNKNOWN : *answer ? MAYDAY_YES : MAYDAY_NO);
}
std::string spelt(const mayday_location_object* object) {
  char document[MAYDAY_PIDF_LO_SIZE];
  return {document, mayday_write_pidf_lo(object, document, sizeof document)};
}
std::string spelt(const std::optional<LocationObject>& object) {
  char document[max_pidf_lo + 1];
  return {document, object ? write_pidf_lo(*object, document, sizeof document) : 0};
}

template <class T>
std::string spelt(const T& value) {
  if constexpr (std::is_scalar_v<T>) {
    return std::to_string(static_cast<std::uint64_t>(value));
  } else {
    return std::string(value.view());
  }
}

template <class T>
std::string spelt(const std::optional<T>& value) {
  if (!value) return std::is_enum_v<T> ? "0" : "";
  if constexpr (std::is_same_v<T, Domain>)
    return spelt(MAYDAY_DOMAIN_PS + static_cast<int>(*value));
  if constexpr (std::is_same_v<T, Ending>)
    return spelt(MAYDAY_ENDING_CALLER + static_cast<int>(*value));
  return spelt(*value);
}

std::string spelt(const CellId& cell) { return spelt(cell.rat) + '/' + spelt(cell.plmn); }

template <class T, std::size_t Capacity>
std::string spelt(const InlineVector<T, Capacity>& list) {
  std::string text;
  for (const T& item : list) text += spelt(item) + ' ';
  return text;
}

std::string spelt(const mayday_rats& rats) {
  std::string text;
  for (const mayday_rat rat : Span(rats.items, rats.count)) text += spelt(rat) + ' ';
  return text;
}

std::string spelt(const mayday_cell_id* cell) {
  return cell != nullptr ? spelt(cell->rat) + '/' + cell->plmn + ' ' + spelt(cell->next) : "";
}

template <class Word, class Details>
Description describe_details(const Details& details) {
  Description members{{"action", std::string(detail::Vocabulary<Word>::name)}};
  detail::Vocabulary<Word>::members(details, [&](std::string_view name, const auto& member) {
    members[std::string(name)] = spelt(member);
  });
  return members;
}

Description describe_details(const mayday_action& action) {
  Description members;
  tools::Words<Action::What>::for_each([&](auto tag) {
    using Word = typename decltype(tag)::Type;
    using Details = typename detail::CTwin<Word>::Struct;
    if (action.kind != detail::CTwin<Word>::kind) return;
    if constexpr (std::is_void_v<Details>) {
      members = describe_details<Word>(action.as);
    } else {
      members = describe_details<Word>(reinterpret_cast<const Details&>(action.as));
    }
  });
  return members;
}

}  // namespace

Description describe(const Action& action) {
  Description members = std::visit(
      [](const auto& word) { return describe_details<std::decay_t<decltype(word)>>(word); },
      action.what);
  const RuleText& rule = explain(action.rule);
  members["of"] = spelt(action.id) + spelt(action.slot) + members["action"];
  members["reason"] = std::string(rule.id).append(rule.clause).append(rule.why);
  return members;
}

Description describe(const mayday_action& action) {
  Description members = describe_details(action);
  members["of"] = spelt(action.id) + spelt(action.slot) + action.name;
  members["reason"] = spelt(action.rule_id) + action.rule + action.why;
  return members;
}

}  // namespace mayday::test
