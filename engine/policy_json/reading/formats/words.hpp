#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "mayday/detail/json_values.hpp"
#include "mayday/detail/vocabulary.hpp"

/// Ways to walk the vocabulary by type, when there is no value to visit.
namespace mayday::tools {

using detail::Vocabulary;

template <class T>
struct Tag {
  using Type = T;
};

template <class T, class = void>
inline constexpr bool is_word = false;
template <class T>
inline constexpr bool is_word<T, std::void_t<decltype(Vocabulary<T>::name)>> = true;

template <class T>
inline constexpr bool is_span = false;
template <class T>
inline constexpr bool is_span<Span<T>> = true;

/// The alternatives of Event or of Action::What.
template <class Variant>
struct Words;

template <class... Word>
struct Words<std::variant<Word...>> {
  static constexpr std::array<std::string_view, sizeof...(Word)> names{Vocabulary<Word>::name...};

  /// Calls visit(Tag<Word>) for each.
  template <class Visit>
  static void for_each(const Visit& visit) {
    (visit(Tag<Word>()), ...);
  }

  template <class Visit>
  static void at(std::size_t index, const Visit& visit) {
    std::size_t count = 0;
    ((count++ == index ? visit(Tag<Word>()) : void()), ...);
  }
};

/// Calls visit(name, Tag<Member>) for each member of a word.
template <class Word, class Visit>
void for_each_member_type(const Visit& visit) {
  // A word with validated members has no default value. Only the members' types are used.
  union Unbuilt {
    Unbuilt() {}
    ~Unbuilt() {}
    Word word;
  } unbuilt;
  Vocabulary<Word>::members(unbuilt.word, [&](std::string_view name, auto& member) {
    visit(name, Tag<std::decay_t<decltype(member)>>());
  });
}

/// One text of every rule, such as &RuleText::id, in the order of all_rules().
inline std::vector<std::string_view> rule_texts(std::string_view RuleText::*text) {
  std::vector<std::string_view> texts;
  for (const RuleText& rule : all_rules()) texts.push_back(rule.*text);
  return texts;
}

}  // namespace mayday::tools
