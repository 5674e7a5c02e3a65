#include "machines.hpp"

#include "machine/handset.hpp"
#include "machine/ordinary.hpp"
#include "machine/reflection.hpp"

namespace mayday::detail {
namespace {

template <class Definition>
void append_state(const Machine<Definition>& machine, Text<62>& path) {
  for_each_type<StatesOf<Definition>>([&](auto identity) {
    using Current = typename decltype(identity)::type;
    using Id = msm::back::get_state_id<typename Machine<Definition>::stt, Current>;
    if (machine.current_state()[0] != Id::value) return;
    constexpr std::string_view name = type_name<Current>();
    path.append(name);
    if constexpr (is_machine<Current>) {
      path.append('.');
      append_state(machine.template get_state<const Current&>(), path);
    }
  });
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

Text<62> Machines::handset_state() const {
  Text<62> path;
  append_state(both_->handset, path);
  return path;
}

Text<62> Machines::ordinary_state() const {
  auto path = Text<62>::of("Ordinary.");
  append_state(both_->ordinary, path);
  return path;
}

}  // namespace mayday::detail
