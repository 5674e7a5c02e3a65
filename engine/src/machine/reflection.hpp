#pragma once

#include <string_view>
#include <type_traits>

#include "machine/table.hpp"

/// Reads names and structure from the transition tables, without RTTI.
namespace mayday::detail {

template <class T>
inline constexpr bool is_machine = false;
template <class Definition>
inline constexpr bool is_machine<Machine<Definition>> = true;

template <class T>
struct DefinitionOf {
  using type = T;
};
template <class Definition>
struct DefinitionOf<Machine<Definition>> {
  using type = Definition;
};

/// The last identifier in a compiler's spelling of a name, such as "[with Subject = a::b::Name]".
constexpr std::string_view last_identifier(std::string_view spelling) {
  spelling.remove_prefix(spelling.find(" = ") + 3);
  spelling = spelling.substr(0, spelling.find_first_of(";]"));
  return spelling.substr(spelling.rfind(':') + 1);
}

/// The name of a state or a machine.
template <class T>
constexpr std::string_view type_name() {
  return last_identifier(signature<typename DefinitionOf<T>::type>());
}

/// The name of a signal, a guard or an effect.
template <auto value>
constexpr std::string_view value_name() {
  return last_identifier(__PRETTY_FUNCTION__);
}

template <class Row>
using SourceOf = typename Row::Source;
template <class Row>
using TargetOf = typename Row::Target;

/// The states of a table, the initial one first.
template <class Definition, class Rows = typename Definition::rows>
using StatesOf = mp::mp_remove<mp::mp_unique<mp::mp_append<mp::mp_transform<SourceOf, Rows>,
                                                           mp::mp_transform<TargetOf, Rows>>>,
                               Stay>;

/// Calls visit(mp_identity<T>()) for each T of a list, without making one.
template <class List, class Visit>
void for_each_type(Visit&& visit) {
  mp::mp_for_each<mp::mp_transform<mp::mp_identity, List>>(std::forward<Visit>(visit));
}

}  // namespace mayday::detail
