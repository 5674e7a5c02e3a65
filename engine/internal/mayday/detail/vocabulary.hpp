#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <type_traits>

#include "mayday/actions.hpp"
#include "mayday/events.hpp"
#include "mayday/policy/policy.hpp"

/// What words.inc says of each type, for everything that reads or writes it.
namespace mayday::detail {

enum class Role : std::uint8_t { part, clock, fact, act, result, request, notice };

/// `name` is the JSON name. members(value, field) calls field(name, member) for each member, and
/// with_twin(value, twin, field) calls field(name, member, the C struct's member of that name).
template <class T>
struct Vocabulary;

template <class T>
inline constexpr Role role_of = Role::part;

/// How many members of a word the recorder must mask.
template <class T>
inline constexpr std::size_t secrets_in = 0;

template <class... Counts>
constexpr std::size_t sum_of(Counts... counts) {
  return (std::size_t{0} + ... + counts);
}

// Each pass over the rows defines WORD, BARE, OPEN, SECRET and FLAT.
#define PART(Type, json, ...) WORD(Type, json, part, __VA_ARGS__)
#define EVENT(Type, json, KIND, role, ...) WORD(event::Type, json, role, __VA_ARGS__)
#define ACTION(Type, json, KIND, role, ...) WORD(action::Type, json, role, __VA_ARGS__)
#define BARE_EVENT(Type, json, KIND, role) BARE(event::Type, json, role)
#define BARE_ACTION(Type, json, KIND, role) BARE(action::Type, json, role)

// The names, the roles and the walks.
#define WORD(Type, json, role, ...)                                                   \
  template <>                                                                         \
  struct Vocabulary<Type> {                                                           \
    static constexpr std::string_view name = #json;                                   \
    template <class Value, class Twin, class Field>                                   \
    static void with_twin([[maybe_unused]] Value& value, [[maybe_unused]] Twin& twin, \
                          [[maybe_unused]] Field&& field) {                           \
      __VA_ARGS__;                                                                    \
    }                                                                                 \
    template <class Value, class Field>                                               \
    static void members(Value& value, Field&& field);                                 \
  };                                                                                  \
  template <>                                                                         \
  inline constexpr Role role_of<Type> = Role::role;
#define BARE(Type, json, role) WORD(Type, json, role, )
#define OPEN(member) field(#member, value.member, twin.member)
#define SECRET OPEN
#define FLAT(member) \
  Vocabulary<std::decay_t<decltype(value.member)>>::with_twin(value.member, twin, field)
#include "mayday/detail/words.inc"
#undef WORD
#undef OPEN
#undef FLAT

#define WORD(Type, json, role, ...)                                                               \
  template <class Value, class Field>                                                             \
  void Vocabulary<Type>::members([[maybe_unused]] Value& value, [[maybe_unused]] Field&& field) { \
    __VA_ARGS__;                                                                                  \
  }
#define OPEN(member) field(#member, value.member)
#define FLAT(member) Vocabulary<std::decay_t<decltype(value.member)>>::members(value.member, field)
#include "mayday/detail/words.inc"
#undef WORD
#undef BARE
#undef OPEN
#undef SECRET
#undef FLAT

// A row that lacks a member of its struct does not compile here.
#define WORD(Type, json, role, ...)                     \
  inline void has_no_other_member(const Type& value) {  \
    [[maybe_unused]] const auto& [__VA_ARGS__] = value; \
  }
#define BARE(Type, json, role) static_assert(std::is_empty_v<Type>, "its row lacks its members");
#define OPEN(member) member
#define SECRET(member) member
#define FLAT(member) member
#include "mayday/detail/words.inc"
#undef WORD
#undef BARE
#undef OPEN
#undef SECRET
#undef FLAT

#define WORD(Type, json, role, ...)                          \
  template <class Word>                                      \
  constexpr std::size_t count_secrets_of_##role##_##json() { \
    return sum_of(__VA_ARGS__);                              \
  }                                                          \
  template <>                                                \
  inline constexpr std::size_t secrets_in<Type> = count_secrets_of_##role##_##json<Type>();
#define BARE(Type, json, role)
#define OPEN(member) 0U
#define SECRET(member) 1U
#define FLAT(member) secrets_in<decltype(Word::member)>
#include "mayday/detail/words.inc"
#undef WORD
#undef BARE
#undef OPEN
#undef SECRET
#undef FLAT

#undef PART
#undef EVENT
#undef ACTION
#undef BARE_EVENT
#undef BARE_ACTION

}  // namespace mayday::detail
