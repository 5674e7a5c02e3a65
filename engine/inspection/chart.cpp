#include <algorithm>

#include "machine/handset.hpp"
#include "machine/ordinary.hpp"
#include "machine/outbox.hpp"
#include "machine/reachability.hpp"
#include "machine/reflection.hpp"
#include "mayday/detail/inspector.hpp"

namespace mayday::detail {
namespace {

template <class From, Signal signal, Guard guard, Effect effect, class To>
ChartRow describe_row(mp::mp_identity<Row<From, signal, guard, effect, To>> /*row*/) {
  const auto unless = [](std::string_view name, std::string_view none) {
    return std::string(name == none ? "" : name);
  };
  return {row_id<RowKey<From, signal, guard, effect, To>>(),
          std::string(type_name<From>()),
          std::string(value_name<signal>()),
          unless(value_name<guard>(), value_name<otherwise>()),
          unless(value_name<effect>(), value_name<nothing>()),
          unless(type_name<To>(), type_name<Stay>())};
}

template <class T>
using OutcomeOf = typename T::raises;

template <class T>
ChartState describe_state() {
  using Kind = ChartState::Kind;
  const std::string name(type_name<T>());
  if constexpr (is_machine<T>) {
    return {name, Kind::machine, {}};
  } else if constexpr (mp::mp_valid<OutcomeOf, T>::value) {
    return {name, Kind::exit, std::string(value_name<OutcomeOf<T>::value>())};
  } else {
    return {name, std::is_base_of_v<Choice, T> ? Kind::choice : Kind::waiting, {}};
  }
}

template <class Definition>
void describe_machine(std::vector<ChartMachine>& chart) {
  ChartMachine machine{std::string(type_name<Definition>()), {}, {}};
  // A machine that serves in two places is described once.
  const auto is_it = [&](const ChartMachine& each) { return each.name == machine.name; };
  if (std::any_of(chart.begin(), chart.end(), is_it)) return;
  for_each_type<typename Definition::rows>(
      [&](auto row) { machine.rows.push_back(detail::describe_row(row)); });
  for_each_type<StatesOf<Definition>>([&](auto state) {
    machine.states.push_back(describe_state<typename decltype(state)::type>());
  });
  chart.push_back(std::move(machine));
  for_each_type<StatesOf<Definition>>([&](auto state) {
    using Inner = typename decltype(state)::type;
    if constexpr (is_machine<Inner>) describe_machine<typename DefinitionOf<Inner>::type>(chart);
  });
}

}  // namespace

std::vector<ChartMachine> Inspector::chart() {
  std::vector<ChartMachine> chart;
  describe_machine<handset::Handset>(chart);
  describe_machine<ordinary::Ordinary>(chart);
  describe_machine<outbox::Outbox>(chart);
  describe_machine<reachability::Reachability>(chart);
  return chart;
}

}  // namespace mayday::detail
