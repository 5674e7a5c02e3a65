#include "mayday/engine.hpp"

#include <utility>

#include "core.hpp"
#include "numbers/phone_uri.hpp"
#include "numbers/recognition.hpp"

namespace mayday {

Engine::Engine() : Engine(std::make_unique<detail::Core>(Policy())) {}
Engine::Engine(std::unique_ptr<detail::Core> core) : core_(std::move(core)) {}

Result<Engine, PolicyFaults> Engine::create(Policy policy) {
  PolicyFaults faults = validate(policy);
  if (!faults.empty()) return faults;
  return Engine(std::make_unique<detail::Core>(std::move(policy)));
}

Engine::Engine(const Engine& other) : Engine(std::make_unique<detail::Core>(*other.core_)) {}

Engine& Engine::operator=(const Engine& other) {
  if (core_ == nullptr) return *this = Engine(other);
  if (this != &other) *core_ = *other.core_;
  return *this;
}

Engine::Engine(Engine&& other) noexcept = default;
Engine& Engine::operator=(Engine&& other) noexcept = default;
Engine::~Engine() = default;

Actions Engine::handle(const Event& event, Time now) {
  Actions actions;
  handle(event, now, actions);
  return actions;
}

void Engine::handle(const Event& event, Time now, Actions& actions) {
  actions.clear();
  core_->handle(event, now, actions, nullptr);
}

std::optional<Time> Engine::next_deadline() const { return core_->next_deadline(); }

Classification Engine::classify(std::string_view number, Slot slot) const {
  return detail::classify(detail::dialled_number(number), core_->facts(), slot,
                          core_->policy(slot));
}

std::vector<EmergencyNumber> Engine::emergency_numbers(Slot slot) const {
  return detail::emergency_numbers(core_->facts(), slot, core_->policy(slot));
}

StateName Engine::state() const { return StateName(core_->state()); }

const Policy& Engine::policy() const { return core_->policy(); }

Actions detail::Inspector::handle(Engine& engine, const Event& event, Time now, RowLog& log) {
  Actions actions;
  engine.core_->handle(event, now, actions, &log);
  return actions;
}

}  // namespace mayday
