#include "machines.hpp"

#include <array>

#include "machine/handset.hpp"
#include "machine/ordinary.hpp"
#include "machine/outbox.hpp"
#include "machine/reachability.hpp"
#include "machine/reflection.hpp"

namespace mayday::detail {
namespace {

/// The names of nested states with dots between them, NUL-terminated and in static storage.
template <class... States>
constexpr auto path_of = [] {
  std::array<char, ((type_name<States>().size() + 1) + ...)> path{};
  std::size_t size = 0;
  for (const std::string_view name : {type_name<States>()...}) {
    if (size != 0) path[size++] = '.';
    for (const char letter : name) path[size++] = letter;
  }
  return path;
}();

/// The path of the innermost state that `machine` is in. `Outer` are the states around it.
template <class... Outer, class Definition>
std::string_view current_path(const Machine<Definition>& machine) {
  std::string_view path;
  for_each_type<StatesOf<Definition>>([&](auto identity) {
    using Current = typename decltype(identity)::type;
    using Id = msm::back::get_state_id<typename Machine<Definition>::stt, Current>;
    if (machine.current_state()[0] != Id::value) return;
    if constexpr (is_machine<Current>) {
      path = current_path<Outer..., Current>(machine.template get_state<const Current&>());
    } else {
      constexpr std::size_t size = path_of<Outer..., Current>.size() - 1;
      static_assert(size <= StateName::capacity);
      path = {path_of<Outer..., Current>.data(), size};
    }
  });
  return path;
}

template <class Definition>
void run(Machine<Definition>& machine, Signal signal, Step& step) {
  for (step.raise(signal); step.raised;) {
    const Occurrence occurrence{*std::exchange(step.raised, std::nullopt), step};
    machine.process_event(occurrence);
  }
}

}  // namespace

struct Machines::All {
  Machine<handset::Handset> handset;
  Machine<ordinary::Ordinary> ordinary;
  Machine<outbox::Outbox> outbox;
  Machine<reachability::Reachability> reachability;
};

Machines::Machines() : all_(std::make_unique<All>()) {
  all_->handset.start();
  all_->ordinary.start();
  all_->outbox.start();
  all_->reachability.start();
}

Machines::Machines(const Machines& other) : Machines() { *this = other; }

Machines& Machines::operator=(const Machines& other) {
  if (this != &other) *all_ = *other.all_;
  return *this;
}

Machines::~Machines() = default;

void Machines::tell_handset(Signal signal, Step& step) { run(all_->handset, signal, step); }

void Machines::tell_reachability(Signal signal, Step& step) {
  run(all_->reachability, signal, step);
}

void Machines::tell_outbox(Signal signal, Step& step) {
  for (step.raise(signal); step.raised;) {
    const Occurrence occurrence{*std::exchange(step.raised, std::nullopt), step};
    if (occurrence.signal == on::link_wanted) {
      tell_handset(on::link_wanted, step);
      step.raise(on::review);
    } else {
      all_->outbox.process_event(occurrence);
    }
  }
}

void Machines::tell_ordinary(Signal signal, Step& step) {
  const Occurrence occurrence{signal, step};
  all_->ordinary.process_event(occurrence);
  if (step.raised) tell_handset(*step.raised, step);
}

std::string_view Machines::handset_state() const { return current_path(all_->handset); }

std::string_view Machines::ordinary_state() const {
  return current_path<ordinary::Ordinary>(all_->ordinary);
}

}  // namespace mayday::detail
