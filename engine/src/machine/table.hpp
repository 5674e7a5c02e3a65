#pragma once

#include <boost/mp11/algorithm.hpp>
#include <boost/mp11/list.hpp>
#include <boost/mp11/mpl.hpp>
#include <boost/msm/back/state_machine.hpp>
#include <boost/msm/front/functor_row.hpp>
#include <boost/msm/front/state_machine_def.hpp>
#include <boost/version.hpp>
#include <string_view>

#include "step.hpp"

/// The words in which the transition tables are written, on top of Boost.MSM.
namespace mayday::detail {

namespace mp = boost::mp11;
namespace msm = boost::msm;

/// The one MSM event type. A type for each signal would make MSM build a dispatch table for every
/// pair of signal and machine, which takes minutes to compile.
struct Occurrence {
  Signal signal;
  Step& step;
};

using Guard = bool (*)(const Step&);
using Effect = void (*)(Step&);

inline bool otherwise(const Step& /*step*/) { return true; }
inline void nothing(Step& /*step*/) {}

/// A state that waits for the host or the clock.
struct State : msm::front::state<> {};

/// A state that is left at once, by the first of its Decide rows that fits.
struct Choice : msm::front::state<> {
  template <class Fsm>
  void on_entry(const Occurrence& occurrence, Fsm& /*machine*/) {
    occurrence.step.raise(on::decide);
  }
};

/// A final state, which tells the parent machine how this one ended. MSM's own exit points keep a
/// pointer to the parent, which a copy of the engine would share.
template <Signal outcome>
struct Exit : msm::front::state<> {
  using raises = std::integral_constant<Signal, outcome>;
  template <class Fsm>
  void on_entry(const Occurrence& occurrence, Fsm& /*machine*/) {
    occurrence.step.raise(outcome);
  }
};

/// The target of a row that does not leave its state.
using Stay = msm::front::none;

/// The compiler's own spelling of `Subject`, inside some fixed text.
template <class Subject>
constexpr std::string_view signature() {
  return __PRETTY_FUNCTION__;
}

template <class From, Signal signal, Guard guard, Effect effect, class To>
struct RowKey {};

template <class Key>
constexpr RowId row_id() {
  std::uint64_t hash = 0xcbf29ce484222325;  // FNV-1a
  for (const char c : signature<Key>())
    hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  return RowId{hash};
}

template <Signal signal, Guard guard>
struct CallGuard {
  template <class... Rest>
  bool operator()(const Occurrence& occurrence, Rest&... /*machine_and_states*/) const {
    return occurrence.signal == signal && guard(occurrence.step);
  }
};

template <Effect effect, RowId id>
struct CallEffect {
  template <class... Rest>
  void operator()(const Occurrence& occurrence, Rest&... /*machine_and_states*/) const {
    if (occurrence.step.rows_taken != nullptr) occurrence.step.rows_taken->push_back(id);
    effect(occurrence.step);
  }
};

/// In `From`, on `signal`, if `guard` holds: do `effect`, and go to `To`.
template <class From, Signal signal, Guard guard, Effect effect, class To>
struct Row : msm::front::Row<From, Occurrence, To,
                             CallEffect<effect, row_id<RowKey<From, signal, guard, effect, To>>()>,
                             CallGuard<signal, guard>> {};

/// A machine that starts in the state of its first row, and takes the first row that fits. A signal
/// goes to the innermost machine first, and is dropped if no machine has a row for it.
template <class Definition, class... Rows>
struct Table : msm::front::state_machine_def<Definition> {
  using rows = mp::mp_list<Rows...>;
  using initial_state = typename mp::mp_front<rows>::Source;
  // MSM tries rows from the last to the first.
  using transition_table = mp::mp_reverse<rows>;
  using no_message_queue = int;
  using no_exception_thrown = int;

  template <class Fsm, class Event>
  void no_transition(const Event& /*event*/, Fsm& /*machine*/, int /*state*/) {}
};

template <class Definition>
using Machine = msm::back::state_machine<Definition>;

}  // namespace mayday::detail

// MSM joins the tables of all sub-machines only to learn which event types they take. Saying that
// there is one halves the time and memory that the machines take to compile. Nothing depends on
// this shortcut into MSM's internals, so it is taken only with the one Boost where it is measured.
#if BOOST_VERSION == 107400
template <class Definition>
struct boost::msm::back::recursive_get_transition_table<mayday::detail::Machine<Definition>> {
  struct AnyRow {
    using transition_event = mayday::detail::Occurrence;
  };
  using type = boost::mpl::vector<AnyRow>;
};
#endif
