#include "machines.hpp"

#include <array>

#include "machine/handset.hpp"
#include "machine/ordinary.hpp"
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

}  // namespace

struct Machines::Both {
  Machine<handset::Handset> handset;
  Machine<ordinary::Ordinary> ordinary;
};

Machines::Machines() : both_(std::make_unique<Both>()) {
  both_->handset.start();
  both_->ordinary.start();
}

Machines::Machines(const Machines& other) : Machines() { *this = other; }

Machines& Machines::operator=(const Machines& other) {
  if (this != &other) *both_ = *other.both_;
  return *this;
}

Machines::~Machines() = default;

void Machines::tell_handset(Signal signal, Step& step) {
  step.raise(signal);
  while (step.raised) {
    const Occurrence occurrence{*std::exchange(step.raised, std::nullopt), step};
    both_->handset.process_event(occurrence);
  }
}

void Machines::tell_ordinary(Signal signal, Step& step) {
  const Occurrence occurrence{signal, step};
  both_->ordinary.process_event(occurrence);
  if (step.raised) tell_handset(*step.raised, step);
}

std::string_view Machines::handset_state() const { return current_path(both_->handset); }

std::string_view Machines::ordinary_state() const {
  return current_path<ordinary::Ordinary>(both_->ordinary);
}

}  // namespace mayday::detail
